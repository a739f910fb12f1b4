"""A drawing as a program holds it. What cannot be built is said in its caption, and as a warning."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache

from derive.evaluate.arithmetic import Dynamic, Values
from derive.frozen import frozen
from derive.models.figures import Figure, Undrawn
from derive.models.outcomes import Outcome
from derive.notices import Notice
from derive.program.beam_drawing import beam_of
from derive.program.drawing_parts import Part, Reading
from derive.program.execution import execute, given_values
from derive.program.instructions import Given, Operation, Program, Watch
from derive.program.section_drawing import section_of
from derive.units.unit import Unit
from derive.words import Words

_MOST_FAULTS = 4


@frozen
class Drawing:
    """`subject` is section or beam. `steps` work out the expressions of its line, with the values in `program`."""

    subject: str
    title: Words
    unit: Unit
    parts: tuple[Part, ...]
    program: Program
    steps: tuple[Operation, ...]

    def curve(self, values: Values, outcomes: Mapping[str, Outcome], givens: Sequence[Given] = ()) -> Figure:
        known = execute(self.program, {**values, **given_values(self.program)}, self.steps).values
        figure, faults = self.shaped(known, givens)
        if not faults:
            return figure
        return replace(figure, title=Words(f"{self.title.en} ({faults.en})", f"{self.title.ja}（{faults.ja}）"))

    def shaped(self, values: Values, givens: Sequence[Given] | None) -> tuple[Figure, Words]:
        reading = Reading(values, givens, self.unit)
        figure = (section_of if self.subject == "section" else beam_of)(self.parts, reading, self.title)
        faults = list(dict.fromkeys(reading.faults))
        faults[_MOST_FAULTS:] = [Words.same("…")] if faults[_MOST_FAULTS:] else []
        said = Words("; ".join(each.en for each in faults), "。".join(each.ja for each in faults))
        return figure or Undrawn(self.title), said


@frozen
class DrawingWatch(Watch):
    drawing: Drawing

    def notice(self, values: Values) -> Notice | None:
        _, faults = self.drawing.shaped(values, None)
        text = Words(f"In the drawing, {faults.en}. Check its values.", f"図で、{faults.ja}。値を確認する。")
        return replace(self.general, text=text) if faults else None

    def rows(self, values: Values) -> Dynamic:
        import numpy as np

        from derive.program.drawing_screen import plainly_possible
        from derive.program.row_values import row_of

        drawing, own = self.drawing, {key: values[key] for key in self.keys}
        flagged = ~plainly_possible(drawing.subject, drawing.parts, Reading(own, None, drawing.unit))
        cells = [cell for value in own.values() for cell in (value if isinstance(value, tuple) else (value,))]
        for cell in map(np.asarray, cells):  # a row that has failed has no drawing
            flagged = flagged & (
                np.isfinite(cell) if cell.dtype.kind == "f" else np.not_equal(cell, np.array("", object))
            )
        flagged, asked = np.atleast_1d(flagged), cache(lambda row: self.notice(dict(row)) is not None)
        for position in np.flatnonzero(flagged).tolist():
            flagged[position] = asked(tuple(row_of(own, position).items()))
        return flagged
