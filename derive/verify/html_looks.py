"""Which text of an HTML page is out of sight. This knows the usual ways to hide it, and is no browser."""

import re
from collections.abc import Iterator, Mapping, Sequence

from derive.frozen import frozen
from derive.words import say

_NEVER_DRAWN = {"audio", "canvas", "datalist", "iframe", "mphantom", "noembed", "noframes", "noscript", "rp", "video"}
_SHUT = {"details", "dialog"}
_NOUGHT = r"(?:0+\.?0*|\.0+)[a-z%]*"
_HIDES = re.compile(
    rf"display:none|(?:content-)?visibility:(?:hidden|collapse)|opacity:(?:0*\.0[0-9]*|0+%?)|zoom:{_NOUGHT}"
    rf"|font(?:-size)?:(?:{_NOUGHT}|[0-3]?(?:\.[0-9]+)?p[xt]|0?\.[0-2][0-9]*r?em|[12]?[0-9]%)(?:[ /].*)?"
    r"|(?:-webkit-text-fill-)?color:(?:transparent|#[0-9a-f]{3}0|#[0-9a-f]{6}00|(?:rgb|hsl)a?\((?:[^,]*,){3}0\)|.*/0\))"
    rf"|(?:left|top|text-indent|margin-(?:left|top)):-[0-9]{{3,}}.*|clip(?:-path)?:(?:rect|circle\(0|inset\((?:50|100)%).*"
    rf"|transform:scale[xy]?\({_NOUGHT}[,)].*|scale:0"
)
_FLAT = re.compile(rf"(?:max-)?(?:height|width):(?:{_NOUGHT}|1px)")
_WHITE = re.compile(r"white|#f[ef]f|#(?:f[a-f]){3}|rgba?\((?:25[0-5][, ]?){3}.*")
_GROUND = re.compile("background(?:-color|-image)?:")
_SIMPLE = re.compile(r"([.#]?)([\w-]+)|\[([\w-]+)[^]\w]*([\w-]*)[^]]*\]|:not\(([\w.#-]+)\)|::?([\w-]+)(?:\([^()]*\))?")
# What holds only now and then, or styles something other than the element's text.
_PASSING = re.compile("hover|focus.*|active|target|checked|empty|before|after|marker|selection|placeholder|-.*")
_MOST_RULES, _DEEPEST = 500, 60


@frozen
class Tag:
    """An open element. `hidden_by` names what hides it, or one around it."""

    name: str
    attributes: Mapping[str, str | None]
    hidden_by: str = ""
    is_white: bool = False
    has_ground: bool = False

    @property
    def classes(self) -> list[str]:
        return (self.attributes.get("class") or "").split()

    @property
    def reason(self) -> str:
        return self.hidden_by or (say("white on white") if self.is_white and not self.has_ground else "")


class Styles:
    def __init__(self, page: str) -> None:
        sheets = [each.partition(">")[2].partition("</")[0] for each in re.split("(?i)<style", page)[1:]]
        rules = [rule for sheet in sheets for rule in _rules(sheet)]
        rules += [rule for sheet in sheets for rule in _rules(sheet, "important")]  # again, so that they come last
        # A colour or a ground matters only beside white text.
        has_white = any(_is_white(each) for _, declared in rules for each in declared) or "color" in _inline(page)
        kept = [rule for rule in rules if _hiding(rule[1]) or (has_white and any(map(_is_paint, rule[1])))]
        self.rules = kept[-_MOST_RULES:]

    def opened(self, name: str, attributes: Mapping[str, str | None], around: Sequence[Tag]) -> Tag:
        parent, bare = around[-1] if around else Tag("", {}), Tag(name, attributes)
        matching = (declared for parts, declared in self.rules if _matches(parts, bare, around[-_DEEPEST:]))
        declared = [each for rule in matching for each in rule] + _declared(attributes.get("style") or "")
        declared += [f"color:{(attributes['color'] or '').lower()}"] if "color" in attributes else []
        is_shut = name in _NEVER_DRAWN or (name in _SHUT and "open" not in attributes)
        marked = next((say("the attribute {}", each) for each in ("hidden", "popover") if each in attributes), "")
        inks = [each for each in declared if each.startswith("color:")]
        ground = next((each.partition(":")[2] for each in reversed(declared) if _GROUND.match(each)), "none")
        return Tag(
            name,
            attributes,
            parent.hidden_by or marked or (f"<{name}>" if is_shut else _hiding(declared)),
            _is_white(inks[-1]) if inks else parent.is_white,
            parent.has_ground if ground in ("none", "transparent") else not _WHITE.fullmatch(ground),
        )


def _inline(page: str) -> str:
    return " ".join(re.findall(r"""(?i)\b(?:style *= *["'][^"'<>]{0,2000}|color *=)""", page)).lower()


def _rules(sheet: str, marked: str = "") -> Iterator[tuple[list[str], list[str]]]:
    """Each selector in its parts, with what it declares. A rule for one medium counts: a report is read and printed."""
    text = "".join(each.partition("*/")[2] for each in f"*/{sheet}".split("/*"))
    for block in text.split("}"):
        head, _, body = block.rpartition("{")
        body = ";".join(each for each in body.split(";") if marked in each.lower())
        for selector in re.split(r",(?![^()]{0,200}\))", re.split("[{;]", head)[-1]):
            if selector.strip() and "@" not in selector:
                # Of siblings only the last is looked at, and a child is taken as any descendant.
                own = re.split(r"[+~](?![^()[\]]{0,200}[])])", selector)[-1]
                *outer, last = re.findall(r"(?:\([^()]*\)|\[[^][]*\]|[^\s>])+", own) or ["*"]
                # A browser supplies a tbody that the file lacks, so a rule for it reaches the rows.
                parts = [each for each in outer if not each.lower().startswith("tbody")]
                yield [*parts, re.sub("(?i)^tbody", "tr", last)], _declared(body)


def _declared(text: str) -> list[str]:
    tight = re.sub(" ?([:,/!]) ?", r"\1", " ".join(text.lower().split())).replace("!important", "")
    return [each.strip()[:200] for each in tight.split(";")]


def _hiding(declared: Sequence[str]) -> str:
    is_cut = any(re.fullmatch("overflow(-[xy])?:.*(hidden|clip).*", each) for each in declared)
    return next((each for each in declared if _HIDES.fullmatch(each) or (is_cut and _FLAT.fullmatch(each))), "")


def _is_paint(declaration: str) -> bool:
    return declaration.startswith(("color:", "background"))


def _is_white(declaration: str) -> bool:
    return declaration.startswith("color:") and bool(_WHITE.fullmatch(declaration.removeprefix("color:")))


def _matches(parts: Sequence[str], tag: Tag, around: Sequence[Tag]) -> bool:
    if not (parts and _fits(parts[-1], tag)):
        return False
    outer = iter(around)
    return all(any(_fits(part, each) for each in outer) for part in parts[:-1])


def _fits(compound: str, tag: Tag) -> bool:
    """A pseudo-class that depends on an element's neighbours is taken to hold."""
    for mark, word, attribute, value, excluded, pseudo in _SIMPLE.findall(compound):
        if word:
            fits = (
                word in tag.classes
                if mark == "."
                else word == tag.attributes.get("id")
                if mark
                else word.lower() == tag.name
            )
        elif attribute:
            fits = attribute in tag.attributes and value in (tag.attributes[attribute] or "")
        else:
            fits = not _fits(excluded, tag) if excluded else not _PASSING.fullmatch(pseudo)
        if not fits:
            return False
    return True
