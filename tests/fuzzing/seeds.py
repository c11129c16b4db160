"""Sound inputs for the fuzzers to start from, and the words that they splice in."""

from tests.fuzzing.targets import APART, ODS_PARTS, QUANTITIES, XLSX_PARTS
from tests.grading.files.books import zipped

_XLSX = [
    """<worksheet><cols><col min="2" max="3" width="0" hidden="1"/></cols><sheetData><row r="1" hidden="1">{}</row>
    <row><c r="B2"><v>2.5</v></c></row></sheetData><mergeCells><mergeCell ref="A1:B2"/></mergeCells></worksheet>""",
    '<sst><si><t>a_x000A_</t></si><si><r><t>2</t></r><r><vertAlign val="superscript"/><t>0</t></r></si></sst>',
    """<s><numFmt numFmtId="164" formatCode="0°00'00"/><numFmt numFmtId="165" formatCode="0000"/><cellXfs><xf/>"""
    + "".join(f'<xf numFmtId="{key}"/>' for key in (14, 46, 9, 164, 165))
    + "</cellXfs></s>",
    '<w><workbookPr date1904="0"/><sheet name="A" r:id="a"/><definedName name="n">A!A1</definedName></w>',
    "<r>"
    + "".join(
        f'<Relationship Id="{key}" Type="{kind}" Target="/{part}"/>'
        for key, kind, part in zip("abc", ("worksheet", "sharedStrings", "styles"), XLSX_PARTS, strict=False)
    )
    + "</r>",
    '<Relationship Id="a" Type="officeDocument" Target="xl/workbook.xml"/>',
    '<property name="token">t</property>',
]
XLSX_CELLS = [
    *(f'<c r="A1" s="{style}"><v>46143.25</v></c>' for style in range(6)),
    '<c t="s"><v>1</v></c><c t="b"><v>1</v></c><c t="e"><v>#REF!</v></c>',
    '<c t="d"><v>2026-05-01</v></c><c t="d" s="2"><v>1900-01-05T03:45:30</v></c><c t="d"><v>PT162H9M56.0S</v></c>',
    '<c t="inlineStr"><v>1</v><is><r><t>27</t></r><r><vertAlign val="superscript"/><t>o</t></r></is></c>',
    '<c><f t="shared" si="0">B2*10</f><v>0</v></c><c><f si="0"/></c><c t="str"><f>B2&amp;1</f><v>x</v></c>',
]
_ODS = [
    """<d><style:style style:name="T"><style:text-properties style:text-position="33% 58%"/>
    <style:table-properties table:display="false"/></style:style><table:null-date table:date-value="1899-12-30"/>
    <table:table table:name="A"><table:table-column table:visibility="collapse" table:number-columns-repeated="2"/>
    <table:table-row-group><table:table-row table:number-rows-repeated="2" table:visibility="filter">{}
    </table:table-row></table:table-row-group></table:table></d>""",
    '<meta:user-defined meta:name="token">t</meta:user-defined>',
    "<manifest/>",
]
ODS_CELLS = [
    f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"
    for attributes, text in [
        ('office:value-type="float" office:value="701" table:number-columns-repeated="2"', "0701"),
        ('office:value-type="percentage" office:value="0.025" table:number-rows-spanned="2"', "2,5%"),
        ('office:value-type="time" office:time-value="-PT123H45M30S"', "-123:45:30"),
        ('office:value-type="date" office:date-value="2026-05-01"', "1 May"),
        ('office:value-type="float" office:value="0" table:formula="of:=SUM([$A.A1:.B1];1)"', "0"),
        ('table:formula="of:=1/0" calcext:value-type="error"', "#DIV/0!"),
        ("", '27<text:span text:style-name="T">0</text:span><text:s/>1<office:annotation>x</office:annotation>'),
    ]
]
VALUES = [
    "-49,12", "1 234,5", "(0,12)", "12,5 м", "12500 м²", "0,8 %", "50°21′34″", "50 21 34", "79°29′,5", "-0°11′",
    "50.21.34", "176036'09", "2 14", "S 17°50′ E", "СВ 50°21′", "ПнСх", "ПК2+30,63", "1/2958 < 1/2000", "∞",
    "fx = 0,12", "=180*7", "+0,03 +51,92", "329,50⁺¹⁰", "#REF!", "N50.2134", "N1273303", "D46143", "T5.1566", "P0.008",
    "-\fN0\fN11\fN2.5", "50\f21\f34", "ПК2\f30,63",
]  # fmt: skip
LISTS = [
    "Список группы ПГС-21\n№;ФИО;Зачётка;Примечание\n1;Примерова Анна Ивановна*;0012;отчислена\nВсего: 1\n",
    "Ім'я,Прізвище,Електронна пошта,Групи,Роль\nАнна,Прикладова,a@example.org,ГД-1,Студент\n",
    "№;ПІБ;;;Шифр;Куратор\n;Прізвище;Ім'я;По батькові\n1;Зразков;Олег;Іванович;2,02601E+11;Учителів П. П.\n",
    "1. Тестов Борис Петрович - староста 0017\n2) Anna van der Sample (left) <a@example.org>\n",
    "Full name\tID number\tName\tGroup\nAnna Sample\t1\tBoris Test\tG-1\nAverage\t5\n",
]
_TABLES = ['sep=;\na;"1,5";="007"\r\n#ДЕЛ/0!;50°21\'34"\n', 'Точка\tРумб\n1\t"СВ\n50"\n', "a|b\n1,2|3\n"]
_ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251", "cp866")

NUMBERS = ["0", "-1", "1e308", "1e999", "nan", "-inf", "5001", "257", "9" * 30, "9" * 400, "1e-320", "٣", "²", "1_0"]
WORDS = {
    "xlsx": [*XLSX_CELLS, *NUMBERS, "_x0000_", "_xD800_", "<row>", "</row>", ' r="XFD1"', ' t="d"', "[h]:mm", "&#10;"],
    "ods": [*ODS_CELLS, *NUMBERS, "</table:table>", "</table:table-row>", "<table:table>", "0001-01-01", "<draw:g/>"],
    "csv": [*';,|\t"\r\n\0', "sep=", '="', "\ufeff", "PK\x03\x04"],
    "value": [*NUMBERS, *"°′″'\"*/:+-−=,.()%‰⁰¹⁺\f\n", "град", "мин", "ПК", "мм", "ЮЗ", "1:"],
    "roster": [*" ".join(LISTS).replace(";", " ").split(), *';,\t\n"()-.@*ßİ', *NUMBERS],
}


def package(name, cells):
    first, *others = {"xlsx": _XLSX, "ods": _ODS}[name]
    return APART.join(part.encode() for part in [first.format(cells), *others])


def _packages(name, cells, parts):
    whole = package(name, "".join(cells))
    return [*(package(name, cell) for cell in cells), zipped(dict(zip(parts, whole.split(APART), strict=True)))]


SEEDS = {
    "xlsx": _packages("xlsx", XLSX_CELLS, XLSX_PARTS),
    "ods": _packages("ods", ODS_CELLS, ODS_PARTS),
    "csv": [text.encode(encoding) for text in _TABLES for encoding in _ENCODINGS],
    "value": [bytes([kind, 0]) + text.encode() for text in VALUES for kind in range(len(QUANTITIES))],
    "roster": [text.encode() for text in LISTS],
}
