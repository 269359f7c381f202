from datetime import timedelta

from django.utils import timezone

from grader.celery import Queue, enqueue
from grader.lti.models import Context, Launch, RegistrationLink
from grader.lti.roster import read_page
from grader.lti.sending import due_scores, ready_platforms, send_scores

RING_AGAIN_AFTER = timedelta(seconds=10)
STALLED_AFTER = timedelta(seconds=60)


def sweep_lti() -> None:
    now = timezone.now()
    ready = ready_platforms().filter(rung_at__lt=now - RING_AGAIN_AFTER)
    waiting = ready.filter(pk__in=due_scores().values("link__context__platform"))
    for platform_id in waiting.values_list("pk", flat=True):
        if ready.filter(pk=platform_id).update(rung_at=now):
            enqueue(send_scores, platform_id, queue=Queue.PASSBACK)
    stalled = Context.objects.filter(progressed_at__lt=now - STALLED_AFTER).exclude(next_page="")
    for context_id in stalled.values_list("pk", flat=True):
        if stalled.filter(pk=context_id).update(progressed_at=now):
            enqueue(read_page, context_id, queue=Queue.JOBS)
    for expired in (
        Launch.objects.filter(expires_at__lt=now),
        RegistrationLink.objects.filter(expires_at__lt=now),
    ):
        if expired.exists():  # a delete takes SQLite's write lock even when it finds nothing
            expired.delete()
