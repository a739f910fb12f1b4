"""The `value` of a published.yaml entry, worked out for one row, with what it rests on."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from derive.catalogue.chain import Chain, accepted_inputs
from derive.catalogue.declarations import Declaration, Source
from derive.catalogue.former_names import inputs_by_symbol, stand_ins
from derive.catalogue.library import Library
from derive.errors import DeriveError, did_you_mean
from derive.evaluate.arithmetic import Dynamic
from derive.evaluate.compiler import kind_of, value_of
from derive.evaluate.quantities import base_value, parse_value, require_kind
from derive.language.functions import FUNCTIONS
from derive.language.tree import Call, Name, Node, Value, map_children
from derive.models.registry import compiled_chain
from derive.units.kinds import TEXT, Kind
from derive.words import say


@dataclass
class Basis:
    """The cells and inputs that a value read, and every formula that it ran."""

    names: set[str] = field(default_factory=set)
    formulas: list[Declaration] = field(default_factory=list)


def base_values(source: Source, written: Mapping[str, str]) -> dict[str, Value]:
    symbols = source.symbols
    return {name: base_value(name, text, symbols[name].kind, symbols[name].unit) for name, text in written.items()}


class RowValues:
    """Works out an expression that may call the source's formulas, on the inputs of one row."""

    def __init__(self, source: Source, library: Library) -> None:
        self.source, self.library = source, library
        self._known: dict[tuple[object, ...], tuple[Value, Chain]] = {}

    def formula(self, node: Node) -> tuple[Source, Declaration] | None:
        if isinstance(node, Call) and "." in node.function:
            return self.library.find(node.function)
        if isinstance(node, Call) and (called := self.source.formula_called(node.function)):
            return self.source, called
        if isinstance(node, Call) and node.function not in FUNCTIONS:
            hint = did_you_mean(
                node.function, [*self.source.formulas, *FUNCTIONS], say("derive list shows every formula.")
            )
            raise DeriveError(say("unknown formula {}", node.function), hint)
        return None

    def evaluate(self, node: Node, row: Mapping[str, str], basis: Basis) -> tuple[Dynamic, Kind]:
        values: dict[str, Value] = {}
        kinds: dict[str, Kind] = {}

        def resolved(part: Node) -> Node:
            if isinstance(part, Call) and (found := self.formula(part)):
                name = f"{part.function} {len(values)}"
                values[name], kinds[name] = self._call(*found, part, row, basis), found[1].result.kind
                return Name(name, span=part.span)
            if isinstance(part, Name) and part.text in row:
                basis.names.add(part.text)
                values[part.text], kinds[part.text] = self._cell(part.text, row[part.text])
            return map_children(part, resolved)

        plain = resolved(node)
        kind = kind_of(plain, kinds)
        return value_of(plain, values), kind

    def _cell(self, name: str, text: str) -> tuple[Value, Kind]:
        if symbol := self.source.symbols.get(name):
            return base_value(name, text, symbol.kind, symbol.unit), symbol.kind
        if not re.match(r"[-+.0-9\[]", text):
            return text, TEXT
        kind = kind_of(parse_value(text), {})
        return value_of(parse_value(text), {}), kind

    def _call(self, source: Source, formula: Declaration, node: Call, row: Mapping[str, str], basis: Basis) -> Value:
        if node.args:
            raise DeriveError(say("a formula takes its inputs by name"), say("Write {}(name = value).", node.function))
        symbols, accepted = source.symbols, accepted_inputs(source, formula)
        arguments = inputs_by_symbol(source, formula, node.keywords)
        cells = {name: name for name in accepted if name in row and name not in arguments}
        cells |= stand_ins(source, formula, {*cells, *arguments}, row)
        given = base_values(source, {name: row[cell] for name, cell in cells.items()})
        for name, argument in arguments.items():
            given[name], kind = self.evaluate(argument, row, basis)
            require_kind(name, kind, symbols[name].kind, symbols[name].unit)
        key = (formula.id, *given.items())
        if key not in self._known:
            compiled = compiled_chain(source, formula, given, self.library, warns=False)
            self._known[key] = compiled.value(given), compiled.chain
        value, chain = self._known[key]
        basis.names |= {cells[name] for step in chain.steps for name in step.inputs if name in cells}
        basis.formulas += chain.steps
        return value
