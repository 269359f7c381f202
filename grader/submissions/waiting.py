"""Holds the reply to Submit for a moment, so that it can bring the marks.

A worker usually takes a few hundredths of a second. That is quicker for the student than a poll,
and spares the site a request.
"""

import time

from grader.assignments.terms import Terms
from grader.submissions.models import IssuedVariant
from grader.submissions.progress import Progress

NAPS = (0.06, 0.1, 0.14)  # seconds
RESPITE_SECONDS = 1

_impatient_until = 0.0


def progress_once_marked(terms: Terms, issued: IssuedVariant) -> Progress:
    """After a wait in vain, this process stops waiting for a while: answers must keep coming."""
    global _impatient_until
    if not terms.shows_marks or time.monotonic() < _impatient_until:
        return Progress.of(terms, issued)
    for nap in NAPS:
        time.sleep(nap)
        if not (progress := Progress.of(terms, issued)).is_pending:
            return progress
    _impatient_until = time.monotonic() + RESPITE_SECONDS
    return progress
