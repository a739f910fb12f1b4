"""One input's column as values in the inner units. Plain numbers are read at once, any other spelling once each."""

import math
import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import field, replace
from itertools import islice
from typing import cast

import numpy as np
import polars as pl

from derive.errors import DeriveError
from derive.evaluate.compiler import value_of
from derive.evaluate.quantities import as_literal, literal_unit, parse_value, require_kind
from derive.frozen import frozen
from derive.language import bars
from derive.language.misreadings import alternating_bars
from derive.language.tree import is_literal
from derive.language.variables import Variable
from derive.notices import Notice
from derive.tables.grid import Grid
from derive.tables.headings import read_unit, tidy, unit_or_none
from derive.tables.numerals import EITHER_WAY, AmbiguousNumber, Decimals
from derive.tables.vocabulary import UNCLEAR, is_lost
from derive.units.descriptions import describe
from derive.units.doubts import unit_doubts
from derive.units.kinds import NUMBER, TEMPERATURE, Dimension
from derive.units.unit import NO_UNIT, Unit, parse_unit
from derive.words import FULL_STOP, Words, say

EMPTY = say("the cell is empty")
_LONGEST_CELL = 100
_LEAST_RUN = 10
_TWO_LINES = re.compile(r"\d\s*\n\s*\d")
_PER_TIME = Dimension(time=-1)
_AS_DRAWN = re.compile(r"""-?[0-9.]+(?:[ -][0-9]+)?(?:/[0-9]| ?(?:ft|°) ?[0-9]|'[ -]*[0-9 /.]+(?:"|''|in)$|['"]$)""")
# Folding would turn 275① into 2751.
_NOTE_MARK = re.compile("[①-⓿㉑-㉟㊱-㊿]")


@frozen
class Column:
    """`cells` spells each value as a sheet would; a bare number is in `unit`.

    A bad cell keeps its text, under which `problems` says what is wrong, and its value is NaN or empty.
    `doubts` are about the units.
    """

    variable: Variable
    unit: Unit
    cells: pl.Series
    values: np.ndarray
    problems: Mapping[str, str] = field(default_factory=dict)
    doubts: tuple[Notice, ...] = ()

    @property
    def bad(self) -> np.ndarray:
        return np.flatnonzero(self.values == "" if self.values.dtype == object else ~np.isfinite(self.values))

    def stated(self, position: int) -> str:
        """One row's value as `--set` would give it."""
        if self.values.dtype == object:
            return self.values[position]
        text = str(self.cells[position : position + 1].cast(pl.String)[0])  # a single-precision 44.6 keeps its digits
        return f"{text} {self.unit.text}".strip() if re.fullmatch(r"[-+0-9.eE]+", text) else text


class CellError(DeriveError):
    """A cell that casts doubt on the whole table."""

    position = 0


def needs_unit(variable: Variable) -> bool:
    """A bare 30 under an angle in degrees would be read as radians."""
    return variable.kind != NUMBER or (variable.unit.is_angle and variable.unit.text != "rad")


def text_column(variable: Variable, cells: pl.Series) -> Column:
    written = cells.fill_nan(None) if cells.dtype.is_float() else cells
    written = written.cast(pl.String).fill_null("")
    distinct = written.unique().to_list()
    folded = np.array([unicodedata.normalize("NFKC", text).strip().strip('"') for text in distinct], dtype=object)
    problems = {text: _lost(text.strip()) for text in distinct if is_lost(text)}
    folded[np.array([text in problems for text in distinct])] = ""
    return Column(variable, NO_UNIT, cells, folded[_codes(written, distinct)], problems)


def _lost(text: str) -> str:
    if text.startswith("="):
        return say("the formula {} has no stored value. Open and save it in Excel.", text[:40])
    return say("the cell holds the error {}", text)


def _codes(cells: pl.Series, distinct: list[str]) -> np.ndarray:
    return cells.cast(pl.Enum(distinct)).to_physical().to_numpy()


def plain_numbers(*columns: pl.Series) -> list[pl.Series]:
    """Null where a cell is anything but a plain number. polars reads the columns side by side."""
    # By way of its digits, so that a single-precision 44.6 does not become 44.599998.
    frame = pl.DataFrame([each.cast(pl.String) if each.dtype == pl.Float32 else each for each in columns])
    return frame.cast(pl.Float64, strict=False).rechunk().get_columns()


def decimals_of(
    grid: Grid, cells: Mapping[int, pl.Series], numbers: Mapping[int, pl.Series], named: str | None
) -> Decimals:
    if named:
        return Decimals.named(named)
    texts = {index: each for index, each in cells.items() if each.dtype == pl.String}
    is_plain = all(numbers[index].null_count() == each.null_count() for index, each in texts.items())
    if is_plain and grid.separator != ";":
        return Decimals()
    return Decimals.of([each.filter(~grid.is_exact(index)) for index, each in texts.items()], grid.separator)


def number_column(
    variable: Variable,
    cells: pl.Series,
    numbers: pl.Series,
    unit: Unit | None,
    decimals: Decimals,
    is_exact: np.ndarray,
) -> Column:
    """`numbers` holds the plain numbers among the cells, and `unit` is the column's own, if it has one.

    A cell that `is_exact` was a number in a workbook, so its point is a decimal point whatever the others have.
    """
    if cells.dtype == pl.String and decimals.point != ".":
        exact = pl.Series(is_exact)
        if decimals.mark == ",":  # a workbook's number with a unit, spelled as the text around it is
            cells = cells.str.replace(".", ",", literal=True).zip_with(exact & numbers.is_null(), cells)
        usual = cells.str.contains(r"^-?[0-9]+(,[0-9]+)?$")
        if decimals.mark != "," or decimals.comma != ",":
            usual = ~cells.str.contains(",", literal=True) & ~cells.str.contains(f"^[-+]?{EITHER_WAY}$")
            usual &= numbers.is_not_null() & (decimals.mark == ".")
        usual = (usual | (exact & numbers.is_not_null())).fill_null(False)
        cells = cells.str.replace(",", ".", literal=True).zip_with(usual, cells)
        numbers = plain_numbers(cells)[0].set(~usual, None)
    bare = unit or (None if needs_unit(variable) else NO_UNIT)
    with np.errstate(over="ignore"):
        values = bare.to_base(numbers.to_numpy()) if bare else np.full(len(cells), np.nan)
    if (is_number := np.isfinite(values)).all():
        return Column(variable, bare or NO_UNIT, cells, values, doubts=unit_doubts(bare.text) if bare else ())
    odd = np.flatnonzero(~is_number)
    written = cells.gather(odd).cast(pl.String).fill_null("")
    distinct = written.unique(maintain_order=True).to_list()
    codes, problems, read = _codes(written, distinct), {}, []
    for code, text in enumerate(distinct):
        try:
            read.append(_read_cell(text, variable, bare, decimals))
        except AmbiguousNumber as error:
            refusal = CellError(error.message, error.hint)
            refusal.position = int(odd[np.argmax(codes == code)])
            raise refusal from None
        except DeriveError as error:
            problems[text] = say("{}{}{}", error.message, FULL_STOP, error.hint) if error.hint else error.message
            read.append((math.nan, text))
    values = values.copy()
    values[odd] = np.array([value for value, _ in read])[codes]
    if cells.dtype == pl.String:
        cells = cells.clone().scatter(odd, pl.Series([text or None for _, text in read], dtype=pl.String).gather(codes))
    units = {text.partition(" ")[2] for value, text in read if math.isfinite(value)} | {bare.text if bare else ""}
    doubts = (notice for unit in map(unit_or_none, sorted(units)) if unit for notice in unit_doubts(unit.text))
    of_bars = (notice for _, text in read if "@" in text for notice in alternating_bars(text))
    return Column(variable, bare or NO_UNIT, cells, values, problems, (*doubts, *islice(of_bars, 1)))


def _read_cell(written: str, variable: Variable, bare: Unit | None, decimals: Decimals) -> tuple[float, str]:
    """A cell's value and its plain spelling."""
    text = tidy(written).lstrip("'")
    if not text or text == "NaN":
        raise DeriveError(EMPTY)
    if is_lost(text):
        raise DeriveError(_lost(text))
    if text.endswith(UNCLEAR):
        shown = Words(text, text.replace(UNCLEAR, "（表示形式のため別の数値に見えます）"))
        raise DeriveError(say("the cell holds {}", shown), say("Give it a plain number format."))
    if _TWO_LINES.search(written):
        raise DeriveError(say("the cell holds several numbers: {}", text[:40]), say("Give each a row of its own."))
    if len(written.strip()) > _LONGEST_CELL or _NOTE_MARK.search(written):
        raise DeriveError(say("cannot read {} as a number", written.strip()[:40]))
    if "D" in text and bars.is_notation(text):
        quantity = bars.as_quantity(text)
        require_kind(variable.name, parse_unit(quantity.unit).dimension, variable.kind, variable.unit, text)
        return float(quantity.text), quantity.label
    if _AS_DRAWN.match(text) and (drawn := _read_as_drawn(text, variable, bare)):
        return drawn
    number, rest = decimals.split(text) or ("", "")
    if number and (fraction := re.fullmatch(r"/ ?([1-9][0-9]*(?:\.[0-9]+)?)", rest)) and variable.kind == NUMBER:
        return _read_fraction(float(number), float(fraction[1]), text, bare)
    if not number or (rest and not re.match(r"[^\W\d]|[%‰°(\[]|/[^\W\d]|1/[^\W\d]", rest)):
        hint = say("For a negative write a minus sign or ▲.") if re.fullmatch(r"\([0-9.,]+\)", text) else ""
        raise DeriveError(say("cannot read {} as a number", text[:40]), hint)
    unit = unit_under(variable, rest) if rest else bare
    if unit is None:
        raise DeriveError(say("{} has no unit, and {} is {}", number, variable.name, kind_in_words(variable)))
    if unit.dimension != variable.kind:
        require_kind(variable.name, unit.dimension, variable.kind, variable.unit, text)
    if not math.isfinite(value := unit.to_base(float(number))):
        raise DeriveError(say("{} is too large", text[:40]))
    if unit == bare:
        return value, number
    return value, f"{number} {unit.text}" if unit.text else repr((bare or NO_UNIT).from_base(value))


def _read_as_drawn(text: str, variable: Variable, bare: Unit | None) -> tuple[float, str] | None:
    """Feet and inches, a fraction of an inch, or degrees and minutes."""
    is_in_inches = bare and bare.text == "in" and re.fullmatch("[0-9 /]+", text)
    with suppress(DeriveError):
        node = parse_value(f"{text} in" if is_in_inches else text)
        if is_literal(node) and (unit := literal_unit(node)).text and unit.dimension == variable.kind:
            number = f"{unit.from_base(cast('float', value_of(node, {}))):.15g}"
            return unit.to_base(float(number)), number if unit == bare else f"{number} {unit.text}"
    return None


def unit_under(variable: Variable, written: str) -> Unit:
    """A unit as `--set` takes it for this input: K as a temperature, and rpm as turns where the sheet has rad/s."""
    unit = read_unit(written)
    if variable.kind == TEMPERATURE and unit.text == "K":
        return parse_unit("degK")
    if unit.dimension == variable.kind == _PER_TIME:
        one = as_literal(variable.name, f"1 {unit.text}", variable.kind, variable.unit)
        return replace(unit, scale=cast("float", value_of(one, {})))
    return unit


def _read_fraction(above: float, below: float, text: str, bare: Unit | None) -> tuple[float, str]:
    """A slope or a drift such as 1/50 is a plain ratio, whatever the column's unit."""
    if bare is None or bare.text == "deg" or (bare.scale != 1 and below < _LEAST_RUN):
        unit = bare.printed if bare else "deg"
        raise DeriveError(
            say("{} could be a plain ratio or a fraction of 1 {}", text, unit),
            say("Write it in decimals, with a unit."),
        )
    number = repr(above / below) if bare.scale == 1 else f"{bare.from_base(above / below):.15g}"
    return bare.to_base(float(number)), number


def kind_in_words(variable: Variable) -> str:
    return (
        say("an angle") if variable.unit.is_angle and isinstance(variable.kind, Dimension) else describe(variable.kind)
    )
