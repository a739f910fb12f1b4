"""Names: one spelling inside, and the parts that they print as."""

import re
import unicodedata
from functools import lru_cache

from derive.frozen import frozen

_LOWER = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
GREEK = {name: chr(0x3B1 + index) for index, name in enumerate(_LOWER.split())}
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items() if name != "varsigma"}
# In Q_mu and M_nu the subscript is two initials, not a Greek letter.
_IN_SUBSCRIPTS = {name: letter for name, letter in GREEK.items() if len(name) > 2}
_SPELLED = {letter: name for name, letter in GREEK.items()}

NAME = r"[^\W\d][\w']*"
_STEM = re.compile(r"(\D+?)(\d*)('*)")


@lru_cache(maxsize=8192)
def canonical(name: str) -> str:
    """`σ_B` as `sigma_B`. A trailing underscore, Python's way round `lambda`, is dropped."""
    name = unicodedata.normalize("NFKC", name).replace("′", "'")
    if "." in name:
        path, bracket, row = name.partition("[")
        return ".".join(map(canonical, path.split("."))) + bracket + row if "." in path else name
    if name == "lambda_":
        return "lambda"
    return "_".join(_respell(part, _SPELLED) for part in name.split("_"))


def _respell(part: str, spellings: dict[str, str]) -> str:
    match = _STEM.fullmatch(part)
    return spellings.get(match[1], match[1]) + match[2] + match[3] if match else part


@frozen
class NameParts:
    base: str
    subscript: str = ""
    left_subscript: str = ""
    primes: int = 0


@lru_cache(maxsize=8192)
def name_parts(name: str) -> NameParts:
    """`_e_M_u` as M with u on the right and e on the left; `M_Rd_max` has the one subscript `Rd,max`."""
    parts = [part for part in name.replace("'", "").split("_") if part] or [name]
    left = _respell(parts.pop(0), _IN_SUBSCRIPTS) if name.startswith("_") and len(parts) > 1 else ""
    base, subscripts = _respell(parts[0], GREEK), [_respell(part, _IN_SUBSCRIPTS) for part in parts[1:]]
    if len(base) > 2 and any(len(part) > 3 for part in subscripts) and not left:
        return NameParts(name)  # bar_position is words, not a symbol with a subscript
    if numbered := re.fullmatch(r"([^\W\d])(\d+)", base):
        base, subscripts = numbered[1], [numbered[2], *subscripts]
    return NameParts(base, ",".join(subscripts), left, name.count("'"))
