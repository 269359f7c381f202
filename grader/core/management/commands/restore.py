from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError

from grader.core import backups
from grader.core.commands import SiteCommand
from grader.core.models import Heartbeat


class Command(SiteCommand):
    help = "Brings a site back from a backup, into SQLite or PostgreSQL."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--overwrite", action="store_true", help="replace a site that has data")

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            manifest = backups.read_manifest(options["file"])
            if backups.holds_data():
                if not options["overwrite"]:
                    raise CommandError(
                        "This site already has data. To replace it, add --overwrite."
                    )
                if Heartbeat.living_roles():
                    raise CommandError("This site is running. Stop it, and wait 15 seconds.")
                saved = backups.write_safety_backup("restore")
                self.stdout.write(f"What was here is kept in {saved}")
            backups.restore_backup(options["file"], manifest)
        except OSError as error:
            raise CommandError(f"Cannot use {error.filename}: {error.strerror}.") from None
        self.stdout.write(f"Restored the site as it was at {manifest['made_at']}.")
