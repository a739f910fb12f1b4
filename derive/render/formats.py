"""The report formats. Each is one module with `write(document) -> bytes`."""

from collections.abc import Iterable, Sequence
from importlib import import_module
from pathlib import Path

from derive.calc.calculation import Calculation
from derive.errors import DeriveError, Location, did_you_mean
from derive.files import PathLike, write_all
from derive.memory import rarely_collecting
from derive.render.view import Document

WRITERS = {
    ".html": "derive.render.html",
    ".pdf": "derive.render.pdf",
    ".docx": "derive.render.word.document",
    ".xlsx": "derive.render.excel.workbook",
    ".md": "derive.render.markdown",
    ".tex": "derive.render.latex",
    ".json": "derive.record.building",
}


def extension_of(path: PathLike) -> str:
    extension = Path(path).suffix.lower()
    if extension not in WRITERS:
        hint = f"{did_you_mean(extension, WRITERS)} End the name with one of {' '.join(WRITERS)}."
        raise DeriveError("cannot tell the report's format from this name", hint.strip(), Location(str(path)))
    return extension


@rarely_collecting()
def render(document: Document, extension: str) -> bytes:
    return import_module(WRITERS[extension]).write(document)


def template_path(template: PathLike | None) -> Path | None:
    path = None if template is None else Path(template)
    if path and not (path.is_dir() or (path.is_file() and path.suffix.lower() in (".docx", ".dotx"))):
        raise DeriveError("no such template", "Name a folder of templates, or a .docx file.", Location(str(path)))
    return path


def save_document(document: Document, paths: Iterable[PathLike]) -> None:
    """Every report is made before any is written, so an error leaves all older ones as they were."""
    extensions = {Path(path): extension_of(path) for path in paths}
    for path in extensions:
        for calculation in document.calculations:
            files = calculation.files
            if path.resolve() in files.paths or (document.template and path.resolve() == document.template.resolve()):
                raise DeriveError(
                    "the report would overwrite one of its own inputs", "Give it another name.", Location(str(path))
                )
    write_all({path: render(document, extension) for path, extension in extensions.items()})


def save(
    calculations: Sequence[Calculation], paths: Iterable[PathLike], template: PathLike | None = None, name: str = ""
) -> None:
    save_document(Document(tuple(calculations), template_path(template), name), paths)
