"""Consistent unit systems, in which the numbers of a step are printed."""

from fractions import Fraction
from functools import cache, lru_cache

from derive.errors import DeriveError, did_you_mean
from derive.frozen import frozen
from derive.typing_forms import fold
from derive.units import spelling
from derive.units.kinds import FORCE, LENGTH, MASS, NUMBER, Dimension, Kind, Series
from derive.units.unit import NO_UNIT, Unit, parse_unit
from derive.words import joined, say


@frozen
class System:
    force: str
    length: str
    stress: str = ""
    metric: bool = False

    @property
    def name(self) -> str:
        return f"{self.force}-{self.length}"

    def unit_for(self, dimension: Dimension) -> Unit:
        return _unit_for(self, dimension)


N_MM = System("N", "mm", metric=True)
SYSTEMS = {
    system.name: system
    for system in (
        N_MM,
        System("kN", "m", metric=True),
        System("kgf", "cm"),
        System("kip", "in", "ksi"),
        System("lbf", "in", "psi"),
        System("kip", "ft", "ksf"),
        System("tf", "m"),
        System("N", "m", "Pa", metric=True),
        System("kN", "mm", metric=True),
        System("kN", "cm", metric=True),
    )
}
_OTHER_NAMES = {"psi": "lbf-in", "lb-in": "lbf-in", "ksi": "kip-in", "MPa": "N-mm", "SI": "N-m"}


def unit_system(name: str) -> System:
    folded = fold(name).strip()
    known = {key.lower(): system for key, system in SYSTEMS.items()}
    key = _OTHER_NAMES.get(folded, folded).lower()
    if key not in known:
        listed = say("The systems are {}.", ", ".join(SYSTEMS))
        hint = joined(" ", filter(None, [did_you_mean(folded, SYSTEMS), listed]))
        raise DeriveError(say("unknown unit system {}", name), hint)
    return known[key]


@lru_cache(maxsize=1024)
def _unit_for(system: System, dimension: Dimension) -> Unit:
    if dimension.reading:
        return parse_unit("degC")
    if system.stress and dimension.force > 0 and dimension == (FORCE / LENGTH**2) ** dimension.force:
        parts = [(system.stress, dimension.force)]
    else:
        parts = list(zip((system.force, system.length, "s", "K"), dimension.powers, strict=True))
    ordered = sorted(((symbol, Fraction(power)) for symbol, power in parts if power), key=lambda f: f[1] < 0)
    return parse_unit(spelling.spelled(tuple(ordered)))


_MASSES = {MASS: "kg", MASS / LENGTH: "kg/m", MASS / LENGTH**2: "kg/m2", MASS / LENGTH**3: "kg/m3"}
# Nobody knows these in N, mm and s. An energy is not among them, since it may be a moment, nor W/m, a rate of loading.
_NAMED = "W W/m2 W/K W/(m*K) W/(m2*K) K/W m2*K/W J/K J/(kg*K) kg*m2"


@cache
def _named_units() -> dict[Dimension, Unit]:
    return {unit.dimension: unit for unit in map(parse_unit, _NAMED.split())}


def has_named_unit(kind: Kind) -> bool:
    """Whether a result of this kind is never shown in a system's force and length."""
    return kind in _named_units()


def system_unit(kind: Kind, system: System) -> Unit:
    element = kind.element if isinstance(kind, Series) else kind
    if not isinstance(element, Dimension):
        return NO_UNIT
    if named := _named_units().get(element):
        return parse_unit("kW") if named.text == "W" and system.force in ("kN", "tf", "kip") else named
    return parse_unit(_MASSES[element]) if element in _MASSES else system.unit_for(element)


def unit_in(unit: Unit, system: System) -> Unit:
    """A catalogue's own unit, unless the sheet works in another family of units."""
    is_kept = system.metric or unit.dimension == NUMBER or has_named_unit(unit.dimension)
    return unit if is_kept else system_unit(unit.dimension, system)
