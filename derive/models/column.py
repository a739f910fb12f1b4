"""A rectangular section with layers of bars under axial force and bending, at its allowable stresses or at failure."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from itertools import pairwise

from scipy.optimize import brentq

from derive.catalogue.declarations import Symbol
from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Dynamic, Values
from derive.evaluate.quantities import value_text
from derive.frozen import frozen
from derive.language.tree import Value
from derive.models.laws import in_turn
from derive.models.outcomes import Axis, Curve, Heading, ModelTable, Outcome, Trace
from derive.models.registry import Model
from derive.notices import Notice
from derive.words import Words, say

_SOURCE = "rc_section"
MOST_LAYERS = 50
# The neutral axis is sought by an angle, x = D·tan(angle). It stops this short of a right angle, a uniform strain.
_SHORT = 1e-10
_NOISE = 1e-8
_DRAWN = 48


@frozen
class Theory:
    """The laws of the whole section and of one layer in running order, and the names of the axial limits."""

    whole: tuple[str, ...]
    layer: tuple[str, ...]
    limits: tuple[str, str]
    method: Words
    title: Words


_ALLOWABLE = Theory(
    ("stress_gradient", "compressed_depth", "elastic_concrete_force", "elastic_concrete_moment"),
    ("elastic_layer_stress", "elastic_layer_force", "layer_moment"),
    ("column_allowable_tension", "column_allowable_compression"),
    Words(
        "The section is elastic and its concrete carries no tension.",
        "断面は弾性とし、コンクリートの引張は無視する。",
    ),
    Words("Allowable axial force and moment", "許容軸力と許容曲げモーメントの相関図"),
)
_ULTIMATE = Theory(
    ("ultimate_curvature", "block_depth", "block_force", "block_moment"),
    ("layer_strain", "plastic_layer_stress", "plastic_layer_force", "layer_moment"),
    ("ultimate_tension", "ultimate_compression"),
    Words(
        "The concrete carries a rectangular block, and the bars are elastic and then plastic.",
        "コンクリートは長方形のストレスブロック、鉄筋は完全弾塑性とする。",
    ),
    Words("Ultimate axial force and moment", "終局軸力と終局曲げモーメントの相関図"),
)
_BALANCE = Words(
    " The neutral axis is the one at which the forces below add up to N. Their moments add up to the result.",
    "下表の力の和が N となる中立軸位置を求める。モーメントの和が結果である。",
)


@frozen
class State:
    """The values of the laws at one neutral axis."""

    whole: Values
    layers: tuple[Values, ...]
    force: float
    moment: float


class _Section:
    """Bent so that the face from which `depths` are measured is the more compressed."""

    def __init__(self, theory: Theory, inputs: Values, depths: tuple[float, ...], library: Library) -> None:
        self.layers = [{"A_s": area, "d_k": depth} for area, depth in zip(inputs["A_i"], depths, strict=True)]
        barred = [each["d_k"] for each in self.layers if each["A_s"]]
        self.inputs = {**inputs, "d_top": min(barred), "d_bot": max(barred)}
        self.whole, self.layer = (in_turn(library, _SOURCE, laws) for laws in (theory.whole, theory.layer))
        # The force falls as the block passes a layer that displaces it, so each stretch between has its own root.
        steps = [depth / inputs["lambda_c"] for depth in barred] if theory is _ULTIMATE else []
        first = 0.0 if theory is _ULTIMATE else -math.pi / 2
        angles = sorted({first, *(math.atan(x / inputs["D"]) for x in (*steps, inputs["D"])), math.pi / 2})
        self.stretches = [(low + _SHORT, high - _SHORT) for low, high in pairwise(angles)]

    def at(self, angle: float) -> State:
        whole = self.whole({**self.inputs, "x_N": self.inputs["D"] * math.tan(angle)})
        layers = tuple(self.layer({**whole, **each}) for each in self.layers)
        force = whole["C_c"] + sum(each["F_s"] for each in layers)
        return State(whole, layers, force, whole["M_cc"] + sum(each["M_s"] for each in layers))

    @cached_property
    def ends(self) -> list[tuple[State, State]]:
        return [(self.at(low), self.at(high)) for low, high in self.stretches]

    @cached_property
    def noise(self) -> float:
        return _NOISE * (self.ends[-1][1].force - self.ends[0][0].force)

    def under(self, force: float) -> State | None:
        """Of the states that carry the force, the one with the least moment."""
        found = []
        for stretch, (low, high) in zip(self.stretches, self.ends, strict=True):
            found += [each for each in (low, high) if abs(each.force - force) <= self.noise]
            if low.force < force < high.force:
                found.append(self.at(brentq(lambda angle: self.at(angle).force - force, *stretch, xtol=1e-14)))
        return min(found, key=lambda each: each.moment, default=None)

    @cached_property
    def outline(self) -> list[tuple[float, float]]:
        """Forces and moments from tension to compression. The longest side is halved, so that corners show."""
        points = {angle: self.at(angle) for stretch in self.stretches for angle in stretch}
        lever, count = self.inputs["D"] / 8, len(points) + _DRAWN
        while len(points) < count:
            sides = (
                (math.hypot(one.force - other.force, (one.moment - other.moment) / lever), (low + high) / 2)
                for (low, one), (high, other) in pairwise(sorted(points.items()))
                if high - low > 4 * _SHORT
            )
            angle = max(sides)[1]
            points[angle] = self.at(angle)
        return [(state.force, state.moment) for _, state in sorted(points.items())]


def _require_layers(inputs: Values, symbols: Mapping[str, Symbol]) -> None:
    areas, depths = inputs["A_i"], inputs["d_i"]
    if len(areas) != len(depths):
        message = say("A_i has {} entries and d_i has {}", len(areas), len(depths))
        raise DeriveError(message, say("Give an area and a depth for each layer."))
    if len(areas) > MOST_LAYERS:
        raise DeriveError(say("a section has at most {} layers", MOST_LAYERS), say("Join neighbouring layers."))
    if max(depths) >= inputs["D"]:
        depth = value_text(max(depths), symbols["d_i"].unit, 4)
        raise DeriveError(say("the layer at {} lies outside the section's depth D", depth), say("Check d_i and D."))
    if _bar_area(inputs) >= inputs["b"] * inputs["D"]:
        raise DeriveError(say("the bars are larger than the section"), say("Check A_i and its unit."))


def _bar_area(inputs: Values) -> float:
    if not (area := math.fsum(inputs["A_i"])):
        raise DeriveError(say("the section has no bars"), say("Give some layer of A_i an area."))
    return area


@lru_cache(maxsize=256)
def _both_ways(theory: Theory, stated: tuple[tuple[str, Value], ...], library: Library) -> tuple[_Section, _Section]:
    """Kept, since a batch puts many loads on one section."""
    inputs: dict[str, Dynamic] = dict(stated)
    _require_layers(inputs, library.source(_SOURCE).symbols)
    turned = tuple(inputs["D"] - depth for depth in inputs["d_i"])
    return _Section(theory, inputs, inputs["d_i"], library), _Section(theory, inputs, turned, library)


def _beyond_limits(theory: Theory, section: _Section, force: float, library: Library) -> DeriveError:
    source, is_pushed = library.source(_SOURCE), force > 0
    formula, unit = source.formulas[theory.limits[is_pushed]], source.symbols["N"].unit
    limit = section.ends[-1][1] if is_pushed else section.ends[0][0]
    return DeriveError(
        say(
            "the section cannot carry N = {}: its limit is {}",
            value_text(force, unit, 5),
            value_text(limit.force, unit, 5),
        ),
        say(
            "For a report that says NG, write before this line: require {} <= {}()",
            "N" if is_pushed else "-N",
            formula.id,
        ),
    )


def _analysed(theory: Theory, inputs: Values, library: Library) -> Outcome:
    stated = tuple((name, value) for name, value in inputs.items() if name not in ("N", "M_d"))
    (section, turned), symbols = _both_ways(theory, stated, library), library.source(_SOURCE).symbols
    force, noise = inputs["N"], section.noise * inputs["D"]
    is_within = section.ends[0][0].force - section.noise <= force <= section.ends[-1][1].force + section.noise
    if not (is_within and (state := section.under(force)) and (opposite := turned.under(force))):
        raise _beyond_limits(theory, section, force, library)
    moment, least = (0.0 if abs(each) <= noise else each for each in (state.moment, -opposite.moment))
    method = (theory.method, _BALANCE, _governing(state) if theory is _ALLOWABLE else _compressed_range(state))
    return Outcome(
        moment,
        Words("".join(each.en for each in method), "".join(each.ja for each in method)),
        tables=tuple(_tables(state, symbols, section.noise)),
        curves=(_diagram(theory, section, turned, inputs, moment, symbols),),
        notices=(_too_little_moment(least, symbols["M_d"]),) if inputs["M_d"] < least - noise else (),
    )


def _too_little_moment(least: float, symbol: Symbol) -> Notice:
    shown = value_text(least, symbol.unit, 4)
    en = (
        f"At this axial force the section fails under any moment below {shown}, and M_d is below that. "
        "Pass the design moment as M_d. If it bends the other way, measure d_i from the other face."
    )
    ja = (
        f"この軸力では曲げモーメントが {shown} を下回ると断面が耐えられず、M_d はこれを下回る。"
        "設計用曲げモーメントを M_d に与えること。逆向きの曲げでは d_i を反対側の縁から測る。"
    )
    return Notice("moment-below-diagram", Words(en, ja))


def _governing(state: State) -> Words:
    whole, stresses = state.whole, [each["sigma_s"] for each in state.layers if each["A_s"]]
    shares = {
        Words("The concrete governs", "コンクリート"): whole["k_N"] * whole["x_N"] / whole["f_c"],
        Words("The compression bars govern", "圧縮鉄筋"): max(stresses) / whole["f_sc"],
        Words("The tension bars govern", "引張鉄筋"): -min(stresses) / whole["f_t"],
    }
    first = max(shares, key=shares.__getitem__)
    return Words(f" {first.en}.", f"{first.ja}で決まる。")


def _compressed_range(state: State) -> Words:
    if state.whole["x_N"] <= state.whole["D"]:
        return Words(" The face is at the ultimate strain.", "圧縮縁は終局ひずみに達する。")
    return Words(" The whole section is compressed.", "全断面が圧縮となる。")


def _tables(state: State, symbols: Mapping[str, Symbol], noise: float) -> Iterator[ModelTable]:
    """Under a uniform strain the neutral axis is infinitely far, or the bars are infinitely stretched."""
    whole, depth = dict(state.whole), state.whole["D"]
    if "k_N" in whole:
        whole["sigma_c"] = max(whole["k_N"] * whole["x_N"], 0.0)
    is_uniform = abs(whole["x_N"]) > depth / _NOISE
    is_pulled = "kappa" in whole and whole["x_N"] < depth * _NOISE
    if is_pulled:
        whole |= {"x_N": 0.0, "a_N": 0.0, "C_c": 0.0}
    if abs(whole["M_cc"]) <= noise * depth:
        whole["M_cc"] = 0.0
    unshown = ("x_N", "k_N", "kappa") if is_uniform else ("kappa", "epsilon_s") if is_pulled else ()

    def shown(values: Values, *names: str) -> list[str]:
        return [name for name in names if name in values and name not in unshown]

    def headings(names: list[str]) -> tuple[Heading, ...]:
        return tuple(Heading(symbol=name, unit=symbols[name].unit) for name in names)

    names = shown(whole, "x_N", "k_N", "sigma_c", "kappa", "a_N", "C_c", "M_cc")
    title = Words("The neutral axis and the concrete:", "中立軸とコンクリート：")
    yield ModelTable(title, headings(names), (tuple(whole[name] for name in names),))
    names = shown(state.layers[0], "d_k", "A_s", "epsilon_s", "sigma_s", "F_s", "M_s")
    rows = (
        (Words.same(str(number)), *(layer[name] for name in names))
        for number, layer in enumerate(state.layers, 1)
        if layer["A_s"]
    )
    title = Words("The bars, with compression positive:", "鉄筋（圧縮を正とする）：")
    yield ModelTable(title, (Heading(Words("Layer", "段")), *headings(names)), tuple(rows))


def _diagram(
    theory: Theory, section: _Section, turned: _Section, inputs: Values, moment: float, symbols: Mapping[str, Symbol]
) -> Curve:
    forces, moments = zip(*section.outline, *((force, -each) for force, each in turned.outline[::-1]), strict=True)
    traces = [Trace(moments, forces), Trace((moment,), (inputs["N"],), Words("result", "結果"), "points")]
    if inputs["M_d"]:
        traces.append(Trace((inputs["M_d"],), (inputs["N"],), Words("design forces", "設計用応力"), "points"))
    across = Axis(Words("moment", "曲げモーメント"), symbols["M_d"].unit)
    return Curve("interaction", theory.title, across, Axis(symbols["N"].meaning, symbols["N"].unit), tuple(traces))


MODELS: dict[str, Model] = {
    "allowable": lambda inputs, library: _analysed(_ALLOWABLE, inputs, library),
    "ultimate": lambda inputs, library: _analysed(_ULTIMATE, inputs, library),
    "bar_area": lambda inputs, _: Outcome(_bar_area(inputs), Words("The sum of the layers.", "各段の合計。")),
}
