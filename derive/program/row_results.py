"""What a run over many rows gives: each result and each check as a column, and why a row has none."""

from dataclasses import dataclass, field

import numpy as np

from derive.frozen import frozen
from derive.language.tree import Name, substitute
from derive.language.unparse import unparse
from derive.notices import Notice
from derive.program.instructions import Operation, Program
from derive.units.kinds import Series


@frozen
class Failure:
    """Why a row has no result. `inputs` are the keys of the columns that the failing part depends on."""

    message: str
    inputs: tuple[str, ...]


@dataclass
class Rows:
    """`values` holds each named result and each check (1 where it holds), by key, in the inner units.

    `failure_of` indexes `failures`, and is 0 for a row that finished. A failed row's values are NaN or empty,
    and so is what does not apply in a row.
    `outside` holds the rows that leave each validity range, and `noticed` those that each other warning is about.
    `numerical` holds, by a step's key, the rows in which a closed form gave way to the number.
    """

    values: dict[str, np.ndarray]
    ratios: dict[str, np.ndarray]
    failure_of: np.ndarray
    failures: list[Failure]
    outside: dict[str, np.ndarray] = field(default_factory=dict)
    noticed: dict[Notice, np.ndarray] = field(default_factory=dict)
    numerical: dict[str, np.ndarray] = field(default_factory=dict)

    @property
    def warned(self) -> list[np.ndarray]:
        """The rows of each warning that any row has."""
        return [rows for rows in (*self.outside.values(), *self.noticed.values()) if rows.any()]

    @property
    def finished(self) -> np.ndarray:
        return self.failure_of == 0

    def fails(self, check: str) -> np.ndarray:
        return self.values[check] == 0


def checks_of(program: Program) -> list[Operation]:
    """A table's check counts once, as its first row. In a run's columns that stands for the worst row."""
    return [each for each in program.operations if each.is_check and each.family in ("", each.key)]


def check_title(program: Program, check: Operation) -> str:
    """Its comment, or else its condition."""
    assert check.expression
    variable = program.variables[check.key]
    names = {name: Name(name if "." in name else program.variables[key].name) for name, key in check.operands.items()}
    title = variable.meaning.get(program.header.lang) or unparse(substitute(check.expression, names))
    return f"{variable.sheet}: {title}" if variable.sheet else title


def results_of(program: Program) -> list[str]:
    """The names of what the sheet calculates, lists aside."""
    variables = (program.variables[operation.key] for operation in program.operations if not operation.is_check)
    return [variable.key for variable in variables if variable.is_result and not isinstance(variable.kind, Series)]
