"""What the front page offers: by member, then by check, each source's rules."""

from derive.catalogue.declarations import Declaration, Source
from derive.catalogue.guide import Case
from derive.frozen import frozen
from derive.website.content.sources import Contents
from derive.words import Words

Rules = dict[Source, list[Declaration | Case]]


@frozen
class Member:
    title: Words
    checks: list[tuple[Words, Rules]]


def members(contents: Contents) -> list[Member]:
    """In the vocabulary's order. A user's own sources come first, and research last."""
    guides, vocabulary = contents.guides, contents.vocabulary
    found: dict[str, dict[str, Rules]] = {}
    for source in sorted(contents.sources, key=lambda each: (guides[each.name].is_research, each.built_in)):
        for task in guides[source.name].tasks:
            subjects = (contents.case_of.get(each.id, each) for each in task.subjects)
            found.setdefault(task.member, {}).setdefault(task.check, {})[source] = list(dict.fromkeys(subjects))
    return [
        Member(title, [(words, found[name][key]) for key, words in vocabulary.checks.items() if key in found[name]])
        for name, title in vocabulary.members.items()
        if name in found
    ]
