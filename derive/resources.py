"""Where the data that ships with the package lies."""

from pathlib import Path

_PACKAGE = Path(__file__).parent


def resource(folder: str) -> Path:
    """`formulas`, `templates`, `schemas`, `site` or `examples`: in the wheel, else beside a checkout."""
    packaged = _PACKAGE / "data" / folder
    return packaged if packaged.is_dir() else _PACKAGE.parent / folder
