"""Whether a name of two words begins with the given name, as Moodle and some students write it."""

import re

_GIVEN = re.compile(
    """[аео]л[еє]кс(андр|ей|ій)а?|анатол[иі]й|андр(ей|ій)|антон|арт([её]м|ур)|богдан|борис|вадим|валентина?|валер[иі][йя]
    |васил(ий|ь)|в[иі]ктор([иі]я)?|в[иі]тал[иі]й|в(ла|оло)димир|владислава?|в'?ячеслав|геннад[иі]й|георг[иі]й|гл[еі]б
    |григор[иі]й|дани(ил|л|ло|ла)|денис|дмитр(ий|о)|[еє]вген([иі][йя])?|[еє]гор|захар|[иі]ван|[иі]гор[ь]?|илья|ілля
    |кирил[ло]|константин|костянтин|лев|леон[иі]д|максим|марк|матв(ей|ій)|миха(ил|йло)|микола|[нм]икита|николай|назар|олег
    |пав(ел|ло)|п[её]тр|петро|роман|руслан|сем[её]н|серг(ей|ій)|стан[иі]слав|степан|тарас|тимоф(ей|ій)|тимур|ф[её]дор
    |юр[иі]й|ярослава?|ал[иі]на|ал[иі]са|ал[её]на|алла|анастас[иі]я|ангел[иі]на|г?анна|арина|варвара|в[еі]ра|верон[иі]ка
    |галина|дар(ья|'я|ина|ія)|д[иі]ана|е?катерина|[ео]лена|[еє]лизавета|[иі]нна|[иі]рина|кар[иі]на|[кх]ристина|ксен[иі]я
    |любовь?|людмила|маргарита|марина|мар[иі]я|мар'яна|над(ежда|ія)|натал(ья|[иі]я)|н[иі]на|оксана|ольга|пол[иі]на
    |св[еі]тлана|соф(ья|[иі]я)|т(атьяна|етяна)|уль?яна|юл[иі]я|яна|alex(ander)?|ali(ce)?|andr(ew|ei|ey|ii)|anna?|boris
    |daniel|david|dmitr[yi]|elena|emily|emma|george|i[gh]or|ir[iy]na|ivan|james|jane|john|julia|mar(ia|y|k)|michael
    |mohamm[ae]d|natalia|ole[gh]|olena|ol[gh]a|paul|peter|robert|sarah?|serge[iy]|sofia|thomas|vera|victor|william""",
    re.IGNORECASE | re.VERBOSE,
)
_SURNAME = re.compile(
    r".{2,}([оеёєії]ва?|[иыі]на?|[сц]ь?к(ий|ая|а)|ко|[уюа]к|ян|дзе|швили|[иы]х|[oe]va?|sk(y|yi|aya)|ko|uk|son)",
    re.IGNORECASE,
)

DOUBTFUL, CERTAIN = 2, 3


def is_given_name(word: str) -> bool:
    """Only the commonest are known."""
    return bool(_GIVEN.fullmatch(word))


def lean(first: str, last: str) -> int:
    """From −3, where the first word is surely the surname, to 3, where the last one is."""
    return _as_surname(last) - _as_surname(first)


def _as_surname(word: str) -> int:
    return -2 if is_given_name(word) else 1 if _SURNAME.fullmatch(word) else 0
