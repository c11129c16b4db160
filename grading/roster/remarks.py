"""The words that a list has beside its students: titles, totals, roles, and remarks on a person."""

import re

_STAFF = (
    r"куратор|преподавател|руководител|наставник|тьютор|декан|методист|ассистент|учител[ья]\b|управляющ|администратор"
    r"|викладач|керівник|асистент|вчител[ья]\b|адміністратор|менеджер|teacher|tutor|curator|supervisor|advis[eo]r"
    r"|lecturer|instructor|dean|manager"
)
_LEFT = (
    r"отчисл|відрах|выбы[лв]|вибу[лв]|перевед|перев[её]лс|перевелась|перевівся|акад\b|академ(?:\b|ич|іч|от|від)|а/о\b"
    r"|expelled|withdrawn?\b|dropped|transferred|suspended|on leave|заблокирован|призупин"
)

CAPTION = re.compile(r"(?i)\b(?:групп[аы]|груп[аи]|group|гр)\b[\s.:№«\"]*((?:[^\W\d]{1,6} )?[\w/-]*\d[\w/-]*)")
GROUP = re.compile(r"[^\W\d]{1,6}[- ]?\d{1,4}[^\W\d]{0,2}(?:[-/]\d)?")
LEFT = re.compile(rf"(?i)\b(?:{_LEFT})\w*")
# A whole cell that names the role of somebody who is not a student.
ROLE = re.compile(
    rf"(?i)(?:(?:зам|заст|старший|non-editing)\W+)?(?:{_STAFF})\w{{0,3}}"
    r"(?: (?:групп?[ыи]|факультет[ау]|курс[ау]|без права \w+))?:?"
)
# The account that a learning platform adds to every course, for its teacher to try things with.
STAND_IN = re.compile(r"(?i)\b(?:test,? student|student,? test|тестов[ыи]й,? студент|студент,? тестов[ыи]й)\b")
# In a heading, that the column is about somebody or something other than the student.
OF_ANOTHER = re.compile(
    rf"(?i)\b(?:{_STAFF}|старост|родител|матери|отца|батьк(?:ів|а)\b|parent|guardian|специальност|спеціальност"
    r"|файл|file|латин|латиниц|англ|транслит|дата|date)"
)
AROUND_THE_LIST = re.compile(
    r"(?i)\b(спис(ок|ки)|ведомость|відомість|всего|итог[ои]?|всього|усього|разом|підсумок|декан\w*|староста|куратор"
    r"|преподаватель|руководитель|викладач|керівник|методист|секретар[ь]?|факультет\w*|кафедр[аыи]|университет\w*"
    r"|університет\w*|институт|інститут|курса?|семестр|подпись|підпис|средн(ий|ее|яя)|середн(ій|є|я)|количество"
    r"|кількість|из них|з них|студент(ов|ів|ы|и)|числе|успеваемость|успішність|примечание|примітка|подгруппа|підгрупа"
    r"|ответственный|відповідальний|проверила?|перевіри(в|ла)|составила?|склала|склав|зав|заведующ\w+|завідувач\w*"
    r"|директор|начальник|исполнитель|исп|виконавець|вик(?=\.)|отв|сост|отчисленные|відраховані|форма"
    r"|points possible|list|roster|totals?|average|mean|count|faculty|university|students|dean|teacher|signature)\b"
)
# A word that may follow a name, or fill a cell, and is no part of a name.
REMARK = re.compile(
    rf"(?i)(?:{_LEFT})\w*\.?|(?:староста|зам|заст|профорг|бюджет|контракт|платно|платник|договор|договір|целевик|целевое"
    r"|восстановлена?|поновлен[аи]й?|студент(?:ка)?|слушатель|слухач|здобувач|student|monitor|нет|немає|нема|без"
    r"|не|отчеств[оа]|отсутствует|відсутн[єя]|none|no|n/a)\.?"
)
