"""A finished calculation as Python holds it."""

from dataclasses import fields
from typing import TYPE_CHECKING, Any

from derive.files import PathLike
from derive.language.names import canonical
from derive.working.worked_sheet import WorkedSheet

if TYPE_CHECKING:
    from derive.api.quantity import Quantity


class Calculation(WorkedSheet):
    @classmethod
    def of(cls, worked: WorkedSheet) -> "Calculation":
        return cls(**{each.name: getattr(worked, each.name) for each in fields(WorkedSheet)})

    def __getitem__(self, name: str) -> "Quantity | Any":
        return super().__getitem__(self._present_name(name))

    def __contains__(self, name: str) -> bool:
        return super().__contains__(self._present_name(name))

    def _present_name(self, name: str) -> str:
        """One formula's values are named after its symbols, and so answer to their former names too."""
        if self.files.text or super().__contains__(name):
            return name
        heirs = (heir for source in self.sources.values() for heir in source.heirs.get(canonical(name), ()))
        return next(filter(super().__contains__, heirs), name)

    def save(self, path: PathLike, *, template: PathLike | None = None) -> None:
        """Write a report, in the format that the file's extension names."""
        from derive.render.formats import save

        save([self], [path], template)

    def __str__(self) -> str:
        from derive.render.text.steps import calculation_text

        return calculation_text(self)

    def _repr_html_(self) -> str:
        from derive.render.html.document import fragment

        return fragment(self)
