"""A curve drawn by matplotlib, the same bytes each time, with Japanese labels that render."""

import math
import re
from functools import cache
from io import BytesIO
from typing import Any

import numpy as np
from matplotlib import font_manager, style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import ScalarFormatter

from derive.models.outcomes import Axis, Curve, Trace
from derive.record.tokens import DECIMAL_POINT
from derive.render.pictures.callouts import Box, Wanted, along, placed
from derive.render.pictures.fonts import FAMILY, font_files
from derive.typing_forms import fold

# In inches: a little under the text width of an A4 page.
SIZE = (5.6, 3.3)
_COLOURS = ("#1f4e79", "#000000", "#a3401b", "#5b7f3a", "#6b6b6b")
_TINT = "#e8eef5"
# Dashes and markers tell the traces apart on a monochrome printer.
_DASHES = ("-", (0, (6, 1.5)), "-.", ":", (0, (3, 1, 1, 1, 1, 1)))
_MARKERS = "os^Dv"
_STYLE: Any = {
    "font.family": FAMILY,
    "font.size": 9,
    "mathtext.default": "regular",
    "svg.hashsalt": "derive",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "legend.edgecolor": "none",
    "legend.framealpha": 0.85,
    "legend.fontsize": 9,
}
_UNDATED = {
    "svg": {"Date": None, "Creator": None},
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
    "png": {"Software": None},
}


@cache
def _register_font() -> None:
    font_manager.fontManager.addfont(font_files()[0])


def axis_label(axis: Axis, lang: str) -> str:
    return axis.label.get(lang) + (f" [{axis.unit.printed}]" if axis.unit.text else "")


def _typeset(label: str) -> str:
    """A label with `M_u` set as a subscript, and every other character as it is."""
    plain = label.replace("\\", "＼").replace("$", r"\$")
    if "$" in plain:
        return plain
    return re.sub(r"(?<![\w_])([A-Za-zΑ-ω]{1,2})_([A-Za-z0-9,]*[A-Za-z0-9])(?![\w_])", r"\1$_{\2}$", plain)


def curve_bytes(curve: Curve, lang: str, extension: str) -> bytes:
    _register_font()
    with style.context(["default", _STYLE]):  # whatever a user's matplotlibrc says
        output = BytesIO()
        drawn(curve, lang).savefig(output, format=extension, dpi=200, metadata=_UNDATED[extension])
    return output.getvalue()


def drawn(curve: Curve, lang: str) -> Figure:
    # At 72 dots to the inch, a place on the canvas is in points.
    figure = Figure(figsize=SIZE, dpi=72)
    named = sum(bool(trace.label) for trace in curve.traces)
    # Among labelled points a legend could hide one, so it stands above the axes.
    legend_rows = (named + 1) // 2 if curve.callouts else 0
    axes = figure.add_axes((0.13, 0.15, 0.84, 0.81 - 0.06 * legend_rows))
    if curve.shaded:
        axes.axvspan(*map(curve.x.unit.from_base, curve.shaded), color=_TINT, linewidth=0)
    for index, trace in enumerate(curve.traces):
        look: dict[str, object] = {"color": _COLOURS[index % 5], "linestyle": _DASHES[index % 5], "linewidth": 1.4}
        if trace.style == "points":
            look |= {"linestyle": "none", "marker": _MARKERS[index % 5], "markersize": 4.5}
        elif trace.style == "dashed":
            look |= {"color": _COLOURS[-1], "linestyle": "--", "linewidth": 0.9}
        axes.plot(*_shown(trace, curve), **look)  # type: ignore[arg-type]
    axes.set(xlabel=_typeset(axis_label(curve.x, lang)), ylabel=_typeset(axis_label(curve.y, lang)))
    axes.grid(color="#dddddd", linewidth=0.5)
    if labelled := [
        (line, _typeset(trace.label.get(lang)))
        for line, trace in zip(axes.lines, curve.traces, strict=True)
        if trace.label
    ]:
        above: Any = {"loc": "lower right", "bbox_to_anchor": (1, 1), "ncols": 2, "borderaxespad": 0.2}
        axes.legend(*zip(*labelled, strict=True), **(above if legend_rows else {}))
    if any(each.side for each in curve.callouts):
        _as_diagram(axes, curve)
    if curve.downward:
        axes.invert_yaxis()
    if curve.callouts:
        _call_out(axes, curve)
    if curve.has_commas:
        _set_commas(axes)
    return figure


class _CommaFormatter(ScalarFormatter):
    def __call__(self, x: float, pos: int | None = None) -> str:
        return super().__call__(x, pos).replace(".", ",")


def _set_commas(axes: Axes) -> None:
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(_CommaFormatter())
    legend = axes.get_legend()
    for text in (*axes.texts, *(legend.get_texts() if legend else ())):
        text.set_text(DECIMAL_POINT.sub(",", text.get_text().replace(", ", "; ")))


def _shown(trace: Trace, curve: Curve) -> tuple[np.ndarray, np.ndarray]:
    return curve.x.unit.from_base(np.array(trace.x)), curve.y.unit.from_base(np.array(trace.y))


def _as_diagram(axes: Axes, curve: Curve) -> None:
    """The member's axis, and room for the labels. A shaded range means something, so it stays the only tint."""
    axes.margins(y=0.2)
    if not curve.downward:
        return
    lines = [_shown(trace, curve) for trace in curve.traces if trace.style == "line"]
    for x, y in lines if not curve.shaded else ():
        axes.fill_between(x, y, color=_TINT, linewidth=0)
    x = _shown(curve.traces[0], curve)[0]
    axes.plot([np.nanmin(x), np.nanmax(x)], [0, 0], color="black", linewidth=0.8, zorder=1.8)


def _call_out(axes: Axes, curve: Curve) -> None:
    axes.set(xlim=axes.get_xlim(), ylim=axes.get_ylim())
    to_canvas = axes.transData.transform
    lines = [(to_canvas(np.asarray(each.get_xydata())), each.get_linestyle() != "None") for each in axes.lines]
    ink = np.concatenate([along(points) if is_line else points.repeat(20, axis=0) for points, is_line in lines])
    notes, wanted = [], []
    for each in curve.callouts:
        point = curve.x.unit.from_base(each.x), curve.y.unit.from_base(each.y)
        # The font lacks most raised digits.
        text = re.sub(
            "[⁰¹²³⁴-⁹⁻]+", lambda raised: f"$^{{{fold(raised[0])[1:]}}}$", "\n".join(map(_typeset, each.lines))
        )
        notes.append(axes.annotate(text, point, (0, 0), textcoords="offset points", ha="center", va="center", size=9))
        size, (x, y) = notes[-1].get_window_extent(), to_canvas(point)
        wanted.append(Wanted(x, y, size.width, size.height, (each.side or 1) * (-1 if curve.downward else 1)))
        if each.side:
            axes.plot(*point, "o", color="black", markersize=2.5)
    for note, label, box in zip(notes, wanted, placed(wanted, ink, Box(*axes.bbox.extents)), strict=True):
        if box is None:
            note.remove()
            continue
        note.set_position(((box.left + box.right) / 2 - label.x, (box.bottom + box.top) / 2 - label.y))
        nearest = min(max(label.x, box.left), box.right), min(max(label.y, box.bottom), box.top)
        if math.dist(nearest, (label.x, label.y)) > 8:
            leader = axes.transData.inverted().transform([(label.x, label.y), nearest])
            axes.plot(*leader.T, color=_COLOURS[-1], linewidth=0.4)
