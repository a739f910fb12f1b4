"""A function's statements as a sheet's lines: each name is defined once, and every path ends in the same results."""

import ast
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from derive.api.callees import CalleeLibrary, Callees, SheetLine, written
from derive.api.translation.expressions import Expressions
from derive.api.translation.plain_statements import Guard, always_returns, plain_statements
from derive.api.translation.refusals import cannot_use
from derive.api.translation.scope import Names, Path
from derive.api.translation.source import FunctionSource
from derive.catalogue.declarations import Symbol
from derive.errors import DeriveError, located
from derive.language.dimensions import is_zero
from derive.language.tree import ListOf, Name, Node, Number, String
from derive.units.descriptions import describe, mass_for_force_hint
from derive.units.kinds import Dimension, Kind, Series, same_kind
from derive.units.senses import PERCENT
from derive.words import say


@dataclass
class Body:
    """`returns` are the declared results, if any. `results` gets the names of those in the sheet."""

    source: FunctionSource
    parameters: Mapping[str, Symbol]
    returns: Sequence[Symbol] | None
    names: Names
    lang: str
    callees: Callees = field(default_factory=Callees)
    results: list[str] = field(default_factory=list)
    is_tuple: bool = False

    def lines(self) -> tuple[SheetLine, ...]:
        self.top = path = Path(self.names, CalleeLibrary((), self.callees), self.lang)
        for typed, symbol in self.parameters.items():
            name = self.names.version(typed, 1)
            path.values[typed], path.versions[typed] = Name(name), 1
            path.kinds[name], path.units[name] = symbol.kind, symbol.unit
        tree = self.source.tree
        changed = {each.id for each in ast.walk(tree) if isinstance(each, ast.Name) and type(each.ctx) is ast.Store}
        choices = {typed: each.choices for typed, each in self.parameters.items() if typed not in changed}
        body = plain_statements(tree.body, {typed: each for typed, each in choices.items() if each})
        if self.returns or _may_return(tree):
            self._to_the_end(body, path, tree)
        else:
            self._only_checks(body, path)
        stated, place = self.names.constants.values(), self.source.place(tree)
        return (*(SheetLine(f"{name} = {written(each, path)}", place) for name, each in stated), *path.lines)

    def _only_checks(self, statements: Sequence[ast.stmt], path: Path) -> None:
        """A function with no return gives nothing but its checks and its report."""
        self.is_tuple = True
        self._statements(statements, path, set())

    def _statements(self, statements: Sequence[ast.stmt], path: Path, later: set[str]) -> None:
        for index, each in enumerate(statements):
            self._statement(each, path, later | _names_read(statements[index + 1 :]))

    def _to_the_end(self, statements: Sequence[ast.stmt], path: Path, owner: ast.stmt) -> None:
        """What follows an if that may return belongs to each of its branches that does not."""
        for index, statement in enumerate(statements):
            rest = statements[index + 1 :]
            if not (isinstance(statement, ast.Return | ast.If) and _may_return(statement)):
                self._statement(statement, path, _names_read(rest))
                continue
            if rest and always_returns([statement]):
                raise DeriveError(say("this line is never reached"), say("Remove it."), self.source.place(rest[0]))
            with located(self.source.place(statement)):
                if isinstance(statement, ast.Return):
                    return self._return(statement, path)
                head, then, otherwise = self._head(statement, path), path.branch(), path.branch()
                for body, side in ((statement.body, then), (statement.orelse, otherwise)):
                    self._to_the_end(body if always_returns(body) else [*body, *rest], side, statement)
                return path.add_branches(head, then, otherwise, self.source.else_title(statement))
        hint = say("End every branch with return. Where no case is left, write else in place of the last elif.")
        raise DeriveError(say("{} may end without a result", self.source.tree.name), hint, self.source.place(owner))

    def _head(self, statement: ast.If, path: Path) -> SheetLine:
        test = Expressions(self.source, statement, path).condition(statement.test)
        return SheetLine(f"if {written(test, path)}", self.source.place(statement), self.source.title(statement))

    def _statement(self, statement: ast.stmt, path: Path, later: set[str]) -> None:
        """`later` are the names that are read after it."""
        with located(place := self.source.place(statement)):
            match statement:
                case ast.Assign(targets, value):
                    self._assign(statement, targets, value, path)
                case ast.AnnAssign(target, _, ast.expr() as value):
                    self._assign(statement, [target], value, path)
                case ast.AugAssign(target, op, value):
                    self._assign(statement, [target], ast.copy_location(ast.BinOp(target, op, value), statement), path)
                case ast.If():
                    self._if(statement, path, later)
                case ast.Assert(test, message):
                    condition = Expressions(self.source, statement, path).condition(test)
                    said = " ".join(str(message.value).split()) if isinstance(message, ast.Constant) else ""
                    code = f"{'require' if isinstance(statement, Guard) else 'check'} {written(condition, path)}"
                    path.add(SheetLine(code, place, self.source.title(statement, said)))
                case ast.Pass() | ast.Expr(ast.Constant(str())) | ast.AnnAssign():
                    pass
                case ast.Expr(value):
                    reader = Expressions(self.source, statement, path)
                    if isinstance(value, ast.Tuple) or reader.several(value) != []:  # but for one that only checks
                        reader.shown(value)
                        hint = say("Give it a name, or write assert before it for a check.")
                        raise DeriveError(say("the value of this line is not used"), hint)
                case _:
                    raise _unsupported(statement, place.text)

    def _assign(self, statement: ast.stmt, targets: Sequence[ast.expr], value: ast.expr, path: Path) -> None:
        reader = Expressions(self.source, statement, path)
        place, title = self.source.place(statement), self.source.title(statement)
        is_unpacked = isinstance(targets[0], ast.Tuple | ast.List)
        if isinstance(value, ast.Dict) and len(targets) == 1 and isinstance(targets[0], ast.Name):
            path.values[targets[0].id] = reader.table(value)
            return
        values = (reader.several(value) if is_unpacked else None) or [reader.shown(value)]
        for target in targets:
            names = target.elts if isinstance(target, ast.Tuple | ast.List) else [target]
            if len(names) != len(values) or not all(isinstance(each, ast.Name) for each in names):
                hint = say("Write one plain name for each value, as in a, b = 2*x, 3*x.")
                raise DeriveError(say("cannot assign to {}", ast.unparse(target)[:60]), hint)
            for typed, (node, unit) in zip(map(ast.unparse, names), values, strict=True):
                if is_zero(node) or isinstance(node, ListOf):  # only a 0 that stands in the line fits every dimension
                    path.kind(node)
                    path.values[typed] = Number("0") if is_zero(node) else node
                    continue
                path.versions[typed] = path.versions.get(typed, 0) + 1
                name = self.names.version(typed, path.versions[typed])
                path.values[typed] = path.define(name, node, place, title, unit)

    def _if(self, statement: ast.If, path: Path, later: set[str]) -> None:
        head, sides = self._head(statement, path), (path.branch(), path.branch())
        for body, side in zip((statement.body, statement.orelse), sides, strict=True):
            self._statements(body, side, later)
        then, otherwise = sides
        path.versions = {
            typed: max(side.versions.get(typed, 0) for side in sides) for typed in then.versions | otherwise.versions
        }
        path.values = {typed: each for typed, each in then.values.items() if otherwise.values.get(typed) == each}
        for typed in then.values:
            if typed in later and typed in otherwise.values and typed not in path.values:
                path.values[typed] = self._merged(typed, sides, path, head)
        path.add_branches(head, then, otherwise, self.source.else_title(statement))

    def _merged(self, typed: str, sides: Iterable[Path], path: Path, head: SheetLine) -> Name:
        """One name for what each branch has left in a Python name: the newest version, where all can take it."""
        number = path.versions.get(typed, 0)
        newest = Name(self.names.version(typed, number)) if number else None
        if not newest or any(side.versions.get(typed) == number and side.values[typed] != newest for side in sides):
            path.versions[typed] = number + 1
            newest = Name(self.names.version(typed, number + 1))
        for side in sides:
            if side.values[typed] != newest:
                side.define(newest.text, side.values[typed], head.place)
        return newest

    def _return(self, statement: ast.Return, path: Path) -> None:
        if statement.value is None:
            raise DeriveError(say("{} may end without a result", self.source.tree.name), say("Return a value."))
        if isinstance(statement.value, ast.Dict):
            raise DeriveError(say("a dict cannot be a result"), say("Return a tuple, as in return a, b."))
        reader = Expressions(self.source, statement, path)
        several = reader.several(statement.value)
        values, place = several or [reader.shown(statement.value)], self.source.place(statement)
        expected = len(self.returns or self.results or values)
        if len(values) != expected:
            hint = say('Return as many in every branch, with a unit for each, as in returns=("kN", "kN*m").')
            raise DeriveError(say("the number of results is {} here, and should be {}", len(values), expected), hint)
        self.is_tuple = several is not None
        for index, (node, unit) in enumerate(values):
            if self.returns:
                node, unit = _as_declared(node, path.kind(node), self.returns[index]), self.returns[index].unit.text
            elif isinstance(path.kind(node), Series):
                raise DeriveError(say("a list cannot be a result"), say("Return a tuple, as in return a, b."))
            if len(self.results) == index:
                self.results.append(self._result_name(node, unit, path, index + 1 if several else 0))
            if self.results[index] not in path.kinds:
                path.define(self.results[index], node, place, self.source.title(statement), unit)

    def _result_name(self, node: Node, unit: str, path: Path, number: int) -> str:
        """After `M = …` and `return M`, that line is the result's."""
        if isinstance(node, Name) and path is self.top and node.text not in self.results:
            own = [index for index, each in enumerate(path.lines) if each.code.startswith(f"{node.text} = ")]
            if len(own) == 1:
                line = path.lines[own[0]]
                path.lines[own[0]] = line._replace(unit=unit or line.unit)
                return node.text
        name = self.source.tree.name.strip("_") or "result"
        return self.names.fresh(f"{name}_{number}" if number else name)


def _as_declared(node: Node, kind: Kind, result: Symbol) -> Node:
    if is_zero(node) and isinstance(result.kind, Dimension) and not result.kind.reading:
        return Number("0", result.unit.text)
    if not same_kind(kind, result.kind):
        message = say("returns asks for {}, but this is {}", describe(result.kind), describe(kind))
        hint = say('Check the units. An empirical constant carries its own, as in Q(0.56, "MPa^0.5").')
        if not isinstance(kind, Dimension):
            hint = say("For a condition or for text, leave returns out.")
        raise DeriveError(message, mass_for_force_hint(kind, result.kind) or hint, marks=[(node.span, "")])
    if isinstance(node, Number) and not node.unit and result.unit == PERCENT and float(node.text) > 1:
        hint = say('Write Q({}, "%"), or Q({:g}, "%") to keep this reading.', node.text, 100 * float(node.text))
        raise DeriveError(say("{} has no unit", node.text), hint, marks=[(node.span, "")])
    if isinstance(node, String):
        result.admit(node.text)
    return node


def _may_return(statement: ast.stmt) -> bool:
    return any(isinstance(each, ast.Return) for each in ast.walk(statement))


def _names_read(statements: Iterable[ast.stmt]) -> set[str]:
    """Those that are only assigned count too, since `+=` looks like that."""
    return {each.id for statement in statements for each in ast.walk(statement) if isinstance(each, ast.Name)}


def _unsupported(statement: ast.stmt, text: str) -> DeriveError:
    match statement:
        case ast.For() | ast.While():
            hint = say("Write the steps out. For many members, pass arrays; for rows in a report, use a sheet's table.")
        case ast.Raise():
            hint = say("Put it alone under an if or an else, or state what must hold with assert.")
        case ast.Try():
            hint = say("State what must hold with assert, and choose between cases with if.")
        case ast.Match():
            hint = say("Match a name with plain values and _, or write if and elif.")
        case ast.Import() | ast.ImportFrom() | ast.FunctionDef() | ast.ClassDef():
            hint = say("Move it above the function. A function that is called needs @derive.checked too.")
        case _:
            hint = say("A checked function holds assignments, if, elif, else, assert and return.")
    return cannot_use(re.split(r"\W", text)[0], hint)
