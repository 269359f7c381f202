"""The `geograder` command, which is also `manage.py`."""

import os
import sys

from django.core.management import execute_from_command_line


def use_site_settings() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")
    # Our arrays are tiny, and a pool of idle BLAS threads in every process only costs memory.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def main() -> None:
    use_site_settings()
    execute_from_command_line(sys.argv)
