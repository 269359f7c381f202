from grader.rosters.models import Upload
from tests.support.access import INSTRUCTOR, STAFF, Rule


def upload(world):
    content = b"Name,Student number\nSample One,001\n"
    return [world.course, Upload.objects.create(uploader=world.instructor.place, content=content)]


RULES = {
    "import-roster": Rule(INSTRUCTOR, lambda world: [world.course]),
    "preview-roster": Rule(INSTRUCTOR, upload),
    "grade-files": Rule(STAFF, lambda world: [world.course]),
    "grade-file": Rule(STAFF, lambda world: [world.course, "canvas"]),
}
