"""What prose quotes between {{ and }}: a name, or an expression of the sheet's names with its unit and precision."""

import re
from dataclasses import replace

from derive.errors import DeriveError, Location, did_you_mean, located
from derive.language.functions import FUNCTIONS
from derive.language.names import NAME, canonical
from derive.language.statements import Assignment, Line, parse_statement
from derive.language.tree import Call, ListOf, Name, substitute, walk
from derive.notices import Notice
from derive.plan.row_links import GATHERS
from derive.plan.state import Planner
from derive.plan.statements import add_statement
from derive.program.instructions import Doubt, Operation, Role
from derive.sheets.prose import Element, Image, Quote
from derive.words import Words, rewritten, say


def plan_quotes(planner: Planner, since: int = 0) -> None:
    """Last of all, since prose may quote what stands below it."""
    for index, each in enumerate(planner.instructions[since:], since):
        if isinstance(each, Element):
            planner.instructions[index] = _planned(each, planner, index + 1)


def _planned(element: Element, planner: Planner, before: int, image: Image | None = None) -> Element:
    """`image` is the drawing whose label this is. A slip there only warns, as the file may have other users."""
    if element.tag != "expression":
        children = tuple(_planned(each, planner, before, element.image) for each in element.children)
        return replace(element, children=children) if children else element
    assert element.location
    typed, place = Element("text", text=element.children[0].text), element.location
    words = {canonical(word) for word in re.findall(NAME, element.text)}
    try:
        if image and re.fullmatch(NAME, element.text):
            return Element("value", text=_known(canonical(element.text), planner), location=place)
        calls = set(re.findall(rf"({NAME})\(", element.text)) & FUNCTIONS.keys()
        if not (image or any(map(planner.defined_at, words)) or calls or "->" in element.text):
            return typed  # another tool's template syntax
        with located(place):
            return _quoted(element.text, planner, place, before)
    except DeriveError as error:
        planner.doubts.append(Doubt(Notice("not-quoted", _not_quoted(typed.text, error, image)), place, before))
        return typed


def _known(name: str, planner: Planner) -> str:
    if name not in planner.names:
        raise DeriveError(
            say("unknown name {}", name), did_you_mean(name, planner.names, say("Define it in a calc block."))
        )
    return name


def _not_quoted(typed: str, error: DeriveError, image: Image | None) -> Words:
    if image:
        text = say("{} in {} is printed as typed, not as a value: {}. {}", typed, image.name, error.message, error.hint)
        return rewritten(text, str.strip).words
    return say(
        "{} is printed as typed, not as a value: {}. Mend it, or put it between backticks to show it as it is.",
        typed,
        error.message,
    ).words


def _quoted(text: str, planner: Planner, place: Location, before: int) -> Element:
    code, key = f"x = {text}", f"{{{{ {text} }}}}"
    statement = parse_statement(Line(replace(place, text=code), code), planner)
    assert isinstance(statement, Assignment)
    for part in walk(statement.expression):
        if isinstance(part, Call) and part.function not in (*FUNCTIONS, *GATHERS, *planner.functions):
            raise DeriveError(say("{} needs a line of its own in a calc block", part.function))
    apart = planner.fork()
    add_statement(apart, replace(statement, name=key))
    [*earlier, step] = apart.instructions[len(planner.instructions) :]
    operations = (each for each in earlier if isinstance(each, Operation) and each.role is Role.HIDDEN)
    columns = {each.key: each.expression for each in operations if isinstance(each.expression, ListOf)}
    if len(earlier) > len(columns) or not isinstance(step, Operation) or step.expression is None:
        raise DeriveError(say("it needs a line of its own in a calc block"))
    moved = {name: columns.get(key, Name(key)) for name, key in step.bindings.items() if name != key or key in columns}
    quote = Quote(substitute(step.expression, moved), apart.variables[key].unit, step.precision)
    planner.doubts += [replace(each, location=place, before=before) for each in apart.doubts[len(planner.doubts) :]]
    return Element("value", text=text, location=place, quote=quote)
