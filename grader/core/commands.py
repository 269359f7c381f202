from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import OperationalError

from grader.core.http import Refused


class SiteCommand(BaseCommand):
    """A command whose foreseeable failures end in one clear line and not in a traceback."""

    def execute(self, *args: Any, **options: Any) -> Any:
        try:
            return super().execute(*args, **options)
        except Refused as refusal:
            raise CommandError(refusal) from None
        except OperationalError as error:
            raise CommandError(f"Cannot use the database: {error}") from None
