"""`@frozen` does what `@dataclass(frozen=True)` does."""

import copy
import dataclasses
import inspect
import pickle
import subprocess
import sys
from dataclasses import field
from functools import cached_property, partial

import pytest

from derive.frozen import frozen
from derive.language.tree import Name, Number
from derive.words import Words

STANDARD = partial(dataclasses.dataclass, frozen=True)


def family(decorator, **options):
    @decorator(**options)
    class Bar:
        size: int
        count: int = 1
        note: str = field(default="", compare=False, repr=False, kw_only=True)

    @decorator(**options)
    class Hoop(Bar):
        legs: tuple = field(default_factory=tuple)
        seen: dict = field(default_factory=dict, init=False, compare=False)
        grade: str = field(default="SD295", hash=False)

        def __post_init__(self):
            object.__setattr__(self, "note", self.note.upper())

    return Bar, Hoop


def behaviour(bar, hoop):
    one = hoop(size=13, count=2, note="top")
    return (
        repr(one).rpartition(".")[2],
        [str(inspect.signature(each)) for each in (bar, hoop)],
        [one == other for other in (hoop(size=13, count=2), hoop(size=13), bar(size=13, count=2), (13, 2, ()))],
        hash(one) == hash((13, 2, ())),
        one == dataclasses.replace(one, grade="SD345"),
        dataclasses.asdict(dataclasses.replace(one, size=10)),
        dataclasses.asdict(copy.deepcopy(one)),
        hoop.__match_args__,
        hasattr(one, "__dict__"),
    )


@pytest.mark.parametrize("options", [{}, {"slots": True}, {"kw_only": True}, {"eq": False}], ids=str)
def test_it_behaves_as_the_standard_one(options):
    assert behaviour(*family(frozen, **options)) == behaviour(*family(STANDARD, **options))


@pytest.mark.parametrize("slots", [False, True])
def test_nothing_can_be_changed(slots):
    one = family(frozen, slots=slots)[1](13)
    for change in (lambda: setattr(one, "size", 1), lambda: setattr(one, "other", 1), lambda: delattr(one, "size")):
        with pytest.raises(dataclasses.FrozenInstanceError):
            change()


def test_a_class_keeps_its_own_methods():
    @frozen
    class Bar:
        size: int

        def __repr__(self):
            return f"D{self.size}"

        @cached_property
        def twice(self):
            return 2 * self.size

    assert (repr(Bar(13)), Bar(13).twice) == ("D13", 26)


def test_values_compare_in_a_process_that_has_only_unpickled_them():
    values = pickle.dumps([Name("b"), Name("b"), Number("1", "m"), Words("a", "あ"), Words("a", "あ")])
    code = "import pickle, sys; print(len(set(pickle.load(sys.stdin.buffer))))"
    assert subprocess.run([sys.executable, "-c", code], input=values, capture_output=True).stdout.strip() == b"3"
