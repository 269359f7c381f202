import re

from playwright.sync_api import expect

from tests.support.browser import assert_accessible
from tests.support.server import Site


def test_a_real_site_starts_with_no_account_and_a_link_for_the_first_instructor(new_page, tmp_path):
    with Site(tmp_path) as site:
        site.serve()
        assert "password" not in site.output
        assert site.run_python("print(User.objects.count())") == "0"
        link = re.search(r"http://\S+/link/\S+", site.output)[0]
        page = new_page()
        page.goto(link)
        assert_accessible(page)
        page.get_by_label("Full name").fill("Test Instructor")
        page.get_by_label("E-mail").fill("instructor@example.org")
        page.get_by_label("Choose a password").fill("shear-box-1948")
        page.keyboard.press("Enter")
        expect(page.get_by_role("link", name="New course")).to_be_visible()
        assert page.goto(link).status == 410
        assert_accessible(page)
