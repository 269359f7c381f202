from django.contrib import messages
from django.contrib.auth import login, logout, update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from grader import access
from grader.accounts import forms, links, tasks, throttle
from grader.accounts.models import OneTimeLink, Purpose, User
from grader.core.http import Refused, Request, posted, site_address
from grader.courses.actions import claim_place

RESET_EMAILS = 3  # to one address within the throttle's window


def start_session(request: Request, user: User, destination: str) -> HttpResponse:
    if request.user != user:
        login(request, user)
    response = redirect(destination)
    throttle.remember_device(response, user.username)
    return response


@login_not_required
def sign_in(request: Request) -> HttpResponse:
    form = forms.SignInForm(request, posted(request))
    if form.is_valid() and isinstance(form.user, User):
        wanted = request.GET.get("next", "")
        is_ours = wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, None)
        return start_session(request, form.user, wanted if is_ours else reverse("home"))
    return render(request, "accounts/sign_in.html", {"form": form})


@require_POST
def sign_out(request: Request) -> HttpResponse:
    logout(request)
    return redirect("sign-in")


def account(request: Request) -> HttpResponse:
    form = forms.ChangePasswordForm(request.user, posted(request))
    if form.is_valid():
        _set_password(request.user, form.cleaned_data["password"])
        update_session_auth_hash(request, request.user)
        messages.success(request, "Your password is changed.")
        return redirect("account")
    return render(request, "accounts/account.html", {"form": form})


@login_not_required
def forgotten_password(request: Request) -> HttpResponse:
    form = forms.ForgottenPasswordForm(posted(request))
    if tasks.can_send_email() and form.is_valid():
        email = form.cleaned_data["email"].lower()
        user = User.objects.filter(username=email, email=email).first()
        if throttle.take(f"reset/{email}", RESET_EMAILS) and user:
            tasks.post_reset(user, site_address(request))
        messages.success(request, "If that address has an account, a link is on its way to it.")
        return redirect("sign-in")
    context = {"form": form, "can_send": tasks.can_send_email()}
    return render(request, "accounts/forgotten_password.html", context)


@login_not_required
def use_link(request: Request, token: str) -> HttpResponse:
    link = links.find(token)
    if link is None:
        return render(request, "accounts/link_expired.html", status=410)
    if link.user:
        return _reset_password(request, link, link.user)
    return _accept_invitation(request, link)


def _reset_password(request: Request, link: OneTimeLink, user: User) -> HttpResponse:
    form = forms.NewPasswordForm(posted(request))
    if form.is_valid():
        _set_password(user, form.cleaned_data["password"])
        logout(request)
        login(request, user)
        messages.success(request, "Your password is changed.")
        return start_session(request, user, reverse("home"))
    return render(request, "accounts/reset_password.html", {"form": form, "account": user})


def _accept_invitation(request: Request, link: OneTimeLink) -> HttpResponse:
    place = link.enrolment
    initial = {"name": place.name, "email": place.email} if place else {}
    # The demo's accounts have a known password, so none of them may become the real thing.
    is_signed_in = request.user.is_authenticated and link.purpose != Purpose.FIRST_INSTRUCTOR
    form = None if is_signed_in else forms.NewAccountForm(posted(request), initial=initial)
    if request.method == "POST" and (form is None or form.is_valid()):
        user = form.unsaved_user() if form else request.user
        try:
            _redeem(link, user)
        except Refused as refusal:
            messages.error(request, str(refusal))
        else:
            goal = reverse("course", args=[place.course_id]) if place else reverse("home")
            return start_session(request, user, goal)
    return render(request, "accounts/invitation.html", {"form": form, "link": link})


@transaction.atomic
def _redeem(link: OneTimeLink, user: User) -> None:
    if not OneTimeLink.objects.filter(pk=link.pk).delete()[0]:
        raise Refused("This link has just been used.")
    user.is_instructor |= link.enrolment is None
    user.is_administrator |= link.purpose == Purpose.FIRST_INSTRUCTOR
    user.save()
    if link.enrolment:
        claim_place(link.enrolment, user)


def _set_password(user: User, password: str) -> None:
    user.set_password(password)
    user.save(update_fields=["password"])
    OneTimeLink.objects.filter(user=user).delete()


def instructors(request: Request) -> HttpResponse:
    access.require_administrator(request)
    link = None
    if request.method == "POST":
        token = links.issue(Purpose.INSTRUCTOR, issued_by=request.user)
        link = site_address(request) + reverse("use-link", args=[token])
    people = User.objects.filter(is_instructor=True).order_by("name")
    return render(request, "accounts/instructors.html", {"people": people, "link": link})
