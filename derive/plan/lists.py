"""One entry of a list, or the greatest or the total of its entries, as a step of its own."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from derive.errors import DeriveError
from derive.evaluate.compiler import kind_of
from derive.language.dimensions import require_known
from derive.language.functions import FUNCTIONS
from derive.language.tree import Call, Name, Node, children, names_in, walk
from derive.language.unparse import unparse
from derive.language.variables import name_of
from derive.plan.row_links import GATHERS, over_all
from derive.plan.state import Planner
from derive.program.instructions import Operation
from derive.program.lists import Entry, OverEntries
from derive.units.descriptions import describe
from derive.units.kinds import NUMBER, Dimension, Kind, Series
from derive.units.systems import system_unit
from derive.units.unit import NO_UNIT
from derive.words import Words, say


def is_list(planner: Planner, node: Node) -> bool:
    known = planner.names.get(node.text) if isinstance(node, Name) else None
    return known is not None and isinstance(known.kind, Series)


def uses_lists(planner: Planner, node: Node) -> bool:
    return any(is_list(planner, part) or (isinstance(part, Name) and "[" in part.text) for part in walk(node))


def _element(kind: Kind) -> Kind:
    return kind.element if isinstance(kind, Series) else kind


def entry_step(planner: Planner, node: Name, name: str, meaning: Words) -> Node | None:
    """For `M_i[2]`, where `M_i` is a variable."""
    path, _, number = node.text.removesuffix("]").partition("[")
    if not number or (whole := planner.names.get(path)) is None:
        return None
    if not isinstance(whole.kind, Series):
        hint = say("Only a list has entries. To multiply, write {}*({}).", path, number)
        raise DeriveError(say("{} is {}, not a list", path, describe(whole.kind)), hint, marks=[(node.span, "")])
    if number.startswith('"'):
        raise DeriveError(say("a list's entries have no labels"), say("Write {}[1].", path), marks=[(node.span, "")])
    variable = planner.declare(name or node.text, whole.kind.element, whole.unit, meaning, public=bool(name))
    written, procedure = (Name(node.text, node.text),) if name else (), Entry(path, int(number[:10]))
    planner.instructions.append(Operation(variable.key, None, {path: whole.key}, written, procedure=procedure))
    return replace(name_of(variable), span=node.span)


def free_lists(planner: Planner, node: Node) -> list[str]:
    """Those that no inner call takes whole."""
    if isinstance(node, Call):
        if node.function in ("interp", "lookup"):
            return free_lists(planner, node.args[0]) if node.args else []
        if node.function not in FUNCTIONS or (node.function in GATHERS and len(node.args) == 1):
            return []
    if isinstance(node, Name):
        return [node.text] if is_list(planner, node) else []
    return list(dict.fromkeys(name for child in children(node) for name in free_lists(planner, child)))


def gathering_step(
    planner: Planner, call: Call, name: str, meaning: Words, bound: Sequence[str], plain: Callable[[Node], Node]
) -> Node:
    """For `max(abs(M_i))` and the like. `plain` plans what the argument takes from other lists and from tables."""
    lists, marks = tuple(free_lists(planner, call.args[0])), [(call.span, "")]
    if call.keywords or not set(bound).isdisjoint(names_in(call.args[0])):
        hint = say("Work it out on a line of its own.")
        raise DeriveError(say("{} of a list cannot take a variable of this line", call.function), hint, marks=marks)
    term = plain(call.args[0])
    require_known(term, planner.variables)
    used = {each: planner.names.get(each) or planner.variables[each] for each in names_in(term)}
    kinds = {each: _element(known.kind) if each in lists else known.kind for each, known in used.items()}
    kind = kind_of(term, kinds, {each: known.unit for each, known in used.items()})
    if call.function == "count":
        kind, unit = NUMBER, NO_UNIT
    elif isinstance(kind, Dimension):
        kind_of(over_all(call.function, [Name("x", span=call.span)] * 2), {"x": kind})  # temperatures have no sum
        alike = (known.unit for each, known in used.items() if kinds[each] == kind)
        unit = next(alike, system_unit(kind, planner.header.units))
    else:
        hint = say("count() counts the entries for which a condition holds.")
        raise DeriveError(say("{} needs quantities, not {}", call.function, describe(kind)), hint, marks=marks)
    variable = planner.declare(name or unparse(call), kind, unit, meaning, public=bool(name))
    bindings, written = {each: known.key for each, known in used.items()}, (call,) if name else ()
    procedure = OverEntries(call.function, term, lists)
    planner.instructions.append(Operation(variable.key, None, bindings, written, procedure=procedure))
    return replace(name_of(variable), span=call.span)
