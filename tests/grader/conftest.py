from datetime import datetime

import pytest
from django.utils import timezone

from grader.library.versions import template_of
from tests.support.classroom import Classroom, take_messages


@pytest.fixture(autouse=True)
def _fresh_site(transactional_db):
    """Real commits, since tasks are enqueued only after one."""
    template_of.cache_clear()
    take_messages()


@pytest.fixture
def room():
    return Classroom()


@pytest.fixture
def set_clock(monkeypatch):
    """Stops the site's clock at a moment, given as a datetime or in ISO form."""

    def stop_at(moment):
        moment = datetime.fromisoformat(moment) if isinstance(moment, str) else moment
        monkeypatch.setattr(timezone, "now", lambda: moment)
        return moment

    return stop_at
