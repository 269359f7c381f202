"""Who gets which place, by launch and by the LMS's class list."""

from datetime import timedelta

import pytest
from django.utils import timezone

from grader.accounts.models import User
from grader.courses.models import Enrolment
from grader.lti import roster
from grader.lti.tasks import sweep_lti
from tests.support.classroom import PASSWORD, run_workers, take_messages, url
from tests.support.lms import INSTRUCTOR, LEARNER


def member(subject, **details):
    return {"user_id": subject, "roles": [LEARNER], **details}


def sync(room):
    room.instructor.send("change-lms-course", room.course, room.context, change="sync")
    run_workers()
    return room.instructor.read("lms", room.course)


def listed(room, **details):
    return Enrolment.objects.create(course=room.course, **{"name": "One, Sample"} | details)


def test_sync_reads_every_page_and_makes_places_that_launches_claim(linked, lms):
    lms.members = [member(f"s{n}", name=f"Sample {n}") for n in range(120)] + [
        member("gone", status="Inactive"),
        member("teacher", roles=[INSTRUCTOR]),
    ]
    accounts = User.objects.count()
    assert "The LMS lists 120 students: 120 added." in sync(linked)
    assert lms.calls.count("/members") == 3
    assert User.objects.count() == accounts
    assert "none is new" in sync(linked)
    waiting = Enrolment.objects.get(name="Sample 119", user=None)
    student = linked.visitor("s119")
    student.launch()
    assert student.place == waiting


@pytest.mark.parametrize("by_sync", [False, True])
@pytest.mark.parametrize(
    ("place", "person", "is_matched"),
    [
        ({"student_id": "007"}, {"number": "007"}, True),
        ({"email": "one@example.org"}, {"email": "ONE@example.org"}, True),
        ({"username": "one@example.org"}, {"email": "one@example.org"}, True),
        (
            {"student_id": "7", "email": "a@example.org"},
            {"number": "7", "email": "b@example.org"},
            True,
        ),
        (
            {"student_id": "7", "email": "a@example.org", "name": "Somebody Else"},
            {"number": "8", "email": "a@example.org"},
            False,
        ),
        ({}, {}, False),
        ({"email": "one@example.org", "role": "instructor"}, {"email": "one@example.org"}, False),
    ],
)
def test_matching_an_imported_class_list(linked, lms, place, person, is_matched, by_sync):
    waiting = listed(linked, **place)
    if by_sync:
        details = {"email": person.get("email"), "lis_person_sourcedid": person.get("number")}
        lms.members = [member("s1", name="Sample One", **details)]
        sync(linked)
    student = linked.visitor("s1", name="Sample One", **{} if by_sync else person)
    student.launch()
    assert (student.place == waiting) == is_matched
    assert student.place.role == "student"


def test_a_place_that_fits_two_people_or_is_already_anothers_is_not_matched(linked, lms):
    shared = listed(linked, email="shared@example.org")
    lms.members = [member(subject, email="shared@example.org") for subject in ("s1", "s2")]
    lms.members.append(member("s3", email="three@example.org"))
    assert "3 added" in sync(linked)
    assert not shared.lms_members.exists()
    other = linked.visitor("s4", email="three@example.org")
    other.launch()
    assert [each.subject for each in other.place.lms_members.all()] == ["s4"]


def test_a_held_place_moves_only_with_its_holders_password(linked, lms):
    holder = linked.student
    lms.members = [member("s1", email=holder.user.email)]
    assert "1 with a password here" in sync(linked)
    student = linked.visitor("s1", email=holder.user.email)
    assert "Another account holds" in student.launch().text
    for account, password in [(holder.user, "wrong"), (linked.instructor.user, PASSWORD)]:
        student.choose(change="prove", username=account.username, password=password)
        assert not student.user.enrolments.exists()
    student.choose(change="prove", username=holder.user.username, password=PASSWORD)
    assert (student.place, student.path) == (holder.place, url("work", linked.assignment))


def test_a_held_place_can_be_passed_over_or_freed(linked):
    holder, second_holder = linked.student, linked.enrol("Second Holder")
    student = linked.visitor("s1", email=holder.user.email)
    student.launch()
    student.choose(change="afresh")
    assert student.place != holder.place
    assert Enrolment.objects.get(pk=holder.place.pk).user == holder.user
    linked.instructor.send("change-place", linked.course, second_holder.place, change="free")
    second = linked.visitor("s2", email=second_holder.user.email)
    second.launch()
    assert second.place == second_holder.place


def test_a_removed_student_is_never_brought_back(linked, lms):
    launched = linked.visitor("s1")
    launched.launch()
    lms.members = [member("s1"), member("s2")]
    sync(linked)
    listed(linked, student_id="003")
    Enrolment.objects.all().students().update(is_active=False)
    lms.members.append(member("s3", lis_person_sourcedid="003"))
    assert "1 left out" in sync(linked)
    for student in (launched, linked.visitor("s2"), linked.visitor("s3", number="003")):
        assert "You were removed" in student.launch().text
    assert not Enrolment.objects.all().students().exists()


def test_those_who_leave_the_lms_are_removed_only_on_request(linked, lms):
    teacher = member("teacher", roles=[INSTRUCTOR])
    lms.members = [teacher, member("s1", name="Stays"), member("s2", name="Leaves")]
    sync(linked)
    lms.members.pop()
    assert "Remove 1 person" in sync(linked)
    stays, leaves = (Enrolment.objects.get(name=name) for name in ("Stays", "Leaves"))
    assert leaves.is_active
    linked.instructor.send("remove-lms-leavers", linked.course, shown=f"{stays.pk} {leaves.pk}")
    assert list(Enrolment.objects.filter(is_active=False)) == [leaves]


@pytest.mark.parametrize(
    ("reply", "reason"),
    [
        ((503, ""), "answered 503"),
        ((200, "<html>"), "could not be read"),
        ((200, {"members": [{"roles": []}]}), "not a class list"),
        ((200, {"members": []}, {"Link": '<?From=50>; rel="next"'}), "does not come to an end"),
    ],
)
def test_a_list_that_breaks_off_changes_nothing(linked, lms, monkeypatch, reply, reason):
    monkeypatch.setattr(roster, "MAX_PAGES", 4)
    lms.members = [member(f"s{n}") for n in range(60)]
    lms.mishap = lambda path, body: lms.calls.count("/members") > 1 and reply
    places = Enrolment.objects.count()
    assert reason in sync(linked)
    assert Enrolment.objects.count() == places


def test_an_empty_list_does_not_mean_that_everyone_has_left(linked):
    linked.visitor("s1").launch()
    page = sync(linked)
    assert "lists nobody" in page
    assert "No longer listed" not in page


def test_the_token_is_not_taken_to_another_server_for_the_next_page(linked, lms):
    elsewhere = {"Link": f'<{lms.url.replace("127.0.0.1", "localhost")}/members>; rel="next"'}
    lms.mishap = lambda path, body: path == "/members" and (200, {"members": []}, elsewhere)
    assert "another server" in sync(linked)
    assert lms.calls.count("/members") == 1


def test_a_sync_whose_message_is_lost_is_found_again(linked, lms, set_clock):
    lms.members = [member("s1")]
    page = linked.instructor.send("change-lms-course", linked.course, linked.context, change="sync")
    assert "Reading the class list" in page
    take_messages()
    set_clock(timezone.now() + timedelta(minutes=2))
    sweep_lti()
    run_workers()
    assert "1 added" in linked.instructor.read("lms", linked.course)
