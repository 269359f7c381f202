"""The main job on every stack, and from an installed package outside the checkout."""

import subprocess
import sys

import pytest

from tests.browser.test_main_job import run_main_job
from tests.support.server import ROOT, Site
from tests.support.services import RabbitMQ, Redis, database_url_for_tests


@pytest.mark.parametrize("service", [Redis, RabbitMQ])
def test_on_postgresql_and_a_real_broker_with_no_shared_disk(new_page, tmp_path, service):
    for folder in ("web", "workers"):
        (tmp_path / folder).mkdir()
    with service() as broker:
        shared = {
            "DATABASE_URL": database_url_for_tests(),
            "CELERY_BROKER_URL": broker.url,
            "GEOGRADER_SECRET_KEY": "the same on every machine",
        }
        with Site(tmp_path / "web", **shared) as web, Site(tmp_path / "workers", **shared) as rest:
            web.serve("--demo", "--only", "web")
            rest.serve("--only", "marking", "--only", "background", "--only", "sweeper")
            run_main_job(web, new_page)
            assert web.is_healthy()
            assert "Traceback" not in web.output + rest.output
    assert not list(tmp_path.glob("*/data/*"))


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_from_an_installed_package(new_page, tmp_path, origin):
    def run(*command):
        subprocess.run(command, cwd=tmp_path, check=True)

    requirement = f"git+{ROOT.as_uri()}"
    if origin == "wheel":
        run(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path, ROOT)
        (requirement,) = tmp_path.glob("*.whl")
    run(sys.executable, "-m", "venv", "venv")
    run("venv/bin/pip", "install", "--quiet", "-c", ROOT / "requirements.txt", requirement)
    with Site(tmp_path, DATABASE_URL="", PYTHONPATH="") as site:
        site.command = [str(tmp_path / "venv/bin/geograder")]
        site.serve("--demo")
        run_main_job(site, new_page)
