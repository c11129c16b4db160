import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from grading.models import Group, Student, User
from tests import factories

LIST = "Иванов Иван Иванович 0407\nПетрова Анна Сергеевна 0418"
YEAR = (
    "Список студентов 2 курса\n№;ФИО;Зачётная книжка;Группа\n"
    "1;Иванов Иван Иванович;0407;ПГС-21\n2;Петрова Анна Сергеевна;0418;ПГС-21\n3;Бондар Ольга Іванівна;0429;ПГС-22\n"
)


class Importer:
    def __init__(self, client, course):
        self.client, self.course = client, course

    def preview(self, roster, group=""):
        source = {"text": roster} if isinstance(roster, str) else {"file": SimpleUploadedFile("list.csv", roster)}
        return self.client.post(reverse("import-roster", args=[self.course.pk]), {**source, "group": group})

    def confirm(self, preview, **ticks):
        data = {"roster": preview.context["roster"], **ticks}
        return self.client.post(reverse("confirm-roster", args=[self.course.pk]), data, follow=True)

    def __call__(self, roster, group="", **ticks):
        return self.confirm(self.preview(roster, group), **ticks)

    def listed(self, *fields, **conditions):
        students = Student.objects.filter(group__course=self.course, **conditions).order_by("group__name", "place")
        return list(students.values_list(*fields, flat=len(fields) == 1))


@pytest.fixture
def take(school, visit):
    """Imports into a course that has one empty group, G-1."""
    return Importer(visit(school.owner), factories.group_of(school.owner, size=0).course)


def test_the_preview_shows_the_problems_and_saves_nothing(take):
    users = User.objects.count()
    page = take.preview(LIST + "\nСидоров П. 0407", "ПГС-21")
    assert "Line 3: “0407” already belongs to Иванов Иван Иванович" in page.text
    assert len(page.context["parts"][0]["add"]) == 3
    assert "Сидоров П. 0407</textarea>" in page.text  # to be corrected, not typed again
    assert (Student.objects.count(), Group.objects.count(), User.objects.count()) == (0, 1, users)


def test_a_deans_file_in_a_legacy_code_page_makes_each_of_its_groups(take):
    assert "Added: 3. Changed: 0." in take(YEAR.encode("cp1251")).text
    assert take.listed("group__name", "place", "surname", "record_book", "user__username") == [
        ("ПГС-21", 1, "Иванов", "0407", "ivanov.i"),
        ("ПГС-21", 2, "Петрова", "0418", "petrova.a"),
        ("ПГС-22", 1, "Бондар", "0429", "bondar.o"),
    ]


def test_a_skipped_group_is_not_made(take):
    preview = take.preview(YEAR)
    take.confirm(preview, skipped=preview.context["parts"][0]["numbers"])
    assert take.listed("surname") == ["Бондар"]
    assert not Group.objects.filter(name="ПГС-21").exists()


def test_a_form_sent_twice_and_a_list_imported_again_add_nobody(take):
    preview = take.preview(YEAR)
    take.confirm(preview)
    assert "Added: 0. Changed: 0." in take.confirm(preview).text
    assert "Added: 0. Changed: 0." in take(YEAR.replace("ПГС-", "пгс ")).text
    assert (Student.objects.count(), Group.objects.count()) == (3, 3)


def test_importing_again_updates_and_keeps_places_and_issued_variants(take):
    take(LIST)
    issued = factories.issue(take.course.groups.get())
    given = list(issued.coursework.order_by("pk").values_list("variant_id", "variant__number"))
    preview = take.preview("Абрамов Юрий 0455\nИванов Иван Иванович 0499\nСидорова Анна Сергеевна 0418")
    assert "0407 → <strong>0499</strong>" in preview.text
    assert "Петрова → <strong>Сидорова</strong>" in preview.text
    take.confirm(preview)
    assert take.listed("place", "surname", "user__last_name", "record_book") == [
        (1, "Иванов", "Иванов", "0499"),
        (2, "Сидорова", "Сидорова", "0418"),
        (3, "Абрамов", "Абрамов", "0455"),
    ]
    *kept, newcomers = issued.coursework.order_by("pk").values_list("variant_id", "variant__number")
    assert (kept, newcomers[1]) == (given, 55)


@pytest.mark.parametrize("poorer", ["Иванов И. И.", "Иванов Иван", "Иванов Иван Иванович 407"])
def test_a_poorer_line_takes_nothing_away(take, poorer):
    take(LIST)
    assert "Added: 0. Changed: 0." in take(poorer).text
    assert take.listed("given_name", "patronymic", "record_book")[0] == ("Иван", "Иванович", "0407")


def test_moodles_list_adds_emails_across_groups_and_leaves_its_teacher_out(take):
    take(YEAR)
    moodle = "Имя,Фамилия,Адрес электронной почты\nИван,Иванов,i@example.org\nОльга,Бондар,b@example.org\n"
    preview = take.preview(moodle + "Олег,Новиков,n@example.org")
    assert "Новиков Олег is left out" in preview.text
    take.confirm(preview)
    assert take.listed("user__email") == ["i@example.org", "", "b@example.org"]


def test_of_a_students_several_moodle_groups_the_known_one_is_taken(take):
    take('Имя,Фамилия,Группы\nИван,Иванов,"Бюджет, G-1"\nАнна,Петрова,G-2')
    assert take.listed("group__name") == ["G-1", "G-2"]


def test_namesakes_are_told_apart_by_record_book_and_never_guessed_at(take):
    take("Иванов Иван 0407\nИванов Иван 0408")
    assert "Added: 0. Changed: 0." in take("Иванов Иван 0408\nИванов Иван 0407").text
    preview = take.preview("Иванов Иван\nПетрова Анна")
    assert "there are namesakes" in preview.text
    take.confirm(preview)
    assert take.listed("record_book") == ["0407", "0408", ""]


def test_a_teacher_can_say_that_a_doubtful_match_is_another_person(take):
    take("Иванов Иван 0407")
    preview = take.preview("Иванов Иван 0511")
    assert "This is another person" in preview.text
    take.confirm(preview, different=0)
    assert take.listed("record_book", "user__username") == [("0407", "ivanov.i"), ("0511", "ivanov.i2")]


def test_a_student_missing_from_the_list_stays_unless_ticked_and_can_return(take):
    take(LIST)
    take("Иванов Иван 0407")
    assert take.listed("active") == [True, True]
    take("Иванов Иван 0407", leaving=take.listed("pk")[1])
    assert take.listed("active") == [True, False]
    take(LIST)
    assert take.listed("active") == [True, True]


def test_a_student_who_changes_groups_keeps_their_sign_in_and_can_change_back(take):
    take(YEAR)
    preview = take.preview(YEAR.replace("0407;ПГС-21", "0407;ПГС-22"))
    assert "Moves from ПГС-21" in preview.text
    take.confirm(preview)
    assert take.listed("group__name", "active", user__username="ivanov.i") == [("ПГС-21", False), ("ПГС-22", True)]
    take(YEAR)
    assert take.listed("group__name", "active", user__username="ivanov.i") == [("ПГС-21", True), ("ПГС-22", False)]


def test_ticks_and_previews_do_not_reach_another_course(take, school, visit):
    stranger = school.stranger.enrolments.get()
    take(LIST, leaving=stranger.pk)
    assert school.stranger.enrolments.get().active
    assert "out of date" in Importer(visit(school.owner), school.course).confirm(take.preview(YEAR)).text
    assert school.course.groups.count() == 1


@pytest.mark.parametrize(
    ("roster", "message"), [("", "Choose a file or paste"), ("12345", "No students were found"), (b"", "is empty")]
)
def test_a_list_that_cannot_be_used_is_explained(take, roster, message):
    assert message in take.preview(roster).text


def test_a_list_with_no_group_to_go_to_is_kept_in_the_form(take):
    take.course.groups.create(name="G-2")
    page = take.preview(LIST).text
    assert "names no group" in page
    assert "Петрова Анна" in page


def test_a_group_can_be_renamed_but_not_to_a_name_in_use(take):
    other = take.course.groups.create(name="G-2")
    address = reverse("rename-group", args=[other.pk])
    assert "already has a group" in take.client.post(address, {"name": "G-1"}).text
    take.client.post(address, {"name": "G-3"})
    assert [group.name for group in take.course.groups.all()] == ["G-1", "G-3"]


def test_the_teacher_says_which_column_is_which_without_sending_the_file_again(take):
    first = take.preview("ФИО;Шифр;Дело\nПримерова Анна;08.03.01;21012\nВсего: 1".encode("cp1251"))
    assert "Line 3: “Всего: 1”" in first.text
    again = {"kept": first.context["form"].kept, "column-3": "record_book", "column-2": "age", "column-x": "email"}
    take.confirm(take.client.post(first.request["PATH_INFO"], again))
    assert take.listed("surname", "record_book") == [("Примерова", "21012")]


def test_the_columns_are_offered_when_nobody_was_found(take):
    first = take.preview("Имя;Род\nАнна;Примерова".encode())
    assert "No students were found" in first.text
    assert 'name="column-2"' in first.text
    again = {"kept": first.context["form"].kept, "column-1": "given_name", "column-2": "surname"}
    take.confirm(take.client.post(first.request["PATH_INFO"], again))
    assert take.listed("surname", "given_name") == [("Примерова", "Анна")]
    assert "Choose a file" in take.client.post(first.request["PATH_INFO"], {"kept": "не base64"}).text
