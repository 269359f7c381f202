"""Holds the reply to Submit for a moment, so that it can bring the marks.

A worker usually takes a few hundredths of a second. That is quicker for the student than a poll,
and spares the site a request.
"""

import time

from django.db.models import QuerySet

from grader.core.prepared import prepared
from grader.submissions.models import State, Submission

PATIENCE_SECONDS = 0.2
CHECK_SECONDS = 0.02
RESPITE_SECONDS = 2

_impatient_until = 0.0


@prepared
def _unmarked(variant_id: int) -> QuerySet[Submission, tuple[int]]:
    pending = Submission.objects.filter(variant=variant_id, state=State.PENDING)
    return pending.order_by().values_list("pk")


def wait_for_marks(variant_id: int) -> None:
    """After a wait in vain, this process stops waiting for a while: answers must keep coming."""
    global _impatient_until
    deadline = time.monotonic() + PATIENCE_SECONDS
    while _impatient_until <= time.monotonic():
        time.sleep(CHECK_SECONDS)
        if not _unmarked(variant_id):
            return
        if time.monotonic() >= deadline:
            _impatient_until = time.monotonic() + RESPITE_SECONDS
