from django.contrib import admin
from django.contrib.auth import admin as auth
from django.contrib.auth.models import Group as PermissionGroup
from django.utils.translation import gettext_lazy as _

from grading.models import User

# Access goes by course, and a second kind of "group" would only confuse.
admin.site.unregister(PermissionGroup)


@admin.register(User)
class UserAdmin(auth.UserAdmin):
    list_display = ["username", "last_name", "first_name", "email", "is_teacher", "is_active", "last_login"]
    list_filter = ["is_teacher", "is_superuser", "is_active", "is_demo"]
    fieldsets = [
        (None, {"fields": ["username", "password", "last_name", "first_name", "email"]}),
        (_("Rights"), {"fields": ["is_active", "is_teacher", "is_staff", "is_superuser", "user_permissions"]}),
    ]
    add_fieldsets = (
        (None, {"fields": ["username", "password1", "password2", "last_name", "first_name", "email", "is_teacher"]}),
    )
