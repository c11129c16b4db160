"""What a heading means, whichever language, case ending or abbreviation it is written in.

A heading becomes a set of terms: `Исправленные Δx, м`, `dx випр.` and `Adjusted Δx` are all
{adjusted, Δ, x}. A word that is not listed here stands for itself, cut to its stem.
"""

import math
import re
import unicodedata
from functools import lru_cache

from translations import LANGUAGES, Words, speaking

Terms = frozenset[str]

# A spelling that ends in a hyphen is the beginning of a word; the others are whole. A word may be two terms.
_SPELLINGS = {
    "adjusted": "испр- уравн- увяз- ув ур випр- виправ- урівн- зрівн- adj- corrected balanced",
    "correction": "попр- δ v adjustm- corr corrn correction corrections",
    "limit": "доп допуст- допуск- гранич- предел- lim limit- allow- permiss- permit- toleran- tol",
    "mean": "ср сред- сер серед- mean average avg av",
    "sum": "Σ сумм- сума суми итог- всего разом всього sum sums total totals",
    "theory": "теор- theor- required should expected",
    "misclosure": "f невяз- нев misclos- misc closing closure err error",
    "control": "контрол- провер- перевір- control check checks",
    "azimuth": "α дир дирек- азимут- azimuth- az wcb",
    "bearing": "r румб- bearing-",
    "quadrant": "четв- чв чверт- назв- quad-",
    "angle": "β угол угл- кут кута кути кутів кутов- angle- angular ang",
    "slope": "ν наклон- нахил- slope",
    "Δ": "Δ приращ- прирост- приріст- increment-",
    "h": "h превыш- перевищ- rise fall",
    "H": "H отм отмет- познач- відміт- высот- висот- height- elevat- elev rl",
    "d": "d длин- довжин- пролож- проклад- расст- відстан- мера length- dist-",
    "forward": "пр прям- fwd forward",
    "back": "обр обрат- зв зворот- зад задн- back- bs",
    "fore": "перед- fore foresight- fs",
    "black": "ч чер черн- чор чорн- bl black",
    "red": "кр крас- черв- red",
    "Δ x": "lat latitude-",
    "Δ y": "dep departure-",
    "x": "northing- north абсцис-",
    "y": "easting- east ординат-",
    "horizon": "ги гп гі hi hpc горизонт collimat- horizon",
    "side": "is промеж- проміж- intermed-",
    "cut": "выем- виїм- cut",
    "fill": "насып- насип- fill",
    "perimeter": "периметр- perimeter",
    "absolute": "абс абсол- линейн- лінійн- abs absolute linear",
    "relative": "отн относ- відн віднос- rel relative precision accuracy",
    "function": "sin cos tg tan ctg рад радиан- rad radian-",
    "point": "no номер- точ- вершин- пункт- point- vertex",
    "picket": "пк пикет- пікет- picket-",
    "": "ft м мм км см га m mm km cm ha по на от до из за від the of to by on at in from and коорд- coord- "
    "выч- обч- computed calculated observed изм измер- вим вимір- measured практ- факт- "
    "гр град- мин хв сек deg min sec",
}
_WHOLE = {word: term for term, words in _SPELLINGS.items() for word in words.split() if not word.endswith("-")}
_STEMS = {word[:-1]: term for term, words in _SPELLINGS.items() for word in words.split() if word.endswith("-")}
# Headings that differ in one of these name different things, however alike they are otherwise.
_DECISIVE = frozenset(
    {"adjusted", "correction", "limit", "mean", "theory", "azimuth", "function", "Δ", "x", "y"}
    | {"sum", "back", "fore", "red", "cut", "fill", "horizon", "relative", "misclosure"}
)
# Alone, each of these speaks of a misclosure.
_OF_A_MISCLOSURE = frozenset({"limit", "absolute", "relative"})
_PHRASES = [
    (re.compile(phrase, re.IGNORECASE), word)
    for phrase, word in (
        (r"(height|level|elevation)\s+diff\w*", "h"),
        (r"reduced\s+level|\br\.l\b", "H"),
        (r"(height|horizon)\s+of\s+(the\s+)?(instr|collim)\w*|горизонт\s+(инстр|інстр|приб|прил)\w*|\bh\.i\b", "HI"),
        (r"whole[\s-]+circle\s+bearing|w\.c\.b|(дир\w*)\.?\s+(угол|угл|кут)\w*", "α"),
        (r"(?<=[βxyху])\s?пр\b", ""),  # “practical”, not “forward”
        (r"\bf\s?b\b", "fβ"),
        (r"\bf\s?[sp]\b", "f abs"),
        (r"(ма[єю]\w*|повинн\w+|должн\w+)\s+б[уы]т\w+", "theory"),
        (r"^\W*max\W*$", "limit"),
        (r"(?<=\w)\s*[-−–+]\s*Σ", " control Σ"),  # one sum set against another
        (r"(?-i:(?<=[a-zΔδ])\.? ?N\b)", " x"),  # north and east, as in ΔN and corr. E
        (r"(?-i:(?<=[a-zΔδ])\.? ?E\b)", " y"),
        (r"\bd +(?=[xyху]\b)|\bd(?=[xyhlvху]\b)", "Δ"),
        (r"\bv(?=[xy]\b)", "δ"),
    )
]
_LATIN_TWINS = str.maketrans("АВСЕНКМОРТХУхуасеор", "ABCEHKMOPTXYxyaceop")
_ENDINGS = "аеиіїоуыюяьs"
_RUN = re.compile(r"[Α-ω]|[A-Za-z]+|[А-яЁёІіЇїЄєҐґ]+|\d+")
_SIGNS = str.maketrans({"∆": "Δ", "∑": "Σ", "_": "", "'": "", "’": "", "ʼ": "", "ё": "е"})


@lru_cache(maxsize=4096)
def terms(heading: str) -> Terms:
    text = re.sub(r"(?<=\w\w)_", " ", unicodedata.normalize("NFKC", heading)).translate(_SIGNS)
    text = re.sub(r"(?<=[а-яії])-\s*(?=[а-яії])", "", text)  # a word broken over two lines
    text = re.sub(r"=(?:[^,\n]|,\d)*", "", text)  # a formula after the symbol
    for phrase, word in _PHRASES:
        text = phrase.sub(word, text)
    found = frozenset(term for run in _RUN.findall(text) for some in _terms_of(run) for term in some.split())
    return found | {"misclosure"} if found and found <= _OF_A_MISCLOSURE else found


def in_every_language(*words: Words) -> list[Terms]:
    found = []
    for language in LANGUAGES:
        with speaking(language):
            found.append(terms("\n".join(map(str, words))))
    return found


@lru_cache(maxsize=16384)
def likeness(found: Terms, wanted: Terms) -> float:
    """0 to 1."""
    shared = len(found & wanted)
    return shared and shared / math.sqrt(len(found) * len(wanted)) * 0.4 ** len((found ^ wanted) & _DECISIVE)


def _terms_of(run: str) -> list[str]:
    if len(run) == 1:
        return [_letter(run)]
    word = run.lower()
    if (known := _known(word)) is not None:
        return [known]
    if word[1:] in ("i", "x", "y", "h"):  # H_i, f_x
        return [_letter(run[0]), word[1:].replace("i", "")]
    # A symbol and its subscript in one alphabet, as in Hиспр or hmean.
    if (run[0].isascii() or run[0] in "НХУ") and len(run) > 2 and (subscript := _known(word[1:])):
        return [_letter(run[0]), subscript]
    return [run.upper().translate(_LATIN_TWINS) if len(run) == 2 else word[:5].rstrip(_ENDINGS) or word]


def _known(word: str) -> str | None:
    stems = (_STEMS[word[:size]] for size in range(min(len(word), 10), 2, -1) if word[:size] in _STEMS)
    return _WHOLE[word] if word in _WHOLE else next(stems, None)


def _letter(letter: str) -> str:
    if letter in "всикозійам":  # prepositions, and metres
        return ""
    letter = letter.translate(_LATIN_TWINS)
    letter = letter.lower() if letter in "XYDF" else letter
    return _WHOLE.get(letter, letter)
