from typing import ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username=(username or "").strip().lower())


class User(AbstractBaseUser):
    username = models.CharField(max_length=254, unique=True)  # in lower case; as a rule the e-mail
    email = models.EmailField(blank=True)
    name = models.CharField(max_length=150)
    is_instructor = models.BooleanField(default=False)  # may create courses
    is_administrator = models.BooleanField(default=False)
    is_demo = models.BooleanField(default=False)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "username"
    REQUIRED_FIELDS = ["name"]


class Purpose(models.TextChoices):
    FIRST_INSTRUCTOR = "first"
    INSTRUCTOR = "instructor"
    ENROL = "enrol"
    RESET = "reset"


class OneTimeLink(models.Model):
    """Only the token's hash is kept, so a copy of the database opens no account."""

    token_hash = models.CharField(max_length=64, unique=True)
    purpose = models.CharField(max_length=12, choices=Purpose)
    user = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    enrolment = models.ForeignKey("courses.Enrolment", models.CASCADE, null=True, related_name="+")
    issued_by = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    expires_at = models.DateTimeField()


class Letter(models.Model):
    """An e-mail still to be sent. Its link is made on sending, so no token waits in a queue."""

    purpose = models.CharField(max_length=12, choices=Purpose)
    address = models.EmailField()
    site_address = models.CharField(max_length=200)
    user = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    enrolment = models.ForeignKey("courses.Enrolment", models.CASCADE, null=True, related_name="+")
    tries = models.PositiveSmallIntegerField(default=0)
    next_try_at = models.DateTimeField()
    error = models.TextField(blank=True)


class Strike(models.Model):
    """One use of something that is throttled, such as a wrong password."""

    bucket = models.CharField(max_length=64, db_index=True)
    at = models.DateTimeField(db_index=True)
