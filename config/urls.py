from django.contrib import admin
from django.urls import include, path
from django.utils.translation import gettext_lazy as _

# Here and not at start-up, which the commands that need no database would pay for.
admin.autodiscover()
admin.site.site_header = admin.site.site_title = "Misclosure"
admin.site.index_title = _("Administration")

urlpatterns = [path("admin/", admin.site.urls), path("", include("grading.urls"))]
