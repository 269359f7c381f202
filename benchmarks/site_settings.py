"""The real site's settings, with one more route."""

from grader.settings import *  # noqa: F403

ROOT_URLCONF = "benchmarks.site_urls"
