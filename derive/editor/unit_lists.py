"""The units that the editor offers. A sheet may use any other."""

from derive.units.unit import Unit, parse_unit

USUAL = (
    *("mm", "cm", "m", "in", "ft", "mm2", "cm2", "m2", "in2", "ft2"),
    *("mm3", "cm3", "m3", "in3", "mm4", "cm4", "m4", "in4"),
    *("N", "kN", "MN", "kgf", "tf", "lbf", "kip"),
    *("N*mm", "N*m", "kN*m", "kgf*cm", "tf*m", "kip*in", "kip*ft", "N*mm2", "kN*m2"),
    *("N/mm", "N/m", "kN/m", "kN/mm", "kgf/m", "tf/m", "plf", "klf"),
    *("N/mm2", "N/m2", "kN/m2", "kN/mm2", "Pa", "kPa", "MPa", "GPa", "kgf/cm2", "tf/m2", "psi", "ksi", "psf", "ksf"),
    *("kN/m3", "N/mm3", "tf/m3", "pcf", "kg", "t", "kg/m", "kg/m2", "kg/m3", "t/m3"),
    *("s", "min", "h", "day", "year", "Hz", "m/s", "m/s2", "deg", "rad", "%", "‰", "degC", "degF"),
)


def units_like(typed: str) -> dict[str, tuple[float, float]]:
    """The scale and the offset of those of the same kind, each once."""
    own = parse_unit(typed)
    alike = {text: unit for text in USUAL if _kind(unit := parse_unit(text)) == _kind(own)}
    units = {typed if unit.text == own.text else text: unit for text, unit in alike.items()} | {typed: own}
    return {text: (unit.scale, unit.offset) for text, unit in units.items()}


def _kind(unit: Unit) -> object:
    """An angle and a percentage are both plain numbers, and still not alike."""
    return unit.dimension, unit.is_angle
