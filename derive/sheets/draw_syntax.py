"""The words of a `draw` line: what is drawn, then its parts between commas."""

import re
from collections.abc import Container, Iterator

from derive.errors import DeriveError, Span, closest, did_you_mean
from derive.frozen import frozen
from derive.language.names import NAME
from derive.sheets.clauses import between_commas, find_word, outermost, trimmed
from derive.units import spelling
from derive.words import joined, say

MAX_PARTS = 60
SUPPORTS = ("pin", "roller", "fixed", "hinge", "free")
USAGE = {
    "section": "draw section b by D, bars 4-D22 at 60 mm, bars 4-D25 at d, stirrup 2-D10@150",
    "beam": "draw beam pin, L, roller, load w, load P at a",
}
# Each way to write a part: its words, where … is an expression, and an example.
_FORMS = {
    "section": {
        "… by …": "b by D",
        "flange … by …": "flange B by t",
        "bars … at …": "bars 4-D22 at d",
        "bars … of … at …": "bars 4 of 20 mm at d",
        "stirrup …": "stirrup 2-D10@150",
        "cover …": "cover 40 mm",
    },
    "beam": {
        "…": "L",
        "load …": "load w",
        "load … at …": "load P at a",
        "load … on span …": "load w on span 2",
        "load … from … to …": "load w from a to b",
        "load … to …": "load w_1 to w_2",
        "load … to … on span …": "load w_1 to w_2 on span 2",
        "load … to … from … to …": "load w_1 to w_2 from a to b",
        "moment … at …": "moment M at a",
    },
}
_ALSO = {"bar": "bars", "stirrups": "stirrup", "pinned": "pin"}


@frozen
class Clause:
    """`form` is one of the ways to write a part, or a support. `values` has a span for each of its expressions."""

    form: str
    values: tuple[Span, ...]
    span: Span


@frozen
class DrawLine:
    """`unit` is that of the dimensions."""

    subject: str
    clauses: tuple[Clause, ...]
    unit: str | None


def read_draw(text: str, names: Container[str]) -> DrawLine:
    outer, unit = outermost(text), None
    if (arrow := outer.find("->")) >= 0:
        if not (written := text[arrow + 2 :].strip()):
            raise DeriveError(say("nothing follows ->"), say("Write the unit of the dimensions, as in -> mm."))
        unit, outer = spelling.checked(written.strip("[]"), (arrow + 2, len(text))), outer[:arrow]
    head = re.match(rf"draw +({NAME})", outer)
    assert head
    if (subject := head[1]) not in USAGE:
        hint = joined("\n", [did_you_mean(subject, USAGE, say("Draw a section or a beam.")), *USAGE.values()])
        raise DeriveError(say("cannot draw {}", subject), hint, marks=[(head.span(1), "")])
    spans = between_commas(outer, head.end(), len(outer))
    if len(spans) > MAX_PARTS:
        raise DeriveError(
            say("a drawing is over the limit of {} parts", MAX_PARTS), say("Split it into several drawings.")
        )
    return DrawLine(subject, tuple(_clause(outer, span, subject, names) for span in spans), unit)


def _clause(outer: str, span: Span, subject: str, names: Container[str]) -> Clause:
    start, end = span
    if start == end:
        raise DeriveError(say("a part of the {} is missing", subject), say("Write it as in {}", USAGE[subject]))
    forms, first = _FORMS[subject], re.compile(rf"({NAME})(?: +(?![ *+/^])|$)").match(outer, start, end)
    word = _ALSO.get(first[1], first[1]) if first else ""
    is_alone = first is not None and first.end() == end
    if subject == "beam" and is_alone and word in SUPPORTS:
        return Clause(word, (), span)
    heads = [*dict.fromkeys(form.split()[0] for form in forms if form[0] != "…")]
    head = word if word in heads and not (is_alone and word in names) else ""
    if first and head:
        start = first.end()
    words = list(_joining_words(outer, start, end))
    form = " ".join([head, "…", *(f"{' '.join(each[0].split())} …" for each in words)]).strip()
    starts, ends = (start, *(each.end() for each in words)), (*(each.start() for each in words), end)
    values = tuple(trimmed(outer, *each) for each in zip(starts, ends, strict=True))
    known = [*heads, *(SUPPORTS if subject == "beam" else ())]
    if first and not head and word not in names and (meant := closest(word, known)) and word not in known:
        raise DeriveError(
            say("a {} has no part {}", subject, word), say("Did you mean {}?", meant[0]), marks=[(first.span(1), "")]
        )
    if form not in forms or any(low == high for low, high in values) or (word in SUPPORTS and word not in names):
        examples = [example for each, example in forms.items() if each.startswith(head)]
        hint = say("Write {}.", joined(say("; or "), examples)) if head else say("Write it as in {}", USAGE[subject])
        raise DeriveError(say("cannot read this part of the {}", subject), hint, marks=[(span, "")])
    return Clause(form, values, span)


def _joining_words(outer: str, start: int, end: int) -> Iterator[re.Match[str]]:
    while found := find_word("by|at|of|from|to|on +span", outer, start, end):
        yield found
        start = found.end()
