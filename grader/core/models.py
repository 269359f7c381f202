from datetime import timedelta

from django.db import models
from django.utils import timezone

HEARTBEAT_INTERVAL = timedelta(seconds=5)


class Heartbeat(models.Model):
    """When `serve`, and a worker of each kind, was last alive. It works alike on every broker."""

    role = models.CharField(max_length=20, primary_key=True)
    seen_at = models.DateTimeField()

    @classmethod
    def living_roles(cls) -> set[str]:
        recent = cls.objects.filter(seen_at__gte=timezone.now() - 3 * HEARTBEAT_INTERVAL)
        return set(recent.values_list("role", flat=True))
