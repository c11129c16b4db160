"""IronCalc, fed with the cells already read. It is native code that can abort, so this runs contained."""

from contextlib import suppress

import ironcalc

from grading.files.book import Holds, Page, Raw
from grading.files.formulas import LONGEST, Formula

# These say that the engine does not know a function or a syntax, not that the student erred.
_ENGINE_FAILURES = ("#NAME?", "#N/IMPL!", "#N/IMPL", "#ERROR!")


def results(formulas: list[Formula], pages: list[Page], names: dict[str, str]) -> list[Raw | None]:
    try:
        model = _model(pages, names)
        for formula in formulas:
            model.update_cell_with_formula(formula.page, *formula.place, _moved(formula))
        model.evaluate()
        return [_result(model, formula) for formula in formulas]
    except ironcalc.WorkbookError:
        return [None] * len(formulas)


def _model(pages: list[Page], names: dict[str, str]) -> ironcalc.Model:
    model = ironcalc.create("book", "en", "UTC", "en")
    model.rename_sheet(0, pages[0].name)
    for page in pages[1:]:
        model.add_sheet(page.name)
    for index, page in enumerate(pages):
        for (row, column), raw in page.cells.items():
            if raw.holds is Holds.ERROR:
                model.set_user_input(index, row, column, raw.text)
            elif raw.holds is Holds.TEXT:
                _set_text(model, index, row, column, raw.text)
            else:
                model.update_cell_with_number(index, row, column, raw.number)
    for name, target in names.items():
        with suppress(ironcalc.WorkbookError):  # print areas, and names of deleted cells
            model.new_defined_name(name, None, target)
    return model


def _set_text(model: ironcalc.Model, page: int, row: int, column: int, text: str) -> None:
    """The engine works in English, where the text 1,500 would count as fifteen hundred."""
    whole, comma, fraction = text.partition(",")
    is_decimal = comma and whole.lstrip("+-").isdecimal() and fraction.isdecimal()
    model.update_cell_with_text(page, row, column, f"{whole}.{fraction}" if is_decimal else text)


def _moved(formula: Formula) -> str:
    text = f"={formula.text[:LONGEST]}"
    if formula.origin == formula.place:
        return text
    from openpyxl.formula.tokenizer import TokenizerError
    from openpyxl.formula.translate import Translator, TranslatorError

    rows, columns = (here - there for here, there in zip(formula.place, formula.origin, strict=True))
    try:
        return Translator(text, "A1").translate_formula(row_delta=rows, col_delta=columns)
    except (TokenizerError, TranslatorError, IndexError):
        return "=#REF!"


def _result(model: ironcalc.Model, formula: Formula) -> Raw | None:
    value = model.get_cell_value(formula.page, *formula.place)
    if model.get_cell_type(formula.page, *formula.place) == ironcalc.CellType.ErrorValue:
        return None if value in _ENGINE_FAILURES else Raw(str(value), Holds.ERROR)
    if isinstance(value, bool):
        return Raw(str(value).upper())
    return formula.display(value) if isinstance(value, float) else Raw.of(value)
