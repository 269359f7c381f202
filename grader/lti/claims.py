"""What an LMS says about a launch or a member, checked and cut down to what the site keeps."""

import hashlib
from typing import Annotated, Any

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from pydantic import AfterValidator, AliasChoices, AliasPath, BaseModel, BeforeValidator, Field

from grader.courses.models import Role

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
_GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
_ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
_DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"
_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"


def _line(value: object) -> str:
    """A detail that is missing or odd is no reason to keep a student out."""
    text = str(value) if isinstance(value, str | int) else ""
    return " ".join(text.replace("\0", "").encode(errors="replace").decode().split())


def _email(text: str) -> str:
    try:
        validate_email(text)
    except ValidationError:
        return ""
    return text.lower() if len(text) <= 254 else ""


Line = Annotated[str, BeforeValidator(_line)]
Label = Annotated[Line, AfterValidator(lambda text: text[:150])]
Id = Annotated[str, Field(max_length=255, pattern=r"^[^\x00]*$", coerce_numbers_to_str=True)]


def _from(*sources: str | tuple[str, str]) -> Any:
    paths = (AliasPath(*source) if isinstance(source, tuple) else source for source in sources)
    return Field(validation_alias=AliasChoices(*paths))


class Person(BaseModel):
    """From a launch or a class list. An LMS set to anonymous gives a subject and roles alone."""

    subject: Annotated[Id, Field(min_length=1), _from("sub", "user_id")]
    roles: Annotated[list[Line], _from(LTI + "roles", "roles")] = []
    name: Label = ""
    given_name: Label = ""
    family_name: Label = ""
    email: Annotated[Line, AfterValidator(_email)] = ""
    number: Annotated[
        Line,
        AfterValidator(lambda text: text if len(text) <= 64 and text[:1] != "$" else ""),
        _from((LTI + "lis", "person_sourcedid"), "lis_person_sourcedid"),
    ] = ""
    status: Line = ""

    @property
    def stand_in_name(self) -> str:
        return f"LMS user {hashlib.sha256(self.subject.encode()).hexdigest()[:6]}"

    @property
    def full_name(self) -> str:
        parts = f"{self.given_name} {self.family_name}".strip()[:150]
        return self.name or parts or self.stand_in_name

    @property
    def role(self) -> Role | None:
        """Only roles in the course count: a lecturer elsewhere may be a student here."""
        roles = {role.removeprefix(_MEMBERSHIP).lstrip("#/") for role in self.roles}
        kinds = {role.partition("#")[0] for role in roles}
        # Assistants are sent as instructors too.
        helpers = ("Instructor#TeachingAs", "TeachingAs", "Instructor#Grader", "Instructor#Guest")
        if any(role.startswith(helpers) for role in roles):
            return Role.ASSISTANT
        if kinds & {"Instructor", "Administrator"}:
            return Role.INSTRUCTOR
        return Role.STUDENT if "Learner" in kinds else None


class Message(Person):
    """A launch."""

    deployment: Annotated[Id, Field(min_length=1), _from(LTI + "deployment_id")]
    context_id: Annotated[Id, _from((LTI + "context", "id"))] = ""
    context_title: Annotated[
        Label, _from((LTI + "context", "title"), (LTI + "context", "label"))
    ] = ""
    link_id: Annotated[Id, _from((LTI + "resource_link", "id"))] = ""
    link_title: Annotated[Label, _from((LTI + "resource_link", "title"))] = ""
    assignment: Annotated[Label, _from((LTI + "custom", "assignment"))] = ""
    line_item_url: Annotated[Line, _from((_GRADES, "lineitem"))] = ""
    members_url: Annotated[Line, _from((_ROSTER, "context_memberships_url"))] = ""
    kind: Annotated[Line, _from(LTI + "message_type")]
    return_url: Annotated[Line, _from((_DEEP_LINKING, "deep_link_return_url"))] = ""
    return_data: Annotated[Any, _from((_DEEP_LINKING, "data"))] = None

    @property
    def is_deep_linking(self) -> bool:
        return self.kind == "LtiDeepLinkingRequest"
