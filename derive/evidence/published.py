"""Numbers that a source prints, recomputed and compared within their printed rounding."""

import re
import statistics
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from derive.catalogue.declarations import Declaration, Source
from derive.catalogue.glossary import line_of
from derive.catalogue.library import Library
from derive.catalogue.yaml_files import Entries, load_yaml, words_of
from derive.errors import DeriveError, Location, did_you_mean, located
from derive.evaluate.quantities import display_unit, parse_value
from derive.evidence.row_values import Basis, RowValues, base_values
from derive.evidence.source_tables import read_rows
from derive.frozen import frozen
from derive.language.names import canonical
from derive.language.parser import parse_span
from derive.language.tree import Negate, Node, Number, names_in, walk
from derive.models.registry import compiled_chain
from derive.units.descriptions import describe
from derive.units.kinds import NUMBER, Dimension, Kind, Series
from derive.units.unit import NO_UNIT, Unit, parse_unit
from derive.units.vocabulary import is_firm
from derive.words import NO_WORDS, Words, say

# In the order in which `derive check` counts them. Only `failed` fails it.
OUTCOMES = ("reproduced", "inferred", "fitted", "erratum", "known", "failed", "circular", "arithmetic", "rough")
# Two printed digits allow at most this share either way. Anything wider would let a wrong formula pass.
_WIDEST_ROUNDING = 0.05
# A number printed as 0.5 still tests a formula that gives 0.5000.
_EXACT = 1e-3
_ROUNDED_CELLS = Words(
    "It is listed as an erratum, but the rounding of the numbers that it is worked out from explains the difference.",
    "誤記として登録されているが、もとの数値の丸めで説明できる差である。",
)


@frozen
class Comparison:
    """One printed number beside ours, both in `unit`. A `measured` one is a test result, which nothing must match."""

    entry: str
    label: str
    title: Words
    cite: str
    formulas: tuple[str, ...]
    printed: str
    computed: float
    unit: Unit
    outcome: str
    reason: Words
    location: Location

    @property
    def name(self) -> str:
        return f"{self.entry} {self.label}".strip()


def _last_digit(printed: str) -> float:
    return float(Decimal(1).scaleb(int(Decimal(printed).as_tuple().exponent)))


def within_rounding(printed: str, computed: float, step: float | None = None) -> bool:
    return abs(computed - float(printed)) <= (step or _last_digit(printed)) / 2 * (1 + 1e-9)


def published_values(source: Source, library: Library) -> list[Comparison]:
    """Every comparison in the source's published.yaml, those with tests (`measured`) among them."""
    if source.folder is None or not (path := source.folder / "published.yaml").exists():
        return []
    comparisons: list[Comparison] = []
    calls = RowValues(source, library)
    for name, entry in load_yaml(path, "published").items():
        with located(name.location):
            comparisons += _compare_entry(str(name), entry, calls)
    return comparisons


def example_comparison(source: Source, formula: Declaration, library: Library) -> Comparison | None:
    if (example := formula.example) is None:
        return None
    with located(example.location):
        compiled = compiled_chain(source, formula, example.inputs, library, warns=False)
        value = compiled.value(base_values(source, example.inputs))
        kind = formula.result.kind
        if isinstance(kind, Series):  # the example gives the last of the list
            kind, value = kind.element, value[-1]
        if isinstance(kind, Dimension):
            printed, unit = _printed(example.gives, kind)
            computed = unit.from_base(value)
            matches = within_rounding(printed, computed)
        else:
            printed, unit, computed = example.gives, NO_UNIT, float("nan")
            if formula.is_rule and printed not in ("OK", "NG"):
                raise DeriveError(say("a rule cannot give {}", printed), say("Write gives: OK or gives: NG."))
            matches = printed == (("OK" if value else "NG") if formula.is_rule else value)
    outcome = "reproduced" if matches else "failed"
    name, title, cite, place = formula.name, formula.title, formula.cite, example.location
    return Comparison(name, "example", title, cite, (formula.id,), printed, computed, unit, outcome, NO_WORDS, place)


def _printed(text: str, kind: Kind) -> tuple[str, Unit]:
    try:
        node: Node | None = parse_value(text)
    except DeriveError:
        node = None
    number = node.operand if isinstance(node, Negate) else node
    if not isinstance(number, Number):
        raise DeriveError(
            say("{} is not a printed number", text), say("Write the number with its unit, such as 298 kN*m.")
        )
    if not number.unit and kind != NUMBER:
        message = say("{} needs a unit: the value is {}", text, describe(kind))
        raise DeriveError(message, say("Add it to the number or to its column."))
    return ("-" if number is not node else "") + number.text, display_unit(number.unit, kind)


def _compare_entry(name: str, entry: Entries, calls: RowValues) -> Iterator[Comparison]:
    if ("printed" in entry) == ("measured" in entry):
        raise DeriveError(say("{} needs either printed or measured", name), say("Name a column, or give the number."))
    target = str(entry.get("printed") or entry["measured"])
    column, shared = canonical(target), {canonical(key): str(value) for key, value in entry.get("inputs", {}).items()}
    stated_at = entry.key_location("printed" if "printed" in entry else "measured")
    rows = read_rows(calls.source, entry["table"]) if "table" in entry else [(stated_at, {column: target})]
    names = {*calls.source.symbols, *shared, *(name for _, row in rows for name in row)}
    place = line_of(entry["value"])
    with located(place):
        tree = parse_span(place.text, 0, len(place.text), {name for name in names if not is_firm(name)})
        formulas = tuple(dict.fromkeys(found[1].id for part in walk(tree) if (found := calls.formula(part))))
    _refuse_idle_inputs(entry, tree, calls, rows)
    labelled = [(next(iter(row.values()), "") if "table" in entry else "", at, row) for at, row in rows]
    for label in (*entry.get("rows", ()), *entry.get("errata", ()), *entry.get("known", ())):
        if label not in (labels := [each for each, _, _ in labelled]) and label != "value":
            message = say("no row is labelled {}", label)
            raise DeriveError(message, did_you_mean(label, labels, say("Use the first cell of a row.")), label.location)
    asked = [each for each in labelled if each[0] in entry.get("rows", [each[0]])]
    chosen = [each for each in asked if "statistic" in entry or column in each[2]]
    if not chosen:
        message = say("the table has no values under {}", target)
        raise DeriveError(message, did_you_mean(column, rows[0][1], say("Name one of its columns.")))
    results, basis = [], Basis()
    for label, at, row in chosen:
        try:
            results.append((label, at, row, *calls.evaluate(tree, shared | row, basis)))
        except DeriveError as error:
            error.message += say(" (row {})", label) if label else ""
            # An error that starts with, or cannot read, one of the row's own cells belongs to that row.
            named = re.match(r"(?:cannot read )?(\w+) = ", error.message)
            error.location = at if label and named and named[1] in row else error.location or place
            raise
    if "statistic" in entry:
        statistic = _statistic(entry["statistic"], [each[3] for each in results], results[0][4])
        results = [("", stated_at, {}, *statistic)]
    agreed = _standing(entry, basis, column)
    for label, at, row, value, kind in results:
        with located(at):
            printed, unit = _printed(row.get(column, target), kind)
        title, cite = words_of(entry["title"]), str(entry["cite"])
        ours = Comparison(name, label, title, cite, formulas, printed, unit.from_base(value), unit, *agreed, at)
        judged = _judged(ours, entry)
        if judged.outcome == "erratum":
            slack = sum(abs(each - value) for each in _with_a_cell_unrounded(tree, calls, shared, row))
            step = _last_digit(printed) + 2 * abs(unit.from_base(value + slack) - ours.computed)
            if within_rounding(printed, ours.computed, step):
                judged = replace(judged, outcome="known", reason=_ROUNDED_CELLS)
        yield judged


def _with_a_cell_unrounded(
    tree: Node, calls: RowValues, shared: dict[str, str], row: dict[str, str]
) -> Iterator[float]:
    """The value with each cell that it names, in turn, greater by half of its last digit."""
    for name in names_in(tree):
        if cell := re.fullmatch(r"(-?[0-9]+(?:\.[0-9]+)?)( .*)?", row.get(name, "")):
            moved = f"{float(cell[1]) + _last_digit(cell[1]) / 2}{cell[2] or ''}"
            with suppress(DeriveError):  # a cell at its bound is exact
                yield calls.evaluate(tree, shared | row | {name: moved}, Basis())[0]


def _refuse_idle_inputs(
    entry: Entries, tree: Node, calls: RowValues, rows: list[tuple[Location, dict[str, str]]]
) -> None:
    """A misspelt optional input, or one that a column hides, would change nothing and go unnoticed."""
    sources = [calls.source, *(found[0] for part in walk(tree) if (found := calls.formula(part)))]
    known = {*names_in(tree), *(name for source in sources for name in (*source.symbols, *source.heirs))}
    for key in entry.get("inputs", {}):
        if (name := canonical(key)) not in known:
            raise DeriveError(
                say("nothing uses the input {}", key), did_you_mean(name, known, say("Remove it.")), key.location
            )
        if all(name in row for _, row in rows):
            raise DeriveError(say("{} is also a column of the table", key), say("Keep one of them."), key.location)


def _statistic(name: str, values: list[float], kind: Kind) -> tuple[float, Kind]:
    if not isinstance(kind, Dimension) or len(values) < 2 or (name.startswith("cv") and sum(values) == 0):
        raise DeriveError(say("cannot take the {} of these values", name), say("It needs two or more rows of numbers."))
    if name.startswith("cv"):
        spread = statistics.pstdev if name == "cv_population" else statistics.stdev
        return spread(values) / statistics.mean(values), NUMBER
    return {"mean": statistics.mean, "min": min, "max": max}[name](values), kind  # type: ignore[operator]


def _standing(entry: Entries, basis: Basis, column: str) -> tuple[str, Words]:
    """What an agreement would be worth, and why. A label can lower it, and never raises it."""
    label = next((key for key in ("circular", "fitted", "inferred") if key in entry), "")
    reason = words_of(entry.get(label))
    if label == "circular" or column in basis.names:
        return "circular", reason
    if not basis.formulas:
        return "arithmetic", reason
    if not label and (inferred := next((each for each in basis.formulas if each.status == "inferred"), None)):
        return "inferred", inferred.reason
    return label or "reproduced", reason


def _is_rough(comparison: Comparison, step: float) -> bool:
    printed = float(comparison.printed)
    is_exact = abs(comparison.computed - printed) <= _EXACT * (abs(printed) or step)
    return step / 2 > _WIDEST_ROUNDING * abs(printed) * (1 + 1e-9) and not is_exact


def _judged(comparison: Comparison, entry: Entries) -> Comparison:
    """`comparison` comes with the outcome that it has if it agrees."""
    if "measured" in entry:
        return replace(comparison, outcome="measured")
    step = _last_digit(comparison.printed)
    if "rounded_to" in entry:
        size, unit = _printed(entry["rounded_to"], comparison.unit.dimension)
        step = comparison.unit.from_base(parse_unit(unit.text).to_base(float(size))) or step
    matches, is_rough = within_rounding(comparison.printed, comparison.computed, step), _is_rough(comparison, step)
    for key, outcome in (("errata", "erratum"), ("known", "known")):
        if listed := entry.get(key, {}).get(comparison.label or "value"):
            with located(listed.location):
                ours, unit = _printed(listed["ours"], comparison.unit.dimension)
            # A listed difference pins our value too, or it would excuse any result.
            pinned = within_rounding(ours, unit.from_base(comparison.unit.to_base(comparison.computed)))
            if (agrees := matches and not is_rough) or not pinned:
                cause = say("it matches the printed value") if agrees else say("ours is recorded as {}", listed["ours"])
                return replace(comparison, outcome="failed", reason=say("listed under {}, but {}", key, cause).words)
            return replace(comparison, outcome=outcome, reason=words_of(listed["reason"]))
    if not matches:
        return replace(comparison, outcome="failed", reason=NO_WORDS)
    if is_rough and comparison.outcome not in ("circular", "arithmetic"):
        return replace(comparison, outcome="rough")
    return comparison
