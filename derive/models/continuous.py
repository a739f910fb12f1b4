"""A beam over several spans under uniform loads, by the three-moment equation, and its envelopes."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from itertools import accumulate, pairwise

import numpy as np

from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.frozen import frozen
from derive.models.laws import in_turn
from derive.models.outcomes import Axis, Cell, Curve, Heading, LinearEquation, ModelTable, Outcome, Trace
from derive.models.registry import Model
from derive.words import NO_WORDS, Words, say

_SOURCE = "beam"
MOST_SPANS = 20
_NOISE = 1e-11
_DRAWN = 24
_SPAN, _SUPPORT = Words("Span", "スパン"), Words("Support", "支点")
_METHOD = Words(
    "The slopes agree on the two sides of each support, which gives its three-moment equation. A pinned end has no "
    "moment, and a fixed end has a span with f = B = 0 beyond it. Spans and supports count from the left.",
    "各支点の左右でたわみ角が等しいことから三連モーメント式を立てる。ピン端のモーメントは0とし、固定端の外側には "
    "f = B = 0 のスパンがあるものとする。スパンと支点の番号は左から数える。",
)
_PATTERNS = Words(
    " Every span carries g. Each result has q on just those spans where it makes that result worse.",
    "g は全スパンに載せ、q は各結果を不利にするスパンにだけ載せる。",
)

# The spans that carry the variable load, counted from 0.
Pattern = tuple[int, ...]


@frozen
class Case:
    """One solved loading: the values of the laws in each span, and the equations of the supports that have one."""

    spans: tuple[Values, ...]
    moments: tuple[float, ...]
    equations: dict[int, tuple[dict[int, float], float]]

    def shears_at(self, support: int) -> tuple[float, float]:
        """Just left of it, and just right."""
        before = self.spans[support - 1]["Q_r"] if support else 0.0
        return before, self.spans[support]["Q_l"] if support < len(self.spans) else 0.0


def _cleaned(value: float, size: float) -> float:
    return 0.0 if abs(value) <= _NOISE * size else value


def _for_each_span(inputs: Values, name: str) -> tuple[float, ...]:
    entries, count = inputs[name], len(inputs["L_i"])
    if len(entries) not in (1, count):
        message = say("{} has {} entries, and L_i has {}", name, len(entries), count)
        raise DeriveError(message, say("Give one for each span, or a single one for all of them."))
    return entries if len(entries) == count else entries * count


class _Beam:
    def __init__(self, inputs: Values, library: Library) -> None:
        self.lengths, self.count = inputs["L_i"], len(inputs["L_i"])
        if self.count > MOST_SPANS:
            raise DeriveError(
                say("a continuous beam has at most {} spans", MOST_SPANS), say("Cut it at a support far away.")
            )
        self.has_patterns = "q_i" in inputs
        self.permanent = _for_each_span(inputs, "g_i" if self.has_patterns else "w_i")
        self.variable = _for_each_span(inputs, "q_i") if self.has_patterns else (0.0,) * self.count
        self.stiffnesses = _for_each_span(inputs, "k_i")
        self.unknown = range(inputs["left_end"] != "fixed", self.count + (inputs["right_end"] == "fixed"))
        self.symbols = library.source(_SOURCE).symbols
        self.laws = partial(in_turn, library, _SOURCE)
        self.cases: dict[Pattern, Case] = {}

    def solved(self, loads: Sequence[float]) -> Case:
        terms = self.laws(("span_flexibility", "span_load_term"))
        spans = [
            terms({"L": length, "w": load, "k_s": stiffness})
            for length, load, stiffness in zip(self.lengths, loads, self.stiffnesses, strict=True)
        ]
        beyond = {"f_s": 0.0, "B_s": 0.0}
        neighbours = list(pairwise([beyond, *spans, beyond]))
        equations = {support: self.equation(support, *neighbours[support]) for support in self.unknown}
        moments = np.zeros(self.count + 1)
        if equations:
            matrix = [[factors.get(each, 0.0) for each in self.unknown] for factors, _ in equations.values()]
            moments[list(self.unknown)] = np.linalg.solve(matrix, [right for _, right in equations.values()])
        if not np.isfinite(moments).all():
            raise DeriveError(say("the result is too large (overflow)"), say("Check the exponents and the units."))
        found = tuple(_cleaned(each, abs(moments).max()) for each in moments.tolist())
        shears = self.laws(("span_left_shear", "span_right_shear"))
        ends = (
            shears({**span, "M_l": one, "M_r": other})
            for span, (one, other) in zip(spans, pairwise(found), strict=True)
        )
        return Case(tuple(ends), found, equations)

    def equation(self, support: int, before: Values, after: Values) -> tuple[dict[int, float], float]:
        """The factor of each unknown moment, and the right side. The law is linear, so trials give them."""
        law = self.laws(("three_moments",))
        nothing = {"f_a": before["f_s"], "f_b": after["f_s"], "B_a": 0.0, "B_b": 0.0, "M_prev": 0.0, "M_next": 0.0}
        own = 2 * (before["f_s"] + after["f_s"])

        def part(**changed: float) -> float:
            return own * law(nothing | changed)["M_j"]

        factors = {support - 1: -part(M_prev=1.0), support: own, support + 1: -part(M_next=1.0)}
        return {at: each for at, each in factors.items() if at in self.unknown}, part(
            B_a=before["B_s"], B_b=after["B_s"]
        )

    def case(self, pattern: Pattern) -> Case:
        if pattern not in self.cases:
            added = (load * (at in pattern) for at, load in enumerate(self.variable))
            self.cases[pattern] = self.solved([one + other for one, other in zip(self.permanent, added, strict=True)])
        return self.cases[pattern]

    @cached_property
    def singly(self) -> dict[int, Case]:
        """The variable load of each span, with no other load on the beam."""
        loaded = (at for at, load in enumerate(self.variable) if load)
        return {at: self.solved([load * (each == at) for each, load in enumerate(self.variable)]) for at in loaded}

    def worst(self, effect: Callable[[Case], float], sign: int) -> Pattern:
        """Effects add up, so the greatest (`sign` 1) or the least (-1) has the spans that each add to it."""
        return tuple(at for at, case in self.singly.items() if sign * effect(case) > 0)

    def reaction(self, support: int, case: Case) -> float:
        before, after = case.shears_at(support)
        return _cleaned(self.laws(("support_reaction",))({"Q_r": before, "Q_l": after})["R_j"], abs(after))

    def moment_at(self, span: int, place: float, case: Case) -> float:
        values = case.spans[span]
        moment = self.laws(("span_moment_at",))({**values, "x": place})["M_x"]
        return _cleaned(moment, abs(values["M_l"]) + abs(values["Q_l"]) * place)

    def shear_at(self, span: int, place: float, case: Case) -> float:
        return case.spans[span]["Q_l"] - case.spans[span]["w"] * place

    def peak(self, span: int, sign: int, pattern: Pattern) -> tuple[float, float]:
        """The place and the value of the greatest or the least moment in a span. The least is the load's reversed."""
        case = self.case(pattern)
        signed = {name: sign * case.spans[span][name] for name in ("w", "Q_l", "M_l", "M_r")}
        place = self.laws(("span_peak_place",))({**case.spans[span], **signed})["x_p"]
        return place, self.moment_at(span, place, case)

    def worst_in_span(self, span: int, sign: int) -> Pattern:
        """The worst pattern changes only where the moment from one span's load changes its sign."""
        length, turns = self.lengths[span], set()
        for values in (case.spans[span] for case in self.singly.values()):
            roots = np.roots([-values["w"] / 2, values["Q_l"], values["M_l"]])
            turns |= {root.real for root in roots.tolist() if not root.imag and 0 < root.real < length}
        middles = (sum(ends) / 2 for ends in pairwise(sorted({0.0, *turns, length})))
        patterns = dict.fromkeys(self.worst(partial(self.moment_at, span, place), sign) for place in middles)
        return max(patterns, key=lambda pattern: sign * self.peak(span, sign, pattern)[1])

    def diagram(self, name: str, effect: Callable[[int, float, Case], float]) -> Curve:
        starts = [0.0, *accumulate(self.lengths)]
        places = [(at, length * step / _DRAWN) for at, length in enumerate(self.lengths) for step in range(_DRAWN + 1)]
        along = (0.0, *(starts[span] + place for span, place in places), starts[-1])
        base = np.array([effect(*each, self.case(())) for each in places])
        added = np.array([[effect(*each, case) for each in places] for case in self.singly.values()] or [0 * base])
        lines = {NO_WORDS: base}
        if self.singly:
            most, least = base + np.maximum(added, 0).sum(0), base + np.minimum(added, 0).sum(0)
            lines = {Words("greatest", "最大"): most, Words("least", "最小"): least}
        traces = [Trace(along, (0.0, *values.tolist(), 0.0), label) for label, values in lines.items()]
        traces.append(Trace(tuple(starts), (0.0,) * len(starts), Words("supports", "支点"), "points"))
        is_moment = name == "moment"
        label = Words("moment", "曲げモーメント") if is_moment else Words("shear", "せん断力")
        kind = Words("envelope", "包絡図") if self.has_patterns else Words("diagram", "図")
        return Curve(
            name,
            Words(f"{label.en.capitalize()} {kind.en}", label.ja + kind.ja),
            Axis(Words("distance from the left end", "左端からの距離"), self.symbols["L"].unit),
            Axis(label, self.symbols["M_x" if is_moment else "Q_x"].unit),
            tuple(traces),
            downward=is_moment,
        )

    def headings(self, *names: str) -> tuple[Heading, ...]:
        return tuple(Heading(symbol=name, unit=self.symbols[name].unit) for name in names)

    def working(self, pattern: Pattern, number: int) -> Iterator[ModelTable]:
        """The spans' terms, then the system with its solution."""
        case, names = self.case(pattern), ("L", "w", "k_s", "f_s", "B_s")
        loaded = [str(at + 1) for at in pattern]
        title = NO_WORDS
        if self.has_patterns:
            en = f"q on span{'s' * (len(loaded) > 1)} {', '.join(loaded)}" if loaded else "no q"
            ja = f"q をスパン {'、'.join(loaded)} に載荷" if loaded else "q なし"
            title = Words(f"Pattern {number}: {en}.", f"載荷パターン {number}：{ja}。")
        rows = ((_number(at), *(span[name] for name in names)) for at, span in enumerate(case.spans))
        yield ModelTable(title, (Heading(_SPAN), *self.headings(*names)), tuple(rows))
        units = (self.symbols["f_s"].unit, self.symbols["M_j"].unit)
        system = tuple(
            (
                _number(support),
                LinearEquation(tuple((each, f"M_{at + 1}") for at, each in factors.items()), right, *units),
                case.moments[support],
            )
            for support, (factors, right) in case.equations.items()
        )
        if system:
            equation = Heading(Words("Three-moment equation", "三連モーメント式"))
            yield ModelTable(NO_WORDS, (Heading(_SUPPORT), equation, *self.headings("M_j")), system)


def _number(index: int) -> Words:
    return Words.same(str(index + 1))


@frozen
class Found:
    """One entry of a result: the pattern that gives it, and its figures by symbol, of which the last is the entry."""

    pattern: Pattern
    figures: dict[str, float]


def _support_moment(beam: _Beam, support: int) -> Found:
    # A pinned end has no moment under any pattern, so it shares its neighbour's.
    nearest = min(beam.unknown, key=lambda each: abs(each - support), default=support)
    pattern = beam.worst(lambda case: case.moments[nearest], -1)
    return Found(pattern, {"M_j": beam.case(pattern).moments[support]})


def _reaction(sign: int, beam: _Beam, support: int) -> Found:
    case = beam.case(pattern := beam.worst(partial(beam.reaction, support), sign))
    before, after = case.shears_at(support)
    return Found(pattern, {"Q_r": before, "Q_l": after, "R_j": beam.reaction(support, case)})


def _in_span(beam: _Beam, span: int, pattern: Pattern, *names: str) -> dict[str, float]:
    return {name: beam.case(pattern).spans[span][name] for name in ("w", "M_l", "M_r", *names)}


def _span_moment(sign: int, beam: _Beam, span: int) -> Found:
    place, moment = beam.peak(span, sign, pattern := beam.worst_in_span(span, sign))
    return Found(pattern, _in_span(beam, span, pattern, "Q_l") | {"x_p": place, "M_x": moment})


def _shear(end: str, beam: _Beam, span: int) -> Found:
    """Of the greatest and the least, the one that is larger in size."""
    patterns = (beam.worst(lambda case: case.spans[span][end], sign) for sign in (1, -1))
    pattern = max(patterns, key=lambda each: abs(beam.case(each).spans[span][end]))
    return Found(pattern, _in_span(beam, span, pattern, end))


def _analysed(
    place: Words, find: Callable[[_Beam, int], Found], drawn: str, inputs: Values, library: Library
) -> Outcome:
    beam = _Beam(inputs, library)
    found = [find(beam, at) for at in range(beam.count + (place is _SUPPORT))]
    patterns = list(dict.fromkeys(each.pattern for each in found))
    tables = [table for number, each in enumerate(patterns, 1) for table in beam.working(each, number)]
    labels = (place, Words("Pattern", "パターン"))[: 1 + beam.has_patterns]
    rows: list[tuple[Cell, ...]] = [
        (*(_number(at), _number(patterns.index(each.pattern)))[: len(labels)], *each.figures.values())
        for at, each in enumerate(found)
    ]
    if len(rows[0]) > 2:
        headings = (*map(Heading, labels), *beam.headings(*found[0].figures))
        tables.append(
            ModelTable(Words("The last column is the result:", "右端の列が結果である："), headings, tuple(rows))
        )
    method = Words(_METHOD.en + _PATTERNS.en, _METHOD.ja + _PATTERNS.ja) if beam.has_patterns else _METHOD
    curves = (beam.diagram(drawn, beam.moment_at if drawn == "moment" else beam.shear_at),) if drawn else ()
    return Outcome(tuple([*each.figures.values()][-1] for each in found), method, curves=curves, tables=tuple(tables))


MODELS: dict[str, Model] = {
    "support_moments": partial(_analysed, _SUPPORT, _support_moment, "moment"),
    "span_moments": partial(_analysed, _SPAN, partial(_span_moment, 1), ""),
    "least_span_moments": partial(_analysed, _SPAN, partial(_span_moment, -1), ""),
    "left_shears": partial(_analysed, _SPAN, partial(_shear, "Q_l"), "shear"),
    "right_shears": partial(_analysed, _SPAN, partial(_shear, "Q_r"), ""),
    "reactions": partial(_analysed, _SUPPORT, partial(_reaction, 1), ""),
    "least_reactions": partial(_analysed, _SUPPORT, partial(_reaction, -1), ""),
}
