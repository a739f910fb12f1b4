"""A function's source: its tree, its comments, the place of each part, and the names that it sees."""

import ast
import builtins
import inspect
import io
import re
import sys
import tokenize
import warnings
from collections.abc import Iterator
from contextlib import suppress
from types import FunctionType

from derive.api.translation.outer_values import OuterValues
from derive.errors import DeriveError, Location, Span
from derive.words import say

UNBOUND = object()
_FOR_A_TOOL = re.compile(r"(?:^|#) *(?:noqa|type:|fmt:|pyright:|pylint:|pragma:).*")


class FunctionSource:
    """Line numbers here count within the function's own text."""

    def __init__(self, function: object) -> None:
        if not isinstance(function, FunctionType) or function.__name__ == "<lambda>":
            raise DeriveError(say("checked takes a function that is written with def"), say("Put it above a def."))
        if hasattr(function, "__wrapped__"):
            hint = say("Put @derive.checked directly above the def.")
            raise DeriveError(say("{} is wrapped by another decorator", function.__name__), hint)
        self.function, code = function, function.__code__
        try:
            lines, first = inspect.getsourcelines(code)
            # An indented def parses under an if, with its columns as they are.
            self.lines = ["if 1:\n" if lines[0][0].isspace() else "\n", *lines]
            outer = ast.parse("".join(self.lines)).body[0]
        except (OSError, SyntaxError, IndexError, tokenize.TokenError):
            raise _unavailable(code.co_name) from None
        tree = outer.body[0] if isinstance(outer, ast.If) else outer
        if isinstance(tree, ast.AsyncFunctionDef):
            raise DeriveError(say("a checked function cannot be async"), say("Leave async out."))
        if not isinstance(tree, ast.FunctionDef) or tree.name != code.co_name:
            raise _unavailable(code.co_name)
        self.tree, self.file, self._shift = tree, _file_name(code.co_filename), first - 2
        self.outer_values = OuterValues()
        tokens = tokenize.generate_tokens(io.StringIO("".join(self.lines)).readline)
        self._comments = {each.start[0]: each for each in tokens if each.type == tokenize.COMMENT}
        self.locals = {*code.co_varnames, *code.co_cellvars}

    def outer(self, name: str) -> object:
        """What the name stands for outside the function, now."""
        function = self.function
        for free, cell in zip(function.__code__.co_freevars, function.__closure__ or (), strict=True):
            if free == name:
                with suppress(ValueError):
                    return cell.cell_contents
                return UNBOUND
        return function.__globals__.get(name, vars(builtins).get(name, UNBOUND))

    def _code(self, number: int) -> str:
        comment = self._comments.get(number)
        return self.lines[number - 1][: comment.start[1] if comment else None].rstrip()

    def _numbers(self, statement: ast.stmt) -> range:
        """The lines of a statement, without those of its body."""
        last = statement.test if isinstance(statement, ast.If) else statement
        is_compound = (hasattr(statement, "body") or isinstance(statement, ast.Match)) and last is statement
        return range(statement.lineno, (statement.lineno if is_compound else last.end_lineno or last.lineno) + 1)

    def place(self, statement: ast.stmt) -> Location:
        text = " ".join(self._code(number).strip() for number in self._numbers(statement))
        return Location(self.file, statement.lineno + self._shift, text)

    def span(self, node: ast.expr, statement: ast.stmt) -> Span:
        """Where `node` stands in the text of the statement's place."""

        def offset(line: int, column: int) -> int:
            before = sum(len(self._code(number).strip()) + 1 for number in range(statement.lineno, line))
            return before + len(self.lines[line - 1].encode()[:column].decode().lstrip())  # ast counts bytes

        return offset(node.lineno, node.col_offset), offset(node.end_lineno or node.lineno, node.end_col_offset or 0)

    def comment_on(self, number: int) -> str:
        comment = self._comments.get(number)
        return " ".join(_FOR_A_TOOL.sub("", comment.string[1:]).split()) if comment else ""

    def title(self, statement: ast.stmt, message: str = "") -> str:
        """The comment at its end, or else an assert's message, or else the comment on the lines just above it."""
        return self._own_comment(statement) or message or " ".join(self._comments_above(statement.lineno))

    def loose_comments(self) -> Iterator[tuple[int, list[str]]]:
        """Each run of comment lines between the function's outermost statements that is no step's title."""
        after = self.tree.lineno
        for statement in self.tree.body:
            is_titled = self._own_comment(statement) or (
                isinstance(statement, ast.Assert) and isinstance(statement.msg, ast.Constant)
            )
            for number in range(after + 1, statement.lineno + bool(is_titled)):
                is_below_a_run = number == statement.lineno or not self.lines[number - 1].strip()
                if is_below_a_run and (comments := self._comments_above(number)):
                    yield number - 1 + self._shift, comments
            after = statement.end_lineno or statement.lineno

    def _own_comment(self, statement: ast.stmt) -> str:
        return " ".join(filter(None, map(self.comment_on, self._numbers(statement))))

    def _comments_above(self, number: int) -> list[str]:
        """Without rules of dashes, and without code that was commented out."""
        first = number
        while first - 1 in self._comments and not self._code(first - 1):
            first -= 1
        comments = (
            re.sub(r"^[-=#*]+ | [-=#*]{2,}$|^[-=#*]+$", "", self.comment_on(each)) for each in range(first, number)
        )
        return [each for each in comments if each and not _is_code(each)]

    def else_title(self, statement: ast.If) -> str:
        after, before = statement.body[-1].end_lineno or 0, statement.orelse[0].lineno if statement.orelse else 0
        numbers = (each for each in range(after + 1, before) if re.match(r"\s*(?:else|elif|case)\b", self._code(each)))
        return next(map(self.comment_on, numbers), "")

    def meaning(self, parameter: str) -> str:
        """From a docstring's line such as `w: uniform load`, or the comment on a line that the parameter has alone."""
        pattern = rf"(?m)^\s*(?::param )?{re.escape(parameter)}(?: *\([^()\n]*\))?[:：] *(\S.*)$"
        if found := re.search(pattern, self.function.__doc__ or ""):
            return " ".join(found[1].split())
        lines = [(each.arg, each.lineno) for each in ast.walk(self.tree.args) if isinstance(each, ast.arg)]
        own = dict(lines).get(parameter, 0)
        is_alone = own != self.tree.lineno and [line for _, line in lines].count(own) == 1
        return self.comment_on(own) if is_alone else ""


def _is_code(comment: str) -> bool:
    with suppress(SyntaxError, ValueError), warnings.catch_warnings(action="ignore"):
        return any(
            isinstance(each, ast.Assign | ast.AugAssign | ast.Assert | ast.Return) for each in ast.parse(comment).body
        )
    return False


def _file_name(file: str) -> str:
    """A notebook's cell is known by its number, and not by the kernel's temporary file."""
    shell = getattr(sys.modules.get("IPython"), "get_ipython", lambda: None)()
    named = shell and hasattr(shell.compile, "format_code_name") and shell.compile.format_code_name(file)
    return named[1] if named else file


def _unavailable(name: str) -> DeriveError:
    hint = say("Define it in a file, in Jupyter or in IPython. For one equation, derive.define needs no source.")
    return DeriveError(say("the source of {} cannot be read", name), hint)
