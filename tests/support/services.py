"""PostgreSQL, Redis and RabbitMQ servers of the tests' own, on loopback, in throwaway folders.

They are used only where GEOGRADER_TEST_SERVICES is set, so that the plain suite needs none.
"""

import atexit
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from contextlib import suppress
from functools import cache
from pathlib import Path
from uuid import uuid4

import psycopg

WITH_SERVICES = bool(os.environ.get("GEOGRADER_TEST_SERVICES"))


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_until(condition, what, patience=90):
    deadline = time.monotonic() + patience
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.1)
    return result


def program(name, *patterns):
    """Debian keeps some servers off the PATH."""
    found = [
        str(path) for pattern in patterns for path in sorted(Path("/").glob(f"{pattern}/{name}"))
    ]
    path = found[-1] if found else shutil.which(name)
    assert path, f"{name} is not installed"
    return path


class Service:
    def __init__(self):
        self.folder = Path(tempfile.mkdtemp(prefix="geograder-service-"))
        self.port, self.processes = free_port(), []

    def spawn(self, *command, **options):
        with (self.folder / "log").open("a") as log:
            self.processes.append(
                subprocess.Popen(
                    list(map(str, command)),
                    cwd=self.folder,
                    stdout=log,
                    stderr=log,
                    start_new_session=True,
                    **options,
                )
            )

    def is_ready(self):
        with suppress(OSError), socket.create_connection(("127.0.0.1", self.port), timeout=1):
            return True
        return False

    def start(self):
        self.launch()
        wait_until(lambda: self.is_ready() or self.processes[-1].poll() is not None, "a service")
        assert self.is_ready(), (self.folder / "log").read_text()
        return self

    def kill(self):
        while self.processes:
            process = self.processes.pop()
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()

    __enter__ = start

    def __exit__(self, *exception):
        self.kill()
        shutil.rmtree(self.folder, ignore_errors=True)


class Postgres(Service):
    def __init__(self, *, durable=True):
        super().__init__()
        self.settings = [] if durable else ["-c", "fsync=off"]
        self.owner = {"user": "postgres"} if os.geteuid() == 0 else {}  # it refuses to run as root
        if self.owner:
            shutil.chown(self.folder, **self.owner)
        options = ["--auth=trust", "--username=tests", "--encoding=UTF8", "--locale=C.UTF-8"]
        initdb = [program("initdb", "usr/lib/postgresql/*/bin"), *options, "--no-sync", "data"]
        subprocess.run(initdb, cwd=self.folder, check=True, capture_output=True, **self.owner)

    def launch(self):
        server = program("postgres", "usr/lib/postgresql/*/bin")
        where = ["-D", "data", "-h", "127.0.0.1", "-p", self.port, "-k", ""]
        self.spawn(server, *where, *self.settings, **self.owner)

    def url(self, database):
        return f"postgresql://tests@127.0.0.1:{self.port}/{database}"

    def is_ready(self):
        with suppress(psycopg.OperationalError), psycopg.connect(self.url("postgres")):
            return True
        return False

    def new_database(self):
        name = f"site_{uuid4().hex}"
        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return self.url(name)

    def kill(self):
        """An immediate shutdown: no checkpoint, and crash recovery at the next start."""
        for process in self.processes:
            process.send_signal(signal.SIGQUIT)
            process.wait()
        self.processes.clear()


class Redis(Service):
    @property
    def url(self):
        return f"redis://127.0.0.1:{self.port}/0"

    def launch(self):
        self.spawn(
            program("redis-server"), "--bind", "127.0.0.1", "--port", self.port, "--save", ""
        )


class RabbitMQ(Service):
    @property
    def url(self):
        return f"amqp://guest:guest@127.0.0.1:{self.port}//"

    def launch(self):
        home, name_port = Path(tempfile.mkdtemp(dir=self.folder)), free_port()
        self.spawn(program("epmd"), "-address", "127.0.0.1", "-port", name_port)
        settings = {
            "NODENAME": f"tests{self.port}@localhost",
            "NODE_IP_ADDRESS": "127.0.0.1",
            "NODE_PORT": self.port,
            "DIST_PORT": free_port(),
            "SERVER_ADDITIONAL_ERL_ARGS": "-kernel inet_dist_use_interface {127,0,0,1}",
            **{name: home / name for name in ("MNESIA_BASE", "LOG_BASE", "ENABLED_PLUGINS_FILE")},
            **{name: home / name for name in ("CONFIG_FILE", "CONF_ENV_FILE")},
        }
        env = os.environ | {f"RABBITMQ_{name}": str(value) for name, value in settings.items()}
        env |= {"HOME": str(home), "ERL_EPMD_PORT": str(name_port)}
        self.spawn(program("rabbitmq-server", "usr/lib/rabbitmq/bin"), env=env)


BROKERS = {"redis": Redis, "rabbitmq": RabbitMQ}


@cache
def shared_postgres():
    server = Postgres(durable=False).start()
    atexit.register(server.__exit__)
    return server


def database_url_for_tests():
    """An empty database on PostgreSQL where services are in use, and otherwise SQLite's default."""
    return shared_postgres().new_database() if WITH_SERVICES else ""
