"""A source as the data that the browser's calculator interprets: the same trees that Python compiles."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import asdict
from typing import Any

from derive.catalogue.declarations import Declaration, Requirement, Source, Symbol
from derive.catalogue.guide import Case, Guide
from derive.evaluate.compiler import kind_of, number_value, value_of
from derive.evaluate.quantities import split_value
from derive.evaluate.rounding import significant
from derive.language import bars, tree
from derive.language.dimensions import is_zero
from derive.language.functions import FUNCTIONS
from derive.language.tree import Binary, Call, Compare, ListOf, Logic, Name, Negate, Node, Number, Pi, String
from derive.units.kinds import LENGTH, NUMBER, Dimension, Kind, Series, Text
from derive.units.systems import System, unit_system
from derive.units.unit import NO_UNIT, Unit, parse_unit
from derive.units.vocabulary import is_firm
from derive.version import RELEASE
from derive.website.content.browser_models import runs_in_browser
from derive.website.pages.page_writer import PageWriter
from derive.words import in_language
from derive.working.substitution import system_for

Json = dict[str, Any]

_OFFERED = (
    "mm cm m in ft mm2 cm2 m2 in2 ft2 mm3 cm3 m3 in3 mm4 cm4 m4 in4 N kN MN kgf tf lbf kip "
    "N*mm N*m kN*m kgf*cm tf*m kip*in kip*ft N/mm2 MPa GPa kN/m2 kgf/cm2 tf/m2 psi ksi psf "
    "N/mm kN/mm kN/m kgf/cm tf/m kip/in kip/ft kN/m3 tf/m3 pcf kg t kg/m3 t/m3 s ms degC degF"
)
_SYSTEMS = ("N-mm", "kN-m", "kgf-cm", "kip-in")


def element_of(kind: Kind) -> Kind:
    return kind.element if isinstance(kind, Series) else kind


def unit_choices(symbol: Symbol) -> list[Unit]:
    """The glossary's unit, then others of its dimension. A count or a factor has no other."""
    dimension = element_of(symbol.kind)
    if not isinstance(dimension, Dimension):
        return []
    if symbol.unit.is_angle:
        others = [parse_unit("deg"), parse_unit("rad")]
    elif dimension == NUMBER:
        others = [NO_UNIT, parse_unit("%")] if symbol.unit.text or symbol.high <= 1.5 else []
    else:
        others = [unit for unit in map(parse_unit, _OFFERED.split()) if unit.dimension == dimension]
        others = others or [unit_system(name).unit_for(dimension) for name in _SYSTEMS]
    return list(dict.fromkeys([symbol.unit, *others]))


def _unit(unit: Unit) -> Json:
    return {"scale": unit.scale, "offset": unit.offset, "printed": unit.printed}


class _Trees:
    """A node with `shown` is printed as one number, in that unit; one with `text` is printed as written."""

    def __init__(self, kinds: Mapping[str, Kind], symbols: Mapping[str, Symbol], system: System) -> None:
        self.kinds, self.symbols, self.system = kinds, symbols, system

    def working_unit(self, node: Node) -> Unit:
        dimension = element_of(kind_of(node, self.kinds))
        return self.system.unit_for(dimension) if isinstance(dimension, Dimension) else NO_UNIT

    def shown(self, node: Node, written: Unit = NO_UNIT) -> Json:
        return _unit(written) if written.text == "deg" else _unit(self.working_unit(node)) | {"printed": ""}

    def tree(self, node: Node) -> Json:
        match node:
            case Name(text):
                return {"op": "name", "name": text, "shown": self.shown(node, self.symbols[text].unit)}
            case Number(text, written):
                unit = parse_unit(written)
                shown = self.shown(node, unit)
                kept = {"text": text} if math.isclose(shown["scale"], unit.scale) else {}
                return {"op": "literal", "value": number_value(node), "shown": shown, **kept}
            case Negate(Number(_, written)) if parse_unit(written).offset:
                return {"op": "literal", "value": value_of(node, {}), "shown": self.shown(node)}
            case String(text):
                return {"op": "literal", "value": text}
            case Call("num", (inner, String(written))):
                unit = parse_unit(written)
                bare = {"op": "num", "args": [self.tree(inner)], "unit": _unit(unit)}
                if isinstance(inner, Name | Number) or unit.offset:
                    return bare | {"shown": _unit(NO_UNIT)}
                return bare | {"factor": self.working_unit(inner).scale / unit.scale}
        return self.operation(node) | {"args": [self.tree(child) for child in tree.children(node)]}

    def operation(self, node: Node) -> Json:
        match node:
            case Binary(op) | Logic(op):
                return {"op": op}
            case Compare(signs, operands):
                side = next((each for each in operands if not is_zero(each)), operands[0])
                return {"op": "compare", "signs": signs, "sides": _unit(self.working_unit(side))}
            case Call("interp", (_, *axes)):
                return {"op": "interp", "axes": [self.shown(axis) for axis in axes]}
            case Call(function) if function == "lookup" or FUNCTIONS[function].rule == "bars":
                return {"op": function, "shown": self.shown(node)}
            case Call(function):
                return {"op": function}
        return {"op": {Negate: "negate", ListOf: "list", Pi: "pi"}[type(node)]}


def _plain(number: float, digits: int) -> str:
    """Without the zeros that would fill its digits."""
    return re.sub(r"\.0*(?=e|$)|(\.\d*?[1-9])0+(?=e|$)", r"\1", significant(number, digits))


def _field_text(symbol: Symbol, given: str) -> str:
    """An example's input as a field holds it, in one of the units on offer. A fraction or a set of bars stays one."""
    magnitude, unit = split_value(symbol.name, given, symbol.kind, symbol.unit)
    items = magnitude if isinstance(magnitude, tuple) else (magnitude,)
    if isinstance(element_of(symbol.kind), Text):
        return ", ".join(map(symbol.choice, items) if symbol.choices else items)
    offered = unit if unit in unit_choices(symbol) else symbol.unit
    is_bars = symbol.kind == LENGTH**2 and bars.is_notation(given) and given.isascii()
    if is_bars or (re.fullmatch("[0-9]+/[0-9]+", given) and offered == unit):
        return given
    numbers = (item if offered == unit else offered.from_base(unit.to_base(item)) for item in items)
    return f"{', '.join(_plain(number, 12) for number in numbers)} {offered.text}".strip()


def _example(formula: Declaration, modelled: Mapping[str, float]) -> Iterator[tuple[str, str]]:
    for name, text in formula.example.inputs.items() if formula.example else ():
        yield name, _field_text(formula.symbols[name], text)
    for name, value in modelled.items():
        unit = formula.symbols[name].unit
        yield name, f"{_plain(unit.from_base(value), 5)} {unit.text}".strip()


def _default(symbol: Symbol, literal: Node) -> object:
    """The calculator knows each choice by its first spelling."""
    value = value_of(literal, {})
    return symbol.choice(value) if symbol.choices else value


def _label(title: str) -> str:
    """A title without the case that it starts with: "Simple beam, uniform load: shear at x" as "Shear at x"."""
    label = re.split(": |：", title, maxsplit=1)[-1]
    return label[:1].upper() + label[1:] if re.match("[a-z]{3}", label) else label


def _formula(source: Source, formula: Declaration, modelled: Mapping[str, float], writer: PageWriter) -> Json:
    system = system_for(formula.form, unit_system(source.units))
    names = (*formula.inputs, *formula.range_inputs, *(() if formula.is_rule else [formula.result.name]))
    trees = _Trees({name: source.symbols[name].kind for name in names}, source.symbols, system)

    def condition(node: Node) -> Json:
        return {"tree": trees.tree(node), "names": tree.names_in(node), "maths": writer.maths(node)}

    def requirement(each: Requirement) -> Json:
        if not (each.hint and formula.table):
            return condition(each.condition) | {"message": in_language(each.message, writer.lang)}
        return {"tree": trees.tree(each.condition), "names": formula.inputs, "blank": writer.words(formula.table.blank)}

    method: Json = {"model": formula.model, "laws": [each.partition(".")[2] for each in formula.uses]}
    if formula.expression:
        inner = parse_unit("rad") if formula.result.unit.is_angle else trees.working_unit(formula.expression)
        method = {"tree": trees.tree(formula.expression), "working_unit": _unit(inner)}
    return {
        "name": formula.name,
        "is_table": bool(formula.table),
        "title": writer.words(formula.title),
        "label": _label(writer.words(formula.title)),
        "note": writer.words(formula.note),
        "status": formula.status,
        "reason": writer.words(formula.reason) if formula.status == "inferred" else "",
        "edition": writer.words(formula.edition or source.edition),
        "cite": writer.cite(formula.cite),
        "system": f"{system.force}, {system.length}",
        "page": writer.link(formula),
        "maths": writer.equation(formula),
        "result": formula.id if formula.is_rule else formula.result.name,
        "is_rule": formula.is_rule,
        **method,
        "inputs": formula.inputs,
        "range_inputs": formula.range_inputs,
        "defaults": [
            (name, _default(source.symbols[name], node))
            for name in formula.inputs
            if (node := formula.default_for(name))
        ],
        "valid": [condition(node) for node in formula.valid],
        "valid_note": writer.words(formula.valid_note),
        "requirements": list(map(requirement, formula.requirements)),
        "example": list(_example(formula, modelled)),
    }


def _symbol(source: Source, guide: Guide, symbol: Symbol, writer: PageWriter) -> Json:
    providers = source.providers.get(symbol.name, ())
    return {
        "maths": writer.symbol(symbol),
        "meaning": writer.words(symbol.meaning),
        "units": [unit.text for unit in unit_choices(symbol)],
        "choices": getattr(element_of(symbol.kind), "choices", ()),
        "labels": [guide.label(symbol, each, writer.lang) for each in symbol.choices],
        "spellings": getattr(symbol.kind, "spellings", ()),
        "is_list": isinstance(symbol.kind, Series),
        "is_area": element_of(symbol.kind) == LENGTH**2,
        "is_ratio": symbol.kind == NUMBER and symbol.high < 1.5,
        "bounds": writer.maths(symbol.bounds) if symbol.bounds else "",
        "low": symbol.low if math.isfinite(symbol.low) else None,
        "high": symbol.high if math.isfinite(symbol.high) else None,
        "dimension": str(symbol.kind.powers) if isinstance(symbol.kind, Dimension) else None,
        # The result of a numerical model that cannot run in the browser is asked for.
        "provider": providers[0].name if len(providers) == 1 and runs_in_browser(source, providers[0]) else None,
        "usually_given": symbol.usually_given,
        "formerly": symbol.formerly,
    }


def _case(case: Case, writer: PageWriter) -> Json:
    found: Json = {"title": writer.words(case.title), "formulas": [each.name for each in case.formulas]}
    if diagrams := case.diagrams:
        found["diagrams"] = {
            "along": diagrams.along.name,
            "to": diagrams.to.name,
            "formulas": [each.name for each in diagrams.formulas],
            "downward": [each.name for each in diagrams.downward],
        }
    return found


def calculator_script(
    source: Source, guide: Guide, modelled: Mapping[str, Mapping[str, float]], writer: PageWriter
) -> str:
    """`modelled` gives, by formula id, what numerical models supplied to its worked example."""
    data = {
        "say": writer.say,
        "source": {
            "name": source.name,
            "citation": writer.words(source.citation),
            "summary": writer.words(source.summary),
            "read_from": writer.words(source.read_from),
            "units": source.units,
            "is_own": not source.built_in,
            "firm_units": list(filter(is_firm, source.symbols)),
            "release": RELEASE,
        },
        "cases": {case.name: _case(case, writer) for case in guide.cases},
        "bars": {name: asdict(size) for name, size in bars.sizes().items()},
        "units": {unit.text: _unit(unit) for symbol in source.symbols.values() for unit in unit_choices(symbol)},
        "symbols": {name: _symbol(source, guide, symbol, writer) for name, symbol in source.symbols.items()},
        "formulas": [
            _formula(source, formula, modelled[formula.id], writer)
            for formula in source.formulas.values()
            if runs_in_browser(source, formula)
        ],
    }
    return f"Derive.load({json.dumps(data, separators=(',', ':'), allow_nan=False)});\n"
