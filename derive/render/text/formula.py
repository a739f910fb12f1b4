"""A formula described in plain text: its symbols, its ranges and its source."""

from collections.abc import Iterator, Mapping

from derive.catalogue.chain import find_chain
from derive.catalogue.declarations import Declaration, Source, Symbol, Table, cite_words
from derive.catalogue.library import Library
from derive.language.unparse import unparse
from derive.render.text.steps import row_text
from derive.render.text.terminal import aligned
from derive.render.view.references import restatement_notes
from derive.render.view.step import equation_lines
from derive.render.view.wording import wording
from derive.words import Words, filled

_MOST_CHOICES_IN_LINE = 8


def _formerly(names: tuple[str, ...], lang: str) -> str:
    return Words(f" (formerly {', '.join(names)})", f"（旧名 {'、'.join(names)}）").get(lang) if names else ""


def described(source: Source, formula: Declaration, library: Library, lang: str) -> Iterator[str]:
    phrases, chain = wording("report", lang), find_chain(source, formula)
    yield from (f"{formula.id}: {formula.title.get(lang)}{_formerly(formula.formerly, lang)}", "")
    yield f"  {row_text(equation_lines(formula, lang, float('inf'), flat=True)[0])}"
    if table := formula.table:
        yield from ("", *aligned(list(_table_rows(table, formula.result, lang)), "  "), "")
    else:
        yield from (f"  {formula.text}", "")
    optional = [
        name for step in chain.steps for name in step.range_inputs if name not in (*chain.missing, *chain.defaults)
    ]
    rows, apart = [], {}
    for name in dict.fromkeys(
        [*([] if formula.is_rule else [formula.result.name]), *chain.missing, *chain.defaults, *optional]
    ):
        symbol = source.symbols[name]
        unit = " | ".join(symbol.choices) or symbol.unit.printed
        if formula.table and symbol is formula.table.keys[0]:
            unit = ""
        elif any(map(symbol.other_spellings, symbol.choices)) or len(symbol.choices) > _MOST_CHOICES_IN_LINE:
            unit, apart[name] = "", [symbol.spelled_out(each, lang) for each in symbol.choices]
        remark = (
            f" ({phrases['from_default'].replace('{}', unparse(chain.defaults[name]))})"
            if name in chain.defaults
            else ""
        )
        meaning = symbol.meaning.get(lang) + _formerly(symbol.formerly, lang)
        rows.append([name, unit or "–", meaning + (phrases["optional"] if name in optional else remark)])
    yield from aligned(rows, "  ")
    for name, choices in apart.items():
        yield from ("", name, *(f"  {each}" for each in choices))
    if behind := chain.steps[:-1] or tuple(library.find(used)[1] for used in formula.uses):
        yield from ("", phrases["uses"])
        yield from aligned([[cite_words(step.cite).get(lang), step.text] for step in behind], "  ")
    if ranges := dict.fromkeys(unparse(condition) for step in chain.steps for condition in step.valid):
        yield from ("", phrases["valid_range"], *(f"  {condition}" for condition in ranges))
        yield from dict.fromkeys(f"  {step.valid_note.get(lang)}" for step in chain.steps if step.valid_note)
    if source.name:
        yield from ("", phrases["source"], *(f"  {line}" for line in _provenance(source, chain.steps, phrases, lang)))
    if formula.note:
        yield f"  {formula.note.get(lang)}"
    if example := formula.example:
        inputs = " ".join(f'{name}="{value}"' for name, value in example.inputs.items())
        yield from ("", phrases["example"], f"  derive eval {formula.id} {inputs}", f"  → {example.gives}")


def _table_rows(table: Table, result: Symbol, lang: str) -> Iterator[list[str]]:
    """A row's other spellings come last, since they can be long."""
    key, unit = table.keys[0], table.unit.printed and f"[{table.unit.printed}]"
    yield [key.name, *([table.keys[1].worded(each, lang) for each in table.columns] or [result.name]), unit]
    for row, cells in table.rows.items():
        yield [key.worded(row, lang), *(cell or "–" for cell in cells), key.besides(row, lang).strip()]


def _provenance(source: Source, steps: tuple[Declaration, ...], phrases: Mapping[str, str], lang: str) -> Iterator[str]:
    formula = steps[-1]
    edition = formula.edition or source.edition
    dated = filled(phrases["in_place"], edition.get(lang)) if edition else ""
    yield f"{source.citation.get(lang)} {cite_words(formula.cite).get(lang)}".rstrip() + dated
    if source.read_from:
        yield source.read_from.get(lang)
    if formula.status != "printed":
        yield phrases["colon"].join(filter(None, (phrases[formula.status], formula.reason.get(lang))))
    if restated := [step for step in steps if step.status == "restated"]:
        yield from restatement_notes(source, restated, phrases, lang)
        yield filled(phrases["not_checked"], (source.short or source.title).get(lang))
