"""Each kind of step in a derivation: what it does to what is known, and what it shows."""

from dataclasses import dataclass, replace

import sympy

from derive.catalogue.declarations import Declaration, Source
from derive.catalogue.library import Library
from derive.catalogue.yaml_files import Entries, Scalar
from derive.errors import DeriveError, did_you_mean
from derive.evidence.derivations.approximation import error_range
from derive.evidence.derivations.established import Established
from derive.evidence.derivations.results import APPROXIMATION, NUMERICAL, DerivationStep, Equation
from derive.language.functions import FUNCTIONS, RESERVED
from derive.language.names import canonical
from derive.language.tree import Call, Compare, Name, Node, children, names_in, substitute, walk
from derive.language.unparse import unparse
from derive.symbolic.proving.equality import is_proved_equal, require_equal, value_at
from derive.symbolic.proving.facts import Facts
from derive.symbolic.solving.equations import roots_of
from derive.symbolic.trees.from_sympy import shorter, shortest, tidy
from derive.symbolic.trees.from_sympy import written as written_form
from derive.symbolic.trees.to_sympy import Expr
from derive.units.descriptions import describe
from derive.words import say

# Each action, and the keys that it takes besides `say`.
ACTIONS = {
    "premise": ("gives",),
    "formula": ("with", "gives"),
    "substitute": ("using", "gives"),
    "simplify": ("gives",),
    "solve": ("for", "where", "gives"),
    "approximate": ("over", "within"),
    "conclude": ("with", "when", "over", "within"),
}

_READABLE_NODES = 80


def listed(entry: Scalar | list[Scalar] | None) -> list[Scalar]:
    return [] if entry is None else entry if isinstance(entry, list) else [entry]


@dataclass
class StepRun:
    """One step being worked. `step` is filled in as it goes."""

    entry: Entries
    step: DerivationStep
    known: Established
    source: Source
    library: Library

    def run(self) -> None:
        getattr(self, self.step.action)()
        for stated in listed(self.entry.get("gives")):
            self.compare_with(stated)

    def show(self, left: Node, value: Expr, *forms: Node) -> None:
        self.known.learn(left, value, forms[-1])
        # A middle form many times longer than the result is sympy's scratch work, which no reader wants.
        longest = max(_READABLE_NODES, 3 * len(list(walk(forms[-1]))))
        middle = (form for form in forms[1:-1] if len(list(walk(form))) <= longest)
        equation = Equation(left, tuple(dict.fromkeys((forms[0], *middle, forms[-1]))))
        self.step = replace(self.step, equations=(*self.step.equations, equation))

    def require_equal(self, ours: Expr, theirs: Expr, keep: list[str], assumed: list[Expr]) -> None:
        """Sides often match long before every known value is put in, and are then far quicker to compare."""
        known, facts = self.known, self.known.facts(assumed, keep)
        for one, other in known.stages(ours, theirs, keep):
            if one.free_symbols == other.free_symbols and is_proved_equal(one, other, facts):
                return
        if not require_equal(known.resolved(ours, keep), known.resolved(theirs, keep), facts):
            self.step = replace(self.step, status=NUMERICAL)

    def conditions(self, key: str) -> tuple[Node, ...]:
        found = tuple(map(self.known.read_condition, listed(self.entry.get(key))))
        self.step = replace(self.step, conditions=(*self.step.conditions, *found))
        return found

    def premise(self) -> None:
        known = self.known
        for written in listed(self.entry["premise"]):
            left, right = known.read_equation(written, defines=True)
            if isinstance(left, Call) and left.function in RESERVED:
                raise DeriveError(say("{} is a function of the language", left.function), say("Choose another name."))
            if isinstance(left, Name) and left.text in names_in(right):
                message = say("{} stands on both sides", left.text)
                raise DeriveError(message, say("Solve for it, or give the new value a new name."))
            built_in = FUNCTIONS.keys() - known.functions.keys()
            called = {part.function for part in walk(right) if isinstance(part, Call)} - built_in
            value, keep = known.expr(right), names_in(left)
            if not called:
                self.show(left, value, right)
                continue
            action = "integrate" if "integrate" in called else "differentiate" if "diff" in called else "substitute"
            self.step = replace(self.step, action=action)
            forms = dict.fromkeys((known.opened(value, keep), *[known.resolved(value, keep)] * isinstance(left, Name)))
            facts = known.facts(keep=keep)
            value = shorter((shortest(facts.settled(form), known) for form in forms), known)
            self.show(left, value, right, written_form(value, known))

    def declared(self, written: Scalar) -> tuple[Declaration, Node, Node, dict[str, Node]]:
        """A catalogue formula, its two sides in this derivation's symbols, and what stands for each of its own."""
        _, formula = self.library.find(written if "." in written else f"{self.source.name}.{written}")
        self.step = replace(self.step, formula=formula.id)
        if formula.expression is None or formula.is_rule:
            raise DeriveError(
                say("{} is not an equation", formula.id), say("A rule or a numerical model cannot be used here.")
            )
        known, own = self.known, (formula.result.name, *formula.inputs)
        standing = {canonical(name): known.read(value) for name, value in self.entry.get("with", {}).items()}
        for name in standing.keys() - set(own):
            message = say("{} has no symbol {}", formula.id, name)
            raise DeriveError(message, did_you_mean(name, own, say("It has {}.", ", ".join(own))))
        for name in own:
            if name not in standing and name not in known.glossary:
                raise DeriveError(
                    say("{} of {} is unknown here", name, formula.id), say("Add it under symbols, or under with.")
                )
            node = standing.setdefault(name, Name(name, known.glossary.get(name, formula.symbols[name]).show))
            kinds = {"ours": known.kind(node), "theirs": formula.symbols[name].kind}
            if describe(kinds["ours"]) != describe(kinds["theirs"]) and unparse(node) != "0":
                message = say(
                    "{} is {} in {}, but {} here", name, describe(kinds["theirs"]), formula.id, describe(kinds["ours"])
                )
                raise DeriveError(message, say("Say what stands for it, as in with: {{{}: …}}.", name))
        if not isinstance(left := standing[own[0]], Name):
            raise DeriveError(
                say("only a name can stand for the result {}", own[0]), say("Give it a symbol of its own.")
            )
        return formula, left, substitute(formula.expression, standing), standing

    def formula(self) -> None:
        formula, left, right, _ = self.declared(self.entry["formula"])
        self.known.cited.add(formula.id)
        self.show(left, self.known.expr(right), right)

    def substitute(self) -> None:
        known = self.known
        using = [unparse(known.recall(name).left) for name in listed(self.entry.get("using"))] or None
        for target in map(known.recall, listed(self.entry["substitute"])):
            keep = names_in(target.left)
            value = known.facts(keep=keep).settled(known.resolved(target.value, keep, using))
            self.show(target.left, value, target.form, tidy(value, known))

    def simplify(self) -> None:
        known = self.known
        for target in map(known.recall, listed(self.entry["simplify"])):
            value = known.facts(keep=names_in(target.left)).settled(target.value)
            if "gives" not in self.entry and value.atoms(sympy.Function):
                value = sympy.simplify(value)
            self.show(target.left, value, target.form, tidy(value, known))

    def solve(self) -> None:
        known, given, gaps = self.known, [], []
        unknowns = [known.read(name) for name in listed(self.entry.get("for"))]
        if not unknowns or not all(isinstance(each, Name) for each in unknowns):
            raise DeriveError(say("solve needs the names of its unknowns"), say("Add for: x, or for: [C_1, C_2]."))
        names = [unparse(each) for each in unknowns]
        for written in listed(self.entry["solve"]):
            if "=" in written or "＝" in written:
                left, right = known.read_equation(written)
                gaps.append(known.expr(left) - known.expr(right))
            else:
                earlier = known.recall(written)
                if not isinstance(earlier.left, Name):
                    raise DeriveError(say("{} is a function", written), say("Write an equation, such as M(L) = 0."))
                left, right = earlier.left, known.values.pop(earlier.left.text).form
                gaps.append(known.expr(left) - earlier.value)
            given.append(Equation(left, (right,)))
        self.step = replace(self.step, given=tuple(given))
        wanted = [known.resolved(known.expr(each), names) for each in self.conditions("where")]
        facts = known.facts(wanted, names)
        gaps = [facts.settled(known.opened(gap, names)) for gap in gaps]
        symbols = [known.symbol(name) for name in names]
        roots = roots_of(gaps, symbols) or roots_of([known.resolved(gap, names) for gap in gaps], symbols)
        if not roots:
            sought = ", ".join(names)
            if roots is None:
                raise DeriveError(say("no closed form was found for {}", sought), say("Check the equations."))
            raise DeriveError(say("no value satisfies the equations for {}", sought), say("Check the equations."))
        if free := [symbol.name for symbol in symbols if any(value.has(symbol) for value in roots[0])]:
            raise DeriveError(
                say("the equations do not fix {}", ", ".join(free)), say("Give one equation for each unknown.")
            )
        for unknown, value in zip(unknowns, self.chosen(roots, symbols, wanted), strict=True):
            self.show(unknown, value, tidy(value, known))

    def chosen(self, roots: list[tuple[Expr, ...]], symbols: list[Expr], wanted: list[Expr]) -> tuple[Expr, ...]:
        """The one root that `where` and the unknowns' bounds leave."""
        if len(roots) == 1 and not wanted:
            return roots[0]
        known, names = self.known, [symbol.name for symbol in symbols]
        facts, left = known.facts(keep=names), {}
        short = {tuple(known.resolved(value, names) for value in root): root for root in roots}
        for root in short:
            at = dict(zip(symbols, root, strict=True))
            signs = [
                value > 0 if x.is_positive else value >= 0
                for x, value in at.items()
                if x.is_nonnegative and not value.has(sympy.I)
            ]
            if not any(value.has(sympy.I) for value in root):
                left[root] = facts.truth(sympy.And(*signs, *(each.xreplace(at) for each in wanted)))
        left = {root: test for root, test in left.items() if test is not sympy.false}
        for root in [root for root, test in left.items() if test is sympy.true and len(root) == 1]:
            # Of ±r, the one that must not be negative: where both qualify, they are the same zero.
            if (not_negative := -root[0] >= 0).is_Relational and left.get((-root[0],)) == not_negative:
                del left[(-root[0],)]
        if len(left) > 1:
            self.step = replace(self.step, status=NUMERICAL)
        left = {root: test for root, test in left.items() if _holds_somewhere(root, test, facts)}
        if len(left) != 1:
            found = "; ".join(", ".join(str(value)[:80] for value in root) for root in left or roots)
            cause = say("{} roots are possible", len(left)) if left else say("no root meets the conditions")
            raise DeriveError(
                say("{}: {}", cause, found), say("Pick one with a condition, as in where: {} > 0.", names[0])
            )
        return short[next(iter(left))]

    def compare_with(self, stated: Scalar) -> None:
        """Check a `gives`, and show it in place of sympy's own form."""
        known = self.known
        kinds = dict(known.kinds)
        left, right = known.read_equation(stated, defines=True)
        equations = list(self.step.equations)
        index = next((index for index, each in enumerate(equations) if each.left == left), None)
        if index is None:
            lefts = ", ".join(unparse(each.left) for each in equations)
            raise DeriveError(say("this step does not give {}", unparse(left)), say("It gives {}.", lefts))
        ours, theirs = known.recall(unparse(left)), known.expr(right)
        try:
            if kinds != known.kinds:
                raise DeriveError(say("they differ"), say("Their dimensions differ."))
            self.require_equal(ours.value, theirs, known.parameters(left), [])
        except DeriveError as error:
            error.message = say("the step gives {} = {}, not {}", unparse(left), unparse(ours.form), unparse(right))
            raise
        forms = equations[index].forms
        earlier = () if self.step.action == "solve" else forms[:1]
        equations[index] = Equation(left, tuple(dict.fromkeys((*earlier, right))))
        self.step = replace(self.step, equations=tuple(equations))
        known.learn(left, theirs, right)

    def approximate(self) -> None:
        self.approach(*self.known.read_equation(self.entry["approximate"], defines=True), [])

    def approach(self, left: Node, right: Node, assumed: list[Expr]) -> None:
        if "within" not in self.entry:
            raise DeriveError(say("an approximation states its largest error"), say("Add it, as in within: 2 %."))
        known, ranges = self.known, self.conditions("over")
        exact, value = known.recall(unparse(left)), known.expr(right)
        keep = [*names_in(left), *(name for each in ranges for name in names_in(each))]
        facts = known.facts(assumed, keep)
        ours, theirs = (facts.settled(known.resolved(side, keep)) for side in (exact.value, value))
        self.step = replace(self.step, equations=(Equation(left, (exact.form, right), approximate=True),))
        error = error_range(ours, theirs, ranges, self.entry["within"], known, facts)
        self.step = replace(self.step, error=error, status=APPROXIMATION)
        if self.step.action == "approximate":
            known.learn(left, value, right)

    def conclude(self) -> None:
        known = self.known
        formula, left, right, standing = self.declared(self.entry["conclude"])
        if formula.id in known.cited:
            raise DeriveError(
                say("{} is a premise of its own derivation", formula.id), say("Start from something else.")
            )
        cases = self.conditions("when")
        required = [each.condition for each in formula.requirements if standing.keys() >= set(names_in(each.condition))]
        assumed = [known.expr(each) for each in (*cases, *(substitute(each, standing) for each in required))]
        if "within" in self.entry or "over" in self.entry:
            return self.approach(left, right, assumed)
        derived, stated = known.recall(unparse(left)).value, known.expr(right)
        self.step = replace(self.step, equations=(Equation(left, (right,)),))
        if fixed := dict(tuple(map(known.expr, children(each))) for each in cases if fixes_a_name(each)):
            derived, stated, *assumed = (known.resolved(each).xreplace(fixed) for each in (derived, stated, *assumed))
        try:
            self.require_equal(derived, stated, [], assumed)
        except DeriveError as error:
            if error.message == say("they differ"):
                found = unparse(tidy(known.facts(assumed).settled(known.opened(derived, ())), known))
                error.message = say(
                    "the steps give {} = {}, but {} declares {}", unparse(left), found, formula.id, unparse(right)
                )
            raise


def fixes_a_name(condition: Node) -> bool:
    return isinstance(condition, Compare) and condition.ops == ("==",) and isinstance(condition.operands[0], Name)


def _holds_somewhere(root: tuple[Expr, ...], test: Expr, facts: Facts) -> bool:
    if test is sympy.true and all(value.is_real for value in root):
        return True
    test, *values = (facts.algebra.bare(each) for each in (test, *root))
    return any(
        all(value_at(value, point) is not None for value in values) and test.xreplace(point) is sympy.true
        for point in facts.points(test.free_symbols.union(*(value.free_symbols for value in values)))
    )
