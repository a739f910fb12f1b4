"""The dimension of each unit symbol and its size in N, mm, s and K.

Loading pint takes longer than making a whole report, so these definitions stand here and the tests hold
each one against pint.
"""

import math

from derive.units.kinds import FORCE, LENGTH, MASS, NUMBER, TEMPERATURE_CHANGE, Dimension

_INCH, _FOOT, _POUND_IN_TONNES, _GRAVITY = 25.4, 304.8, 0.45359237e-3, 9806.65
_LBF = _POUND_IN_TONNES * _GRAVITY
_KIP = 1000 * _LBF
_TIME = Dimension(time=1)

_BY_DIMENSION: dict[Dimension, dict[str, float]] = {
    NUMBER: {"rad": 1, "mrad": 1e-3, "deg": math.pi / 180, "%": 1e-2, "‰": 1e-3, "ppm": 1e-6},
    LENGTH: {"nm": 1e-6, "µm": 1e-3, "mm": 1, "cm": 10, "m": 1e3, "km": 1e6, "in": _INCH, "ft": _FOOT, "yd": 3 * _FOOT},
    FORCE: {"N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "GN": 1e9, "kgf": _GRAVITY / 1000, "tf": _GRAVITY}
    | {"lbf": _LBF, "kip": _KIP, "short_tonf": 2 * _KIP},
    FORCE / LENGTH: {"plf": _LBF / _FOOT, "klf": _KIP / _FOOT},
    FORCE / LENGTH**2: {"Pa": 1e-6, "hPa": 1e-4, "kPa": 1e-3, "MPa": 1, "GPa": 1e3, "bar": 0.1}
    | {"psi": _LBF / _INCH**2, "ksi": _KIP / _INCH**2, "psf": _LBF / _FOOT**2, "ksf": _KIP / _FOOT**2},
    FORCE / LENGTH**3: {"pcf": _LBF / _FOOT**3, "kcf": _KIP / _FOOT**3},
    FORCE * LENGTH: {"J": 1e3, "kJ": 1e6},
    FORCE * LENGTH / _TIME: {"W": 1e3, "kW": 1e6},
    MASS: {"kg": 1e-3, "t": 1, "lbm": _POUND_IN_TONNES}
    | {"short_ton": 2000 * _POUND_IN_TONNES, "long_ton": 2240 * _POUND_IN_TONNES},
    _TIME: {"ms": 1e-3, "s": 1, "min": 60, "h": 3600, "day": 86_400, "year": 365.25 * 86_400},
    _TIME**-1: {"Hz": 1},
    LENGTH / _TIME**2: {"gal": 10},
    # Inside a compound unit a degree is a step of temperature.
    TEMPERATURE_CHANGE: {"K": 1, "degC": 1, "degF": 5 / 9},
}
SIZES = {symbol: (dimension, size) for dimension, sizes in _BY_DIMENSION.items() for symbol, size in sizes.items()}
