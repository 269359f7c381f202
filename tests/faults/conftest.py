from contextlib import ExitStack

import pytest

from tests.faults.night import Night
from tests.support.server import Site
from tests.support.services import WITH_SERVICES, Postgres, Redis


@pytest.fixture(params=["postgresql-redis" if WITH_SERVICES else "embedded"])
def night(tmp_path):
    with ExitStack() as stack:
        database = broker = None
        variables = {}
        if WITH_SERVICES:
            database, broker = stack.enter_context(Postgres()), stack.enter_context(Redis())
            variables = {"DATABASE_URL": database.new_database(), "CELERY_BROKER_URL": broker.url}
        yield Night(stack.enter_context(Site(tmp_path, **variables)), database, broker)
