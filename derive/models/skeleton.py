"""Skeleton curves of beams, columns and walls: straight lines through cracking to yield (AIJ Article 8)."""

from collections.abc import Mapping, Sequence
from dataclasses import field
from functools import lru_cache

from derive.catalogue.chain import accepted_inputs
from derive.catalogue.compiled import CompiledChain
from derive.catalogue.declarations import Symbol
from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.evaluate.quantities import value_text
from derive.frozen import frozen
from derive.models.outcomes import Axis, Curve, Detail, Outcome, Trace
from derive.models.registry import Model, compiled_chain
from derive.words import Words, say

_METHOD = Words(
    "Elastic up to cracking, then a straight line to the last point, which lies on the reduced secant stiffness. "
    "The source gives nothing beyond that point.",
    "ひび割れ点までは弾性とし、そこから剛性低下率による割線上の終点までを直線で結ぶ。終点以降は原文に規定がない。",
)
_CRACKING, _YIELD = Words("cracking", "ひび割れ点"), Words("yield", "降伏点")
_SECANT = Words("secant stiffness", "割線剛性")


@frozen
class Diagram:
    """Which symbols of a source make a curve. A point is its deformation and its force."""

    source: str
    title: Words
    x: Words
    y: Words
    cracking: tuple[str, str]
    last: tuple[str, str]
    ratio: str
    last_label: Words = _YIELD


@frozen
class Skeleton:
    """`laws` are the catalogue formulas that give the diagram's symbols, in running order.

    `renamed` maps a name that a law uses to the model's input that stands for it, and `fixed` to a value.
    """

    diagram: Diagram
    laws: tuple[str, ...]
    also_shown: tuple[str, ...] = ()
    renamed: Mapping[str, str] = field(default_factory=dict)
    fixed: Mapping[str, float] = field(default_factory=dict)

    def __call__(self, inputs: Values, library: Library) -> Outcome:
        diagram, symbols = self.diagram, library.source(self.diagram.source).symbols
        values = {**inputs, **self.fixed, **{name: inputs[given] for name, given in self.renamed.items()}}
        for law in self.laws:
            chain, names = _compiled(library, law, frozenset(values))
            result = chain.formula.result
            values[result.name] = chain.value({name: values[name] for name in names})
            result.admit(values[result.name])
        _refuse_impossible(diagram, values, symbols)
        shown = (*self.also_shown, *reversed(diagram.cracking), diagram.last[1], diagram.ratio)
        details = tuple(Detail(name, symbols[name].meaning, values[name], symbols[name].unit) for name in shown)
        return Outcome(values[diagram.last[0]], _METHOD, details=details, curves=(_curve(diagram, values, symbols),))


@lru_cache(maxsize=64)
def _compiled(library: Library, law: str, at_hand: frozenset[str]) -> tuple[CompiledChain, Sequence[str]]:
    source, formula = library.find(law)
    names = [name for name in accepted_inputs(source, formula) if name in at_hand]
    return compiled_chain(source, formula, names, library), names


def _refuse_impossible(diagram: Diagram, values: Values, symbols: Mapping[str, Symbol]) -> None:
    def stated(name: str) -> str:
        return f"{name} = {value_text(values[name], symbols[name].unit, 4)}"

    cracking, last = diagram.cracking[1], diagram.last[1]
    if values[last] <= values[cracking]:
        hint = say("The member would reach its strength as it cracks. Check the bars and the axial force.")
        raise DeriveError(say("there is no skeleton curve: {} is not above {}", stated(last), stated(cracking)), hint)
    if values[diagram.ratio] > 1:
        message = say(
            "there is no skeleton curve: {} would make the member stiffer after it cracks", stated(diagram.ratio)
        )
        raise DeriveError(message, say("The stiffness ratio is at most 1. Check the bar ratio and the proportions."))


def _curve(diagram: Diagram, values: Values, symbols: Mapping[str, Symbol]) -> Curve:
    (x_c, y_c), (x_last, y_last) = ([values[name] for name in point] for point in (diagram.cracking, diagram.last))
    traces = (
        Trace((0.0, x_c, x_last), (0.0, y_c, y_last)),
        Trace((x_c,), (y_c,), _CRACKING, "points"),
        Trace((x_last,), (y_last,), diagram.last_label, "points"),
        Trace((0.0, x_last), (0.0, y_last), _SECANT, "dashed"),
    )
    x_unit, y_unit = (symbols[name].unit for name in diagram.last)
    return Curve("skeleton", diagram.title, Axis(diagram.x, x_unit), Axis(diagram.y, y_unit), traces)


_MEMBER = Diagram(
    "aij8",
    Words("Skeleton curve in antisymmetric bending", "逆対称曲げに対する骨格曲線"),
    Words("end rotation", "材端回転角"),
    Words("end moment", "材端モーメント"),
    ("R_c", "M_c"),
    ("R_y", "M_y"),
    "alpha_y",
)
_WALL_FLEXURE = Diagram(
    "aij8_wall",
    Words("Skeleton curve of the wall in bending", "耐震壁の曲げの骨格曲線"),
    Words("curvature", "曲率"),
    Words("moment", "曲げモーメント"),
    ("phi_c", "M_c"),
    ("phi_y", "M_y"),
    "alpha_y",
)
_WALL_SHEAR = Diagram(
    "aij8_wall",
    Words("Skeleton curve of the wall in shear", "耐震壁のせん断の骨格曲線"),
    Words("shear angle", "せん断変形角"),
    Words("shear", "せん断力"),
    ("R_c", "Q_c"),
    ("R_u", "Q_u"),
    "beta",
    Words("shear strength", "終局点"),
)

_ROTATIONS = ("aij8.cracking_rotation", "aij8.yield_rotation")


def _frame_member(yield_moment: str, **fixed: float) -> Skeleton:
    stiffness = ("aij8.elastic_stiffness", "aij8.antisymmetric_shear_span", "aij8.yield_stiffness_ratio")
    laws = ("aij8.cracking_moment", yield_moment, *stiffness, *_ROTATIONS)
    return Skeleton(_MEMBER, laws, ("S",), {"I": "I_e"}, fixed)


MODELS: dict[str, Model] = {
    "member": Skeleton(_MEMBER, _ROTATIONS),
    "beam": _frame_member("aij8.rough_beam_yield_moment", N=0.0),
    "column": _frame_member("aij8.yield_moment"),
    "wall_flexure": Skeleton(
        _WALL_FLEXURE,
        (
            "aij8.cracking_moment",
            "aij8_wall.yield_stiffness_ratio",
            "aij8_wall.cracking_curvature",
            "aij8_wall.yield_curvature",
        ),
        renamed={"D": "D_w"},
    ),
    "wall_shear": Skeleton(
        _WALL_SHEAR,
        (
            "aij8_wall.shear_cracking_stress",
            "aij8_wall.shear_cracking_force",
            "aij8_wall.shear_stiffness_ratio",
            "aij8_wall.shear_cracking_angle",
            "aij8_wall.ultimate_shear_angle",
        ),
        ("tau_c",),
    ),
}
