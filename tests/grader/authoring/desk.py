"""An instructor's editor, driven through HTTP."""

import io
import re
from html import unescape
from secrets import token_hex

import PIL.Image
from django.core.files.uploadedfile import SimpleUploadedFile

from grader.authoring.models import Problem
from tests.support.classroom import DOUBLING, run_workers, url

SCRIPT = {"HX-Request": "true"}


class Desk:
    """One open editor."""

    def __init__(self, person, problem):
        self.person, self.problem = person, Problem.objects.get(pk=problem.pk)
        self.where = (self.problem.course_id, problem.pk)
        self.base, self.editor = self.problem.revision, token_hex(4)

    @classmethod
    def new(cls, room, source=DOUBLING):
        upload(room.instructor, room.course, source.encode())
        return cls(room.instructor, room.course.problems.latest("pk"))

    @property
    def draft(self):
        return Problem.objects.get(pk=self.problem.pk).draft

    def save(self, text):
        data = {"source": text, "base": self.base, "editor": self.editor}
        response = self.person.post(url("edit-problem", *self.where), data, headers=SCRIPT)
        self.base = response.json().get("revision", self.base)
        return response

    def preview(self, text, **boxes):
        data = {"source": text} | {name.replace("_", "-", 1): v for name, v in boxes.items()}
        return self.person.post(url("preview-problem", *self.where), data, headers=SCRIPT).json()

    def start_publishing(self, text=None):
        if text is not None:
            self.save(text)
        data = {"source": self.draft, "base": self.base, "publish": ""}
        return self.person.post(url("edit-problem", *self.where), data).url

    def publish(self, text=None):
        """Returns the page that it ends on."""
        address = self.start_publishing(text)
        run_workers()
        return unescape(self.person.get(address).text)

    def add_image(self, name, content):
        data = {"image": SimpleUploadedFile(name, content)}
        return self.person.post(url("problem-images", *self.where), data).text

    def download(self, **query):
        return self.person.get(url("download-problem", *self.where), query).content

    def figures(self, preview):
        """The responses for a preview's figures, once a worker has been at them."""
        addresses = re.findall(r'<img data-figure src="([^"]+)"', preview["html"])
        for address in addresses:
            self.person.get(address)
        run_workers()
        return [self.person.get(address) for address in addresses]


def upload(person, course, content):
    file = SimpleUploadedFile("problem.yaml", content)
    return unescape(person.send("new-problem", course, upload="", file=file))


def picture(format="PNG", size=(60, 40), colour="red", **options):
    PIL.Image.new("RGB", size, colour).save(output := io.BytesIO(), format, **options)
    return output.getvalue()
