"""A real `serve`, with its workers, on a data folder and a loopback port of its own."""

import os
import signal
import subprocess
import sys
from pathlib import Path
from urllib.error import URLError
from urllib.request import ProxyHandler, build_opener

from tests.support.services import database_url_for_tests, free_port, wait_until

ROOT = Path(__file__).parents[2]


__all__ = ["ROOT", "Site", "free_port", "wait_until"]


class Site:
    def __init__(self, folder, **variables):
        self.folder, self.port = Path(folder), free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.env = os.environ | {
            "DJANGO_SETTINGS_MODULE": "grader.settings",
            "GEOGRADER_DATA": str(self.folder / "data"),
            "DATABASE_URL": "" if "DATABASE_URL" in variables else database_url_for_tests(),
            **variables,
        }
        self.command = [sys.executable, str(ROOT / "manage.py")]
        self.log = self.folder / "serve.log"
        self.processes = []

    def serve(self, *options):
        """Starts `serve` and returns its process once it says that it is running."""
        announced = self.output.count("Ctrl-C")
        with self.log.open("a") as log:
            process = subprocess.Popen(
                [*self.command, "serve", "--port", str(self.port), *options],
                env=self.env,
                cwd=self.folder,
                stdout=log,
                stderr=log,
            )
        self.processes.append(process)
        wait_until(
            lambda: self.output.count("Ctrl-C") > announced or process.poll() is not None, "serve"
        )
        assert process.poll() is None, self.output
        return process

    @property
    def output(self):
        return self.log.read_text() if self.log.exists() else ""

    def manage(self, *arguments):
        command = [*self.command, *map(str, arguments)]
        return subprocess.run(command, env=self.env, capture_output=True, text=True, check=False)

    def run_python(self, code):
        """Runs code against this site's database, with every model imported, for its output."""
        result = self.manage("shell", "--verbosity=0", "--command", code)
        assert result.returncode == 0, result.stderr
        return result.stdout.strip()

    def is_healthy(self):
        try:
            with build_opener(ProxyHandler({})).open(f"{self.url}/healthz", timeout=5):
                return True
        except (URLError, OSError):
            return False

    def stop(self):
        for process in self.processes:
            process.send_signal(signal.SIGINT)
        for process in self.processes:
            process.wait(30)

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.stop()
        print(self.output)  # pytest shows it if the test failed
