"""The `geograder` command, which is also `manage.py`."""

import os
import sys

from django.core.management import execute_from_command_line

from grader import __version__

USAGE = """\
Usage: geograder COMMAND [--help]

  serve      Run the site. With --demo, it has a course and accounts to try.
  problem    List, show and self-test problem templates.
  roster     Read a class list.
  export     Write questions for an LMS, or papers with a key.
  backup     Write the whole site to one file.
  restore    Bring a site back from such a file.
  resetlink  Print a link that resets an account's password.

`geograder help` lists Django's own commands too."""


def use_site_settings() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")
    # Our arrays are tiny, and a pool of idle BLAS threads in every process only costs memory.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def main() -> None:
    if sys.argv[1:] in ([], ["-h"], ["--help"]):
        sys.stdout.write(f"{USAGE}\n")
    elif sys.argv[1:] == ["--version"]:
        sys.stdout.write(f"Geograder {__version__}\n")
    else:
        use_site_settings()
        execute_from_command_line(sys.argv)
