"""The accounts of people who come from an LMS."""

import secrets

from django.db import IntegrityError, transaction

from grader.accounts.models import OneTimeLink, User
from grader.lti.claims import Person
from grader.lti.models import Identity


def account_for(issuer: str, person: Person) -> User:
    identities = Identity.objects.select_related("user")
    key = {"issuer": issuer, "subject": person.subject}
    if identity := identities.filter(**key).first():
        return _brought_up_to_date(identity.user, person)
    # With no @ in it, this is a name that nobody can take first or have a reset sent to.
    username = f"lms-user-{secrets.token_hex(6)}"
    user = User(username=username, name=person.full_name, email=person.email)
    user.set_unusable_password()
    try:
        with transaction.atomic():
            user.save()
            Identity.objects.create(user=user, **key)
    except IntegrityError:  # a double click
        return identities.get(**key).user
    return user


def _brought_up_to_date(user: User, person: Person) -> User:
    before = (user.name, user.email, user.password)
    if person.full_name != person.stand_in_name:
        user.name = person.full_name
    user.email = person.email or user.email
    # Whoever got in by a reset link must not follow the account into its next course.
    if user.has_usable_password():
        user.set_unusable_password()
        OneTimeLink.objects.filter(user=user).delete()
    if (user.name, user.email, user.password) != before:
        user.save(update_fields=["name", "email", "password"])
    return user
