from datetime import timedelta

from django.utils import timezone

from grader.lti.claims import Message
from grader.lti.models import Launch, Platform
from tests.support.access import ADMINISTRATOR, EVERYONE, INSTRUCTOR, OWNER, Rule


def platform(world):
    return [Platform.objects.create(name="LMS", issuer="https://lms.example.org", client_id="1")]


def context(world):
    return [world.course, platform(world)[0].contexts.create(lms_id="1", course=world.course)]


def activity(world):
    return [world.course, context(world)[1].links.create(lms_id="1")]


def launch_by(person, role):
    def launch(world):
        message = Message.model_construct(subject="1", roles=[role], deployment="1", kind="")
        return [
            Launch.objects.create(
                platform=platform(world)[0],
                user=world.people[person].user,
                claims=message.model_dump(),
                expires_at=timezone.now() + timedelta(hours=1),
            )
        ]

    return launch


RULES = {
    "lti-keys": Rule(EVERYONE),
    "lti-login": Rule(EVERYONE),
    "lti-launch": Rule(EVERYONE),
    "lti-check-cookies": Rule(EVERYONE, lambda world: ["state"]),
    "lti-enter": Rule(EVERYONE, lambda world: ["ticket"]),
    "lti-register": Rule(EVERYONE, lambda world: ["token"]),
    "lti-arrive": Rule(OWNER, launch_by("student", "Learner")),
    "lti-link-course": Rule(INSTRUCTOR, launch_by("instructor", "Instructor")),
    "lms-platforms": Rule(ADMINISTRATOR),
    "new-lms-platform": Rule(ADMINISTRATOR),
    "lms-platform": Rule(ADMINISTRATOR, platform),
    "remove-lms-platform": Rule(ADMINISTRATOR, platform),
    "lms": Rule(INSTRUCTOR, lambda world: [world.course]),
    "remove-lms-leavers": Rule(INSTRUCTOR, lambda world: [world.course]),
    "change-lms-course": Rule(INSTRUCTOR, context, {"change": "sync"}),
    "lms-activity": Rule(INSTRUCTOR, activity),
}
