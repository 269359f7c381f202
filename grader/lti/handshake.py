"""From an LMS's request to log in, to a message that can be believed.

pylti1p3 checks the message's shape. The token is checked here, since the library would accept a
nonce twice, ignores `azp`, and allows nothing for clocks that differ.
"""

import hashlib
from collections.abc import Mapping
from datetime import timedelta
from typing import Any
from urllib.parse import urlencode

import jwt
from django.utils import timezone
from pydantic import ValidationError
from pylti1p3.exception import LtiException
from pylti1p3.message_validators import DeepLinkMessageValidator, ResourceMessageValidator

from grader.core.http import Refused
from grader.lti.claims import Message
from grader.lti.models import Launch, Platform, new_secret
from grader.lti.outbound import LmsError, Session, origin_of

LOGIN_LIFE = timedelta(minutes=10)
KEYS_LIFE = timedelta(hours=1)
CLOCK_LEEWAY = timedelta(seconds=60)
USED_UP = "This launch has expired or been used already. Open the activity in your LMS again."


def hashed(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


def begin(values: Mapping[str, Any]) -> Launch:
    names = ("iss", "client_id", "login_hint", "lti_message_hint")
    hints = {name: values[name] for name in names if values.get(name)}
    if not {"iss", "login_hint"} <= hints.keys():
        raise Refused("This address is for an LMS to call. Open the activity in your LMS.")
    if any("\0" in hint or len(hint) > 8000 for hint in hints.values()):
        raise Refused("The LMS's request to log in could not be read.")
    platforms = Platform.objects.filter(issuer=hints["iss"], is_active=True)
    if "client_id" in hints:
        platforms = platforms.filter(client_id=hints["client_id"])
    if not platforms:
        raise Refused(
            "This LMS is not registered here, or is switched off. Tell this site's administrator."
        )
    if len(platforms) > 1:
        raise Refused("The LMS sent no client ID, and its issuer is registered more than once.")
    expires_at = timezone.now() + LOGIN_LIFE
    return Launch.objects.create(platform=platforms[0], hints=hints, expires_at=expires_at)


def find(**fields: object) -> Launch | None:
    live = Launch.objects.filter(expires_at__gt=timezone.now(), platform__is_active=True)
    return live.select_related("platform").filter(**fields).first()


def awaiting_token(state: str) -> Launch:
    launch = find(state=state, claims__isnull=True) if state.isprintable() else None
    if launch is None:
        raise Refused(USED_UP)
    return launch


def authorisation_address(launch: Launch, redirect_uri: str) -> str:
    query = {name: hint for name, hint in launch.hints.items() if name.endswith("_hint")} | {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": launch.platform.client_id,
        "redirect_uri": redirect_uri,
        "state": launch.state,
        "nonce": launch.nonce,
    }
    address = launch.platform.login_url
    return f"{address}{'&' if '?' in address else '?'}{urlencode(query)}"


def accept(launch: Launch, id_token: str) -> str:
    """Uses up the nonce, and returns a ticket for the browser that brought the token.

    Entering takes this ticket and the login's cookie, so neither a browser that only began the
    login nor one that only ended it can get in.
    """
    message = _message_in(_verified(launch, id_token))
    if not launch.platform.accepts(message.deployment):
        raise Refused(
            f"The deployment ID “{message.deployment}” is not registered for this LMS. "
            "This site's administrator can add it."
        )
    ticket = new_secret()
    unused = Launch.objects.filter(pk=launch.pk, claims__isnull=True)
    if not unused.update(claims=message.model_dump(), ticket_hash=hashed(ticket)):
        raise Refused(USED_UP)
    return ticket


def redeem(ticket: str) -> Launch:
    launch = find(ticket_hash=hashed(ticket))
    if not (launch and Launch.objects.filter(ticket_hash=hashed(ticket)).update(ticket_hash="")):
        raise Refused(USED_UP)
    return launch


def message_of(launch: Launch) -> Message:
    return Message.model_construct(**launch.claims or {})


def _verified(launch: Launch, id_token: str) -> dict[str, Any]:
    platform = launch.platform
    try:
        key = _key_named(jwt.get_unverified_header(id_token).get("kid"), platform)
        claims = jwt.decode(
            id_token,
            jwt.PyJWK(key, "RS256").key,
            algorithms=["RS256"],
            audience=platform.client_id,
            issuer=platform.issuer,
            leeway=CLOCK_LEEWAY,
            options={"require": ["exp", "iat", "nonce"], "verify_sub": False},
        )
    except (jwt.ExpiredSignatureError, jwt.ImmatureSignatureError):
        raise Refused(
            "The LMS's token has expired, or one server's clock is wrong. "
            "Open the activity in your LMS again."
        ) from None
    except (jwt.PyJWTError, TypeError, ValueError) as error:
        raise Refused(f"The LMS's token was refused: {str(error).rstrip('.')}.") from None
    has_other_audience = isinstance(claims["aud"], list) and len(claims["aud"]) > 1
    if (has_other_audience or claims.get("azp")) and claims.get("azp") != platform.client_id:
        raise Refused("The LMS's token was issued to another tool.")
    if claims["nonce"] != launch.nonce:
        raise Refused("The LMS's token belongs to another launch.")
    return claims


def _key_named(kid: object, platform: Platform) -> dict[str, Any]:
    def lookup() -> dict[str, Any] | None:
        return next((key for key in platform.keys if kid and key.get("kid") == kid), None)

    now, row = timezone.now(), Platform.objects.filter(pk=platform.pk)
    stale = row.filter(keys_checked_at__lt=now - KEYS_LIFE)
    is_stale = platform.keys_checked_at < now - KEYS_LIFE
    # Moving the time on first means that an LMS which hangs keeps one student waiting, not all.
    if not lookup() or (is_stale and stale.update(keys_checked_at=now)):
        try:
            platform.keys = _fetch_keys(platform.keys_url)
            row.update(keys=platform.keys, keys_checked_at=now)
        except LmsError as error:
            if not lookup():
                raise Refused(f"The LMS's keys could not be fetched. {error}") from None
    if key := lookup():
        return key
    raise Refused("The LMS's token is signed with a key that it does not publish.")


def _fetch_keys(address: str) -> list[dict[str, Any]]:
    try:
        with Session() as session:
            return [key for key in session.get(address).json()["keys"] if key["kty"] == "RSA"]
    except (KeyError, TypeError, ValueError):
        raise LmsError("Its answer is not a key set.") from None


def _message_in(claims: dict[str, Any]) -> Message:
    if not claims.get("sub"):
        raise Refused("The LMS did not say who you are. Sign in to it, and not as a guest.")
    validators = (ResourceMessageValidator(), DeepLinkMessageValidator())
    validator = next((each for each in validators if each.can_validate(claims)), None)
    if validator is None:
        raise Refused("Geograder does not take this kind of launch. Open it as an activity.")
    try:
        message = Message.model_validate(claims)
        validator.validate(claims)
        if message.is_deep_linking:
            origin_of(message.return_url)
    except ValidationError as error:
        claim = str(error.errors()[0]["loc"][0]).rpartition("/")[2]
        raise Refused(f"The LMS's launch has no usable “{claim}”.") from None
    except (LtiException, AttributeError, ValueError) as error:
        raise Refused(f"The LMS's launch is incomplete: {str(error).rstrip('.')}.") from None
    if not message.context_id:
        raise Refused("Open Geograder from inside a course in your LMS.")
    return message
