"""What a reader must be told beside a result: a doubt about what was meant, or a remark."""

from pathlib import PurePath

from derive.errors import Location
from derive.frozen import frozen
from derive.words import NO_WORDS, Words, say


@frozen
class Notice:
    """`name` never changes, and the manual lists it. `text` gives both readings and the spelling that settles them."""

    name: str
    text: Words
    location: Location | None = None
    is_warning: bool = True

    def tag(self, sheet: str, lang: str = "en") -> str:
        """The name and the line. `sheet` is the file's name; a script has none, and no lines that a reader can see."""
        if not (sheet and self.location and self.location.line):
            return f"[{self.name}]"
        file, number = PurePath(self.location.file).name, self.location.line
        line = f"{number} 行目" if lang == "ja" else f"line {number}"
        return f"[{self.name}, {line}]" if file == sheet else f"[{self.name}, {file} {line}]"


def with_warnings(count: int) -> Words:
    """What follows a verdict, wherever one is given."""
    return Words(f", with {count} warning{'s' * (count > 1)}", f"、注意 {count} 件あり") if count else NO_WORDS


def checks_held(holding: int, checks: int, warnings: int) -> str:
    verdict = "OK" if holding == checks else "NG"
    return say("{}{}, {} of {} checks hold", verdict, with_warnings(warnings), holding, checks)
