from typing import Any

from django.contrib import admin
from django.db.models import CharField
from django.forms import ModelForm, TextInput
from django.http import HttpRequest

from grading.domain.enrolment import enrol
from grading.models import Course, Group, Student


class GroupInline(admin.TabularInline):
    model = Group
    extra = 1
    show_change_link = True


@admin.register(Course)
class CourseAdmin(admin.ModelAdmin):
    list_display = ["title", "time_zone", "archived", "is_demo", "created_at"]
    list_filter = ["archived", "is_demo", ("teachers", admin.RelatedOnlyFieldListFilter)]
    search_fields = ["title", "teachers__last_name", "teachers__username"]
    autocomplete_fields = ["teachers"]
    inlines = [GroupInline]
    view_on_site = False


class StudentForm(ModelForm):
    """A student added with no account or no place is given one."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in ("user", "place"):
            self.fields[name].required = self.instance.pk is not None


class StudentInline(admin.TabularInline):
    model = Student
    form = StudentForm
    fields = ["place", "surname", "given_name", "patronymic", "record_book", "user", "active"]
    formfield_overrides = {CharField: {"widget": TextInput({"size": 12})}}
    raw_id_fields = ["user"]
    extra = 3
    show_change_link = True


@admin.register(Group)
class GroupAdmin(admin.ModelAdmin):
    list_display = ["name", "course"]
    list_filter = ["course__archived", "course"]
    search_fields = ["name", "course__title"]
    autocomplete_fields = ["course"]
    inlines = [StudentInline]
    view_on_site = False

    def save_formset(self, request: HttpRequest, form: Any, formset: Any, change: bool) -> None:
        students = formset.save(commit=False)
        for student in formset.deleted_objects:
            student.delete()
        enrol(form.instance, students)


@admin.register(Student)
class StudentAdmin(admin.ModelAdmin):
    form = StudentForm
    list_display = ["surname", "given_name", "group", "place", "record_book", "user", "active"]
    list_filter = ["active", "group__course", "group"]
    list_select_related = ["group", "user"]
    search_fields = ["surname", "given_name", "record_book", "email", "user__username"]
    autocomplete_fields = ["group", "user"]

    def save_model(self, request: HttpRequest, obj: Student, form: Any, change: bool) -> None:
        enrol(obj.group, [obj])
