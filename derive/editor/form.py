"""A sheet's inputs as a form. Each box of it is one span of the text, and the page changes nothing else."""

import re
from collections.abc import Iterator
from contextlib import suppress

from derive.editor.answers import Json, translated
from derive.editor.source import Source
from derive.editor.unit_lists import units_like
from derive.errors import DeriveError
from derive.language.statements import Assignment, Line, code_of, names_defined, parse_statement
from derive.language.tree import Call, Compare, ListOf, Name, Node, String, is_literal, walk
from derive.program.instructions import Program
from derive.sheets.header import TITLE_BLOCK
from derive.typing_forms import QUOTED, fold

_HEADER_LINE = re.compile(r"\s*(\w+)\s*[:：]([ \u3000]?)\s*?(.*?)(?:\s\s+[#＃]\s.*|\s*)")
_HEADING = re.compile(r" {0,3}#{1,6} +(.*?)[ #]*")
_VALUE = re.compile(r"[^=＝]*[=＝]?\s*(.*?)\s*((?:±|\+/-).*)?", re.DOTALL)
_QUANTITY = re.compile(r"(\?|[-+−－]?[\d.．]+(?:[eE][-+]?\d+)?)\s*([^\d\s].*)")
_RULE = re.compile(r"[|:\- ]*-[|:\- ]*")


def form_of(source: Source, program: Program | None) -> list[Json]:
    """Headings, fields and tables in the text's order. Without a `program`, the text alone says what is an input."""
    statements = list(source.statements())
    entries = [*_title_block(source), *_headings(source), *_tables(source, statements)]
    names = {name for line in statements for name in names_defined(line)}
    starts = [line.location.line for line in statements[1:]] + [len(source.lines) + 1]
    for line, following in zip(statements, starts, strict=False):
        defined = names_defined(line) if "=" in fold(line.typed) else []
        if len(defined) == 1 and _is_input(line, defined[0], names, program):
            entries.append(_field(source, line, following, defined[0], program))
    return sorted(entries, key=lambda each: each["line"])


def _is_input(line: Line, name: str, names: set[str], program: Program | None) -> bool:
    if program:
        place = program.inputs[name].location if name in program.inputs else None
        return place is not None and (place.file, place.line) == (line.location.file, line.location.line)
    try:
        statement = parse_statement(line, names)
    except DeriveError:  # a value that was mistyped, or that is still to be given
        value = line.location.text.partition("=")[2].strip()
        return bool(re.match(r'[-\[]?[\d?"]', value)) and names.isdisjoint(re.findall(r"[\w']+", value))
    if not isinstance(statement, Assignment):
        return False
    return is_literal(statement.expression) and not (statement.unit or statement.precision)


def _box(source: Source, line: int, span: tuple[int, int], kind: str, **more: object) -> Json:
    return {"kind": kind, "from": source.offset(line, span[0]), "to": source.offset(line, span[1]), **more}


def _field(source: Source, line: Line, following: int, name: str, program: Program | None) -> Json:
    number = last = line.location.line
    for each in range(number, following):
        if source.contexts[each - 1] != "calc":
            break
        last = each if code_of(source.lines[each - 1]).strip() else last
    code = code_of(source.lines[number - 1]).rstrip()
    value = _VALUE.fullmatch(code)
    assert value
    meaning = program.inputs[name].meaning if program else line.comment
    field = {"line": number, "name": name, "typed": re.split("[=＝]", code)[0].strip()}
    if last > number:
        end = source.offset(last, len(code_of(source.lines[last - 1]).rstrip()))
        return field | {"meaning": translated(meaning), "boxes": [_box(source, number, value.span(1), "lines", to=end)]}
    boxes = _boxes(source, number, code, value.span(1), _choices(name, program) if program else {})
    return field | {"meaning": translated(meaning), "boxes": boxes, "after": value[2] or ""}


def _boxes(source: Source, line: int, code: str, span: tuple[int, int], choices: Json) -> list[Json]:
    if quoted := QUOTED.fullmatch(code, *span):
        return [_box(source, line, quoted.span(1), "text", **choices)]
    if quantity := _QUANTITY.fullmatch(code, *span):
        with suppress(DeriveError):  # bars, feet and inches, or a slip
            units = units_like(quantity[2])
            return [
                _box(source, line, quantity.span(1), "number"),
                _box(source, line, quantity.span(2), "unit", choices=list(units), sizes=units),
            ]
    return [_box(source, line, span, "value")]


def _choices(key: str, program: Program) -> Json:
    """A formula's `choices` are all that it takes. What the sheet compares with are only `suggestions`."""
    keys, lang, suggestions = {key}, program.header.lang, list[str]()
    for operation in program.operations:
        names = [name for name, bound in operation.bindings.items() if bound in keys]
        for name in names if operation.formula else ():
            assert operation.formula
            if (symbol := operation.formula.symbols.get(name)) and symbol.choices:
                return {"choices": [symbol.worded(each, lang) for each in symbol.choices]}
        if names and operation.expression:
            if _hands_on(operation.expression, names):
                keys.add(operation.key)
            suggestions += (text for node in walk(operation.expression) for text in _texts_beside(node, names))
    return {"suggestions": list(dict.fromkeys(suggestions))}


def _hands_on(node: Node, names: list[str]) -> bool:
    """To a sub-sheet, under another name, or as one case of an `if`."""
    if isinstance(node, Call) and node.function == "if":
        return any(_hands_on(each, names) for each in node.args)
    return isinstance(node, Name) and node.text in names


def _texts_beside(node: Node, names: list[str]) -> list[str]:
    match node:
        case Compare(_, (Name(name), String(text)) | (String(text), Name(name))) if name in names:
            return [text]
        case Call("lookup", (Name(name), ListOf(items), _)) if name in names:
            return [each.text for each in items if isinstance(each, String)]
    return []


def _header_lines(source: Source) -> range:
    rules = (number for number, line in enumerate(source.lines, 1) if fold(line).strip() in ("---", "..."))
    first, last = next(rules, 0), next(rules, 0)
    return range(first + 1, last) if not "".join(source.lines[: max(first - 1, 0)]).strip() else range(0)


def _title_block(source: Source) -> Iterator[Json]:
    for number in _header_lines(source):
        entry = _HEADER_LINE.fullmatch(source.lines[number - 1])
        if entry and (key := fold(entry[1]).lower()) in ("title", *TITLE_BLOCK):
            box = _box(source, number, entry.span(3), "header", lead="" if entry[2] or entry[3] else " ")
            yield {"line": number, "key": key, "boxes": [box]}


def _headings(source: Source) -> Iterator[Json]:
    header = _header_lines(source)
    for number, (line, context) in enumerate(zip(source.lines, source.contexts, strict=True), 1):
        if context == "prose" and number not in header and (heading := _HEADING.fullmatch(line)):
            yield {"line": number, "heading": heading[1]}


def _tables(source: Source, statements: list[Line]) -> Iterator[Json]:
    """Those whose rows are typed in the sheet."""
    table: Json = {}
    for line in statements:
        number, text = line.location.line, line.location.text
        if not text.startswith("|"):
            yield from [table] if table.get("rows") else ()
            is_table = text.startswith("table ") and not names_defined(line)
            table = {"line": number, "table": line.comment or text.split()[1], "rows": []} if is_table else {}
        elif table and not _RULE.fullmatch(text):
            typed = source.lines[number - 1]
            cells = _cells(typed[: typed.index(line.typed) + len(line.typed)])
            table["rows"].append([_box(source, number, span, "cell") for span in cells])
    yield from [table] if table.get("rows") else ()


def _cells(row: str) -> Iterator[tuple[int, int]]:
    for cell in re.finditer(r"(?<=[|｜])[^|｜]*(?=[|｜])|(?<=[|｜])[^|｜]+$", row):
        start = cell.start() + (len(cell[0]) - len(cell[0].lstrip()) if cell[0].strip() else min(1, len(cell[0])))
        yield start, start + len(cell[0].strip())
