"""A document's record: what it was made from, what came out, and the numbers that its pages show.

schemas/record.schema.json describes it. Every later release must go on reading what is written here.
"""

import hashlib
import json
import re
from base64 import b64encode
from typing import Any

from derive import version
from derive.catalogue.alternatives import suppliers
from derive.language.statements import Precision
from derive.language.unparse import unparse
from derive.language.variables import plainly
from derive.plan.sheet import PlannedSheet
from derive.program.instructions import Given, Operation, Program, SubSheet
from derive.record.formulas import OF_OTHER_FORMULAS, UsedFormulas, has_new_keys, in_full_digits
from derive.record.values import stated_step, stated_value
from derive.sheets.header import TITLE_BLOCK, Header, Revision
from derive.units.kinds import Dimension
from derive.units.systems import unit_system
from derive.words import rewritten, say
from derive.working.worked_sheet import CaseTaken, Check, Input, Step, SubSheetEnd, WorkedSheet, WorkedTable

# A record has the newest format only where a reader of format 1 would misread it.
FORMAT = 2
HEADER_TEXTS = ("title", *TITLE_BLOCK, "lang")
# A record that names none of these means what reports were before each could be set.
_UNSTATED_PAGES = {"layout": "full", "paper": "A4", "decimal": "point"}

Record = dict[str, Any]

_compact = json.JSONEncoder(ensure_ascii=False).encode


def content(
    calculations: tuple[WorkedSheet, ...], is_book: bool, summary: tuple[PlannedSheet, Record] | None = None
) -> Record:
    """All of a record that does not depend on how the report is drawn. A `summary` comes with the sheet that it ran."""
    files: dict[str, dict[str, str]] = {}
    formulas = UsedFormulas()
    sheets = [_sheet(each, files, formulas) for each in calculations]
    kept = {"summary": {**summary[1], "sheet": _planned(*summary, files, formulas)}} if summary else {}
    sources = formulas.entries()
    return {
        "format": FORMAT if summary or any(each.run for each in calculations) or any(map(has_new_keys, sources)) else 1,
        "version": version.RELEASE,
        **_outcome(calculations, is_book),
        "sheets": sheets,
        **kept,
        "sources": sources,
        "files": files,
    }


def encoded(record: Record) -> bytes:
    """One line for each result, step or file. The fingerprint is of these bytes, so this layout never changes."""

    def spread(value: object, levels: int, indent: str) -> str:
        if not (levels and value and isinstance(value, dict | list)):
            return _compact(value)
        inner = indent + " "
        if isinstance(value, list):
            return f"[{','.join(inner + spread(item, levels - 1, inner) for item in value)}{indent}]"
        lines = (
            f"{inner}{_compact(key)}: {spread(item, 3 if key == 'sheets' and value is record else levels - 1, inner)}"
            for key, item in value.items()
        )
        return f"{{{','.join(lines)}{indent}}}"

    return (spread(record, 2, "\n") + "\n").encode()


def fingerprint(record: bytes) -> str:
    return hashlib.sha256(record).hexdigest()[:16]


def sheet_prefix(record: Record, number: int) -> str:
    """What goes before a place in a sheet. It is empty unless the record is a book's."""
    return f"sheet {number}, " if len(record["sheets"]) > 1 or record["opening"] else ""


def _outcome(calculations: tuple[WorkedSheet, ...], is_book: bool) -> Record:
    results, checks, warnings = {}, [], []
    for number, calculation in enumerate(calculations, 1):
        prefix, sheet = (f"{number}:", {"sheet": number}) if is_book else ("", {})
        for name, item in calculation.named.items():
            results[prefix + name] = stated_value(item.value, item.variable.unit)
        checks += [{**sheet, "step": each.number, "ratio": each.ratio, "ok": each.ok} for each in calculation.checks]
        warnings += [say("sheet {}, {}", number, each) if is_book else each for each in calculation.warnings]
    return {"results": results, "checks": checks, "warnings": warnings}


def _sheet(
    calculation: WorkedSheet, files: dict[str, dict[str, str]], formulas: UsedFormulas, named: str = ""
) -> Record:
    """`named` lists formulas to record beside those of its steps and its text."""
    header, made_from = calculation.header, calculation.files
    attached = {path: _kept(data, files) for path, data in made_from.attachments.items()}
    texts = [made_from.text, named, *(files[key].get("text", "") for key in attached.values())]
    is_call = not (made_from.name or made_from.text)
    return {
        "name": made_from.name,
        "text": None if is_call else _kept(made_from.text.encode(), files),
        "call": _call(calculation.steps[-1]) if is_call and calculation.steps else None,
        "files": attached,
        "header": header_entry(header),
        "sources": formulas.add(calculation, texts),
        "inputs": [_input(each, header.lang) for each in calculation.inputs],
        "steps": [_step(each, header.lang) for each in calculation.steps],
        **({"blocks": _blocks(calculation)} if calculation.run else {}),
    }


def _blocks(calculation: WorkedSheet) -> Record:
    cases, tables, sheets = [], [], [""]
    for item in calculation.items:
        if isinstance(item, SubSheet):
            sheets.append(f"{item.name}: ")
        elif isinstance(item, SubSheetEnd):
            sheets.pop()
        elif isinstance(item, CaseTaken) and not item.letter:
            cases.append(sheets[-1] + " and ".join(plainly(unparse(each)) for each, _ in item.conditions))
        elif isinstance(item, WorkedTable) and item.name:
            stated = [each.name.text for each in item.columns[: item.stated] if each.name.text]
            tables.append({"name": item.name, "rows": list(item.rows), "stated": stated})
    return {"cases": cases, "tables": tables, "lines": _lines(calculation)}


def _lines(calculation: WorkedSheet) -> Record:
    """Each line's code, and whether a step or an input shows it. That of an `if` or a `require` none does."""
    assert calculation.run
    program = calculation.run.program
    printed = {each.variable.location for each in calculation.items if isinstance(each, Input | Step)}
    made = (program.variables[each.key] for each in program.instructions if isinstance(each, Given | Operation))
    lines: Record = {}
    for place in dict.fromkeys(each.location for each in made):
        if place.text and not place.text.startswith("|"):
            is_shown = place in printed and not re.match(r"require\b|.*= *pick ", place.text)
            lines[place.text] = lines.get(place.text, False) or is_shown
    return lines


def header_entry(header: Header) -> Record:
    return {
        **{key: getattr(header, key) for key in HEADER_TEXTS},
        "units": header.units.name,
        "decimals" if header.precision.decimals else "digits": header.precision.count,
        **{key: getattr(header, key) for key, usual in _UNSTATED_PAGES.items() if getattr(header, key) != usual},
        **({"revisions": [list(each) for each in header.revisions]} if header.revisions else {}),
    }


def recorded_header(stated: Record) -> Header:
    texts = {key: stated[key] for key in HEADER_TEXTS}
    texts |= {key: stated.get(key, usual) for key, usual in _UNSTATED_PAGES.items()}
    precision = Precision(stated["decimals"], True) if "decimals" in stated else Precision(stated.get("digits", 4))
    texts["revisions"] = tuple(Revision(*each) for each in stated.get("revisions", ()))
    return Header(**texts, units=unit_system(stated["units"]), precision=precision)


def _planned(sheet: PlannedSheet, summary: Record, files: dict[str, dict[str, str]], formulas: UsedFormulas) -> Record:
    """A sheet that is not worked out: the values that it states for a table's inputs need not give a result."""
    program = sheet.program
    used = [each.formula for each in program.operations if each.formula]
    laws = [sheet.library.find(law)[1] for each in used for law in each.uses]
    if any(f"[{name}" in warning for warning in summary["warnings"] for name in OF_OTHER_FORMULAS):
        used += [other for each in used for other in suppliers(program.sources[each.source], each)]
    named = "\n".join(each.id for each in (*used, *laws))
    entry = _sheet(WorkedSheet(program.header, (), program.sources, sheet.files), files, formulas, named)
    del entry["call"], entry["steps"]
    return entry | {"inputs": set_inputs(program)}


def set_inputs(program: Program) -> list[Record]:
    """The inputs that a run may have changed from the sheet's text: by their value, or by their scatter."""
    changed = (each for each in program.givens if each.origin == "set" or each.scatter)
    return [{"name": program.variables[each.key].name, "key": each.key, **_stated(each)} for each in changed]


def _stated(given: Input | Given) -> Record:
    scatter = {"scatter": unparse(given.scatter)} if given.scatter else {}
    return {"origin": given.origin, "stated": in_full_digits(given.literal), **scatter}


def _kept(data: bytes, files: dict[str, dict[str, str]]) -> str:
    """The key of a file. The sheets of a book or a batch share what they have in common."""
    key = fingerprint(data)
    if key not in files:
        try:
            files[key] = {"text": data.decode()}
        except UnicodeDecodeError:
            files[key] = {"base64": b64encode(data).decode()}
    return key


def _call(last: Step) -> Record:
    unit = last.variable.unit.text if isinstance(last.variable.kind, Dimension) else None
    return {"formula": last.formula.id if last.formula else "", "unit": unit}


def _input(given: Input, lang: str) -> Record:
    variable = given.variable
    return {
        "name": variable.name,
        "key": variable.key,
        "title": variable.meaning.get(lang),
        **_stated(given),
        **stated_value(given.value, variable.unit),
    }


def _step(step: Step, lang: str) -> Record:
    entry = stated_step(step)
    entry |= {"key": step.variable.key, "title": step.variable.meaning.get(lang)}
    column = {"column": step.bindings["#1"]} if "#1" in step.bindings else {}
    entry["uses"] = {operand.name.text: operand.variable.key for operand in step.operands} | column
    if isinstance(step, Check):
        entry |= {"ratio": step.ratio, "printed_ratio": step.printed_ratio, "ok": step.ok}
        entry |= {"sheet": step.variable.sheet} if step.variable.sheet else {}
        entry |= {"failing_rows": list(step.failing_rows)} if step.rows else {}
    return entry


def without_place(warning: str) -> str:
    """A recorded warning without its step, its name and its line, which shift when a line is added."""
    return rewritten(warning, _without_place)


def _without_place(warning: str) -> str:
    return re.sub(r" \[[a-z-]+(?:, [^][]*)?\]$", "", warning.partition(": ")[2])
