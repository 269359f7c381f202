from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms

from grader.courses.models import Course, Enrolment, Role
from grader.courses.places import is_vacant


@cache
def _time_zones() -> list[tuple[str, str]]:
    return [
        (zone, zone.replace("_", " ")) for zone in sorted(available_timezones() - {"localtime"})
    ]


class CourseForm(forms.ModelForm):
    time_zone = forms.ChoiceField(
        choices=_time_zones, help_text="Deadlines are set and shown in it."
    )

    class Meta:
        model = Course
        fields = ["title", "time_zone", "decimal", "joining"]
        labels = {"decimal": "Decimal notation", "joining": "Who can join by the course's link"}
        help_texts = {"decimal": "Students may type either. This settles numbers such as 12,500."}


class CourseSettingsForm(CourseForm):
    keep_clock_times = forms.BooleanField(
        label="If the time zone changes, keep the deadlines' times of day",
        required=False,
        initial=True,
    )
    field_order = ["title", "time_zone", "keep_clock_times"]


class CopyCourseForm(forms.Form):
    title = forms.CharField(max_length=150)
    weeks = forms.IntegerField(
        label="Move every date on by this many weeks",
        min_value=0,
        max_value=520,
        initial=52,
        help_text="Weekdays and local times stay the same.",
    )


class JoinForm(forms.Form):
    identifier = forms.CharField(
        label="Student number or username",
        max_length=64,
        required=False,
        help_text="As your institution knows you, so that your marks reach its records.",
    )


class PersonForm(forms.ModelForm):
    class Meta:
        model = Enrolment
        fields = ["name", "email", "role", "student_id", "username", "section"]
        labels = {"email": "E-mail", "student_id": "Student number"}
        help_texts = {
            "role": "Assistants see all work, answer queries and override marks. "
            "Instructors also manage assignments and people."
        }

    def __init__(self, *args: Any, me: Enrolment, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # Nobody can demote themselves, so a course always keeps an instructor.
        self.fields["role"].disabled = self.instance.pk == me.pk
        self.fields["role"].initial = Role.STUDENT
        self.duplicate: Enrolment | None = None
        self.others = me.course.enrolments.exclude(pk=self.instance.pk)

    def clean(self) -> None:
        super().clean()
        for field in ("email", "student_id", "username"):
            value = self.cleaned_data.get(field)
            other = self.others.filter(**{f"{field}__iexact": value}).first() if value else None
            if other is None or other == self.duplicate:
                continue
            if self.instance.user_id and not self.duplicate and is_vacant(other):
                self.duplicate = other  # their own line of the class list, missed on joining
            else:
                self.add_error(field, f"{other.name} already has this one.")
