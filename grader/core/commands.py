from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import DatabaseError

from grader.core.http import Refused


class SiteCommand(BaseCommand):
    """A command whose foreseeable failures end in one clear line and not in a traceback."""

    def execute(self, *args: Any, **options: Any) -> Any:
        try:
            return super().execute(*args, **options)
        except Refused as refusal:
            raise CommandError(refusal) from None
        except DatabaseError as error:
            is_damaged = "malformed" in str(error) or "not a database" in str(error)
            advice = ". `restore BACKUP --overwrite` replaces it." if is_damaged else ""
            raise CommandError(f"Cannot use the database: {str(error).strip()}{advice}") from None
