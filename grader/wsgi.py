from django.core.wsgi import get_wsgi_application
from django.urls import reverse

from grader.cli import use_site_settings

use_site_settings()
application = get_wsgi_application()
reverse("home")  # imports every view now, so that the first student does not wait for it
