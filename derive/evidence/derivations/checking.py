"""A source's `derivations.yaml`, checked step by step."""

from dataclasses import replace

from derive.catalogue.declarations import Source
from derive.catalogue.glossary import read_glossary
from derive.catalogue.library import Library
from derive.catalogue.yaml_files import Entries, Scalar, load_yaml, words_of
from derive.errors import DeriveError, Location
from derive.evidence.derivations.established import Established
from derive.evidence.derivations.results import FAILED, Derivation, DerivationStep
from derive.evidence.derivations.steps import ACTIONS, StepRun, fixes_a_name, listed
from derive.language.tree import Compare
from derive.symbolic.time_limit import limited
from derive.words import say

__all__ = ["Derivation", "check_derivations"]


def check_derivations(source: Source, library: Library) -> tuple[Derivation, ...]:
    """A wrong step fails its derivation; a file of the wrong shape raises `DeriveError`."""
    if source.folder is None or not (path := source.folder / "derivations.yaml").exists():
        return ()
    return tuple(_checked(name, entry, source, library) for name, entry in load_yaml(path, "derivations").items())


def _checked(name: Scalar, entry: Entries, source: Source, library: Library) -> Derivation:
    own = read_glossary(entry["symbols"]) if "symbols" in entry else {}
    known = Established({**source.symbols, **own})
    assumptions = tuple(map(known.read_condition, listed(entry.get("assume"))))
    for each in assumptions:
        if isinstance(each, Compare) and fixes_a_name(each):
            known.learn(each.operands[0], known.expr(each.operands[1]), each.operands[1])
        else:
            known.assumed.append(known.expr(each))
    runs = [StepRun(step, _blank(step), known, source, library) for step in entry["steps"]]
    steps, failures = [], []
    for number, run in enumerate(runs, 1):
        if error := _failure(run):
            error.message = say("derivation {}, step {} ({}): {}", name, number, run.step.action, error.message)
            error.location = error.location or run.step.location
            failures.append(say("{}", error))
            steps.append(replace(run.step, status=FAILED))
            break
        steps.append(run.step)
    if not any("conclude" in step or "gives" in step or "approximate" in step for step in entry["steps"]):
        hint = say("End with conclude: and a formula's name, or state a result with gives:.")
        raise DeriveError(say("the derivation {} claims nothing that could be checked", name), hint, name.location)
    concluded = (str(step["conclude"]) for step in entry["steps"] if "conclude" in step)
    return Derivation(
        str(name),
        words_of(entry["title"]),
        name.location,
        words_of(entry.get("note")),
        tuple(own.values()),
        assumptions,
        tuple(steps),
        tuple(dict.fromkeys(each if "." in each else f"{source.name}.{each}" for each in concluded)),
        tuple(failures),
    )


def _failure(run: StepRun) -> DeriveError | None:
    try:
        limited(run.run)
    except DeriveError as error:
        return error
    except Exception as error:  # sympy reports what it cannot do through many kinds of exception
        return DeriveError(
            say("sympy cannot work this step: {}", str(error).strip()[:120]), say("Split it into simpler steps.")
        )
    return None


def _blank(entry: Entries) -> DerivationStep:
    actions = [key for key in ACTIONS if key in entry]
    if len(actions) != 1:
        hint = say("Start each step with a dash and one of {}.", ", ".join(ACTIONS))
        raise DeriveError(say("a step does one thing"), hint, entry.location)
    action = actions[0]
    for key in entry.keys() - {action, "say", *ACTIONS[action]}:
        hint = say("It takes {} and say.", ", ".join(ACTIONS[action]))
        raise DeriveError(say("a {} step takes no {}", action, key), hint, entry.key_location(key))
    place = entry.key_location(action)
    return DerivationStep(action, Location(place.file, place.line), words_of(entry.get("say")))
