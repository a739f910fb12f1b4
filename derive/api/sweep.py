"""A sweep as Python holds it."""

from collections.abc import Sequence

from derive.api.batch import Batch
from derive.errors import DeriveError
from derive.files import PathLike
from derive.plan.sheet import PlannedSheet
from derive.render.summaries.sweep import SweepSummary, sweep_curves
from derive.render.summaries.verdicts import summary_wording
from derive.studies.results import results_named
from derive.studies.sweep import WorkedSweep
from derive.words import say

PLOT_EXTENSIONS = (".svg", ".png")


class Sweep(Batch):
    """A batch over every combination of the values."""

    EXTENSIONS = (*Batch.EXTENSIONS, *PLOT_EXTENSIONS)

    def __init__(self, sheet: PlannedSheet, sweep: WorkedSweep) -> None:
        super().__init__(sheet, sweep.worked)
        self._sweep = sweep

    def save(  # type: ignore[override]
        self, *paths: PathLike, show: str | Sequence[str] = (), template: PathLike | None = None
    ) -> None:
        """Write the table (.csv, .xlsx), a plot (.svg, .png) or a report with both (.html, .pdf, .docx, .json).

        `show` names the results to plot; without it, the checks' ratios are.
        """
        program, phrases = self._sheet.program, summary_wording(self._sheet.program.header, template)
        names = results_named(program, [show] if isinstance(show, str) else show)

        def picture(extension: str) -> bytes:
            from derive.render.pictures.plot import plot_bytes

            curves = list(sweep_curves(self._sweep, names, phrases))
            if len(curves) != 1:
                hint = say(
                    "Choose one result with --show, sweep a number first, or write a report, which holds any number."
                )
                raise DeriveError(say("a picture holds one plot, and this sweep has {}", len(curves)), hint)
            return plot_bytes(curves[0], program.header.lang, extension[1:])

        self._write(paths, lambda: SweepSummary(self._sheet, self._sweep, names), template, picture)

    def _summary(self) -> SweepSummary:
        return SweepSummary(self._sheet, self._sweep)

    def __str__(self) -> str:
        summary = self._summary()
        warned = [*self.warnings, summary.verdict(summary.lang)] if self.warnings else []
        return "\n".join([str(summary.section(self._say)), *warned])
