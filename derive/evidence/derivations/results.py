"""A checked derivation as plain data, for `derive check` and the website."""

from derive.catalogue.declarations import Symbol
from derive.errors import Location
from derive.frozen import frozen
from derive.language.tree import Node
from derive.words import NO_WORDS, Words

PROVED, APPROXIMATION, NUMERICAL, FAILED = STATUSES = ("proved", "approximation", "only numerically checked", "failed")
STATUS_WORDS = {
    PROVED: Words(PROVED, "証明済み"),
    APPROXIMATION: Words(APPROXIMATION, "近似"),
    NUMERICAL: Words(NUMERICAL, "数値による確認のみ"),
    FAILED: Words(FAILED, "不成立"),
}
ACTION_WORDS = {
    "premise": Words("Premise", "前提"),
    "formula": Words("From the catalogue", "公式"),
    "integrate": Words("Integrate", "積分"),
    "differentiate": Words("Differentiate", "微分"),
    "substitute": Words("Substitute", "代入"),
    "simplify": Words("Simplify", "整理"),
    "solve": Words("Solve", "求解"),
    "approximate": Words("Approximate", "近似"),
    "conclude": Words("Conclusion", "結論"),
}


@frozen
class Equation:
    """`left = forms[0] = forms[1] …`. If it is `approximate`, the last sign is ≈."""

    left: Node
    forms: tuple[Node, ...]
    approximate: bool = False


@frozen
class ErrorRange:
    """The least and greatest of approximate/exact − 1 on a grid, and the bound that the file states."""

    lowest: float
    highest: float
    bound: float


@frozen
class DerivationStep:
    """`given` holds the equations that a solve starts from, and `equations` what the step arrives at.

    `conditions` pick its root or its branch, or are the ranges of an approximation.
    `formula` is the id of the formula that it cites or concludes.
    """

    action: str
    location: Location
    text: Words = NO_WORDS
    equations: tuple[Equation, ...] = ()
    given: tuple[Equation, ...] = ()
    conditions: tuple[Node, ...] = ()
    formula: str = ""
    error: ErrorRange | None = None
    status: str = PROVED

    @property
    def label(self) -> Words:
        return ACTION_WORDS[self.action]


@frozen
class Derivation:
    """`symbols` are its own, beside the glossary's. A failed derivation's steps end at the one that failed."""

    name: str
    title: Words
    location: Location
    note: Words
    symbols: tuple[Symbol, ...]
    assumptions: tuple[Node, ...]
    steps: tuple[DerivationStep, ...]
    concludes: tuple[str, ...]
    failures: tuple[str, ...]

    @property
    def status(self) -> str:
        """That of its weakest step."""
        return FAILED if self.failures else max((step.status for step in self.steps), key=STATUSES.index)
