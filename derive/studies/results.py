"""A sheet's results and checks, as the columns of a table name them."""

from collections.abc import Iterable, Sequence

from derive.errors import DeriveError, did_you_mean
from derive.language.names import canonical
from derive.program.instructions import Program
from derive.program.row_results import check_title, checks_of, results_of
from derive.units.kinds import Dimension
from derive.units.unit import Unit
from derive.words import say


def headed(name: str, unit: Unit) -> str:
    return f"{name} [{unit.for_pint}]" if unit.text else name


def distinct(names: Iterable[str], taken: Iterable[str] = ()) -> list[str]:
    """`names`, with a number added to any that is already in use."""
    used, found = set(taken), []
    for name in names:
        candidate, count = name, 1
        while candidate in used:
            count += 1
            candidate = f"{name} #{count}"
        used.add(candidate)
        found.append(candidate)
    return found


def check_titles(program: Program) -> dict[str, str]:
    """Each check's comment, or else its condition, by key."""
    checks = checks_of(program)
    return dict(
        zip((check.key for check in checks), distinct(check_title(program, check) for check in checks), strict=True)
    )


def numeric_results(program: Program) -> list[str]:
    return [name for name in results_of(program) if isinstance(program.variables[name].kind, Dimension)]


def results_named(program: Program, written: Sequence[str]) -> list[str]:
    known = numeric_results(program)
    for name in map(canonical, written):
        if name not in known:
            listed = say("The results are {}.", ", ".join(known) or say("none"))
            hint = listed if name in program.variables else did_you_mean(name, known, listed)
            raise DeriveError(say("{} is not a number that the sheet calculates", name), hint)
    return list(dict.fromkeys(map(canonical, written)))
