"""A record's calculations worked out again, from nothing but the record.

Its sheets are read from memory and its formulas go through the catalogue loader, so a record can do no more than a
sheet can. The only files written are in the scratch folder, under names that are checked first.
"""

import json
import posixpath
import re
from base64 import b64decode
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory

from derive.catalogue.declarations import Source
from derive.catalogue.former_names import inputs_by_symbol
from derive.catalogue.library import Library
from derive.catalogue.loading import load_source
from derive.catalogue.restating import restated
from derive.errors import DeriveError
from derive.evaluate.quantities import parse_value
from derive.files import Access, decode
from derive.language.names import NAME
from derive.language.tree import ListOf, Node, Number, is_literal, map_children
from derive.plan.blocks import plan_blocks
from derive.plan.formula_call import plan_single_call
from derive.plan.sheet import PlannedSheet
from derive.plan.state import Planner
from derive.program.instructions import Given
from derive.record.content import Record, recorded_header
from derive.record.content import content as record_of
from derive.sheets.header import Header, split_header
from derive.sheets.nesting import Block
from derive.sheets.reader import SheetFiles, SheetReader
from derive.units.kinds import Dimension, Kind, Series
from derive.words import say
from derive.working.steps import work_out_sheet
from derive.working.worked_sheet import WorkedSheet

# Stands for `..` in the made-up path of a recorded file, which so never leaves the scratch folder.
_UP = "(up)"


class Rebuilder:
    """`is_whole` turns false if a plot is left out because it needs more of a user's catalogue than was recorded."""

    def __init__(self, record: Record, scratch: Path, today: Library | None = None) -> None:
        """With `today`, its sources take the place of the recorded ones."""
        self.record, self.scratch, self.is_whole = record, scratch, True
        self.sources = [
            (today and _today(entry, today)) or _source(entry, scratch / str(index))
            for index, entry in enumerate(record["sources"])
        ]
        self._planned: dict[str, Planner] = {}

    def calculation(self, sheet: Record) -> WorkedSheet:
        if sheet["text"] is None and sheet["call"] is None:  # a batch's report of no member
            return WorkedSheet(recorded_header(sheet["header"]), (), {})
        if sheet["text"] is None:
            return self._explained(sheet, recorded_header(sheet["header"]), self._library(sheet))
        planned = self.planned(sheet)
        return work_out_sheet(planned.program, planned.files)

    def _library(self, sheet: Record) -> "_RecordedLibrary":
        return _RecordedLibrary(self.sources[index] for index in sheet["sources"])

    def planned(self, sheet: Record) -> PlannedSheet:
        stated, header, library = sheet["header"], recorded_header(sheet["header"]), self._library(sheet)
        attached = {path: self._file(key) for path, key in sheet["files"].items()}
        files = SheetFiles(sheet["name"], decode(self._file(sheet["text"]), sheet["name"]), attached)
        # The members of a batch share one plan.
        identity = json.dumps([sheet["text"], sheet["files"], sheet["sources"], stated["units"], stated["lang"]])
        if identity not in self._planned:
            self._planned[identity] = self._plan(files, header, library)
        program = self._planned[identity].program()
        overrides = {
            each["name"]: _literal(each, program.input_named(each["name"]).kind)
            for each in sheet["inputs"]
            if each["origin"] == "set"
        }
        # A study may have set a scatter too.
        scatters = {
            each["key"]: _scatter(each) for each in sheet["inputs"] if "scatter" in each and self.record["opening"]
        }
        program = program.overridden(overrides)
        instructions = tuple(
            replace(each, scatter=scatters[each.key]) if isinstance(each, Given) and each.key in scatters else each
            for each in program.instructions
        )
        return PlannedSheet(replace(program, header=header, instructions=instructions), files, library)

    def wording_folder(self) -> Path | None:
        """The phrases that the author's template reworded. They are data, unlike the rest of a template."""
        reworded = (self.record["template"] or {}).get("wording", {})
        folder = self.scratch / "template"
        (folder / "wording").mkdir(parents=True, exist_ok=True)
        for area, text in reworded.items():
            if re.fullmatch("[a-z_]{1,40}", area):
                (folder / "wording" / f"{area}.yaml").write_text(text, encoding="utf-8")
        return folder if reworded else None

    def _file(self, key: str) -> bytes:
        entry = self.record["files"][key]
        try:
            return entry["text"].encode() if "text" in entry else b64decode(entry["base64"])
        except ValueError:
            raise DeriveError(say("a file in the record cannot be decoded")) from None

    def _plan(self, files: SheetFiles, header: Header, library: Library) -> Planner:
        reader = _RecordedReader(self.scratch / "sheet", Access(()), [], recorded=files.attachments)
        path = reader.folder / (re.sub("[\\\\/:\0]", "_", files.name[:255]).rstrip(".") or "sheet")
        planner = Planner(header, library, reader.load)
        blocks = reader.blocks(*split_header(files.text, str(path)), path, (path.resolve(),))
        self.is_whole &= plan_blocks(planner, blocks, needs_plots=False)
        return planner

    def _explained(self, sheet: Record, header: Header, library: "_RecordedLibrary") -> WorkedSheet:
        call = sheet["call"]
        source_name, _, name = call["formula"].rpartition(".")
        source = library.recorded.get(source_name)
        if source is None or not (source_name or name in source.formulas):
            raise DeriveError(say("the record lacks the formula that was explained"))
        formula = library.find(call["formula"])[1] if source_name else source.formulas[name]
        given = [each for each in sheet["inputs"] if each["key"] == each["name"]]
        stated = inputs_by_symbol(source, formula, ((each["name"], each) for each in given))
        inputs = {name: _literal(each, source.symbols[name].kind) for name, each in stated.items()}
        return work_out_sheet(plan_single_call(source, formula, library, inputs, call["unit"], header))


def _literal(entry: Record, kind: Kind) -> str:
    """A recorded input states a value. Elsewhere a list may be a file's name, which a record must not supply."""
    is_list = isinstance(kind, Series) and isinstance(kind.element, Dimension)
    if is_list and not (entry["stated"].startswith("[") and _is_list(entry["stated"])):
        raise DeriveError(say("input {} is not a list of numbers", entry["name"]))
    return entry["stated"]


def _scatter(entry: Record) -> Node:
    if not isinstance(node := parse_value(entry["scatter"]), Number):
        raise DeriveError(say("the scatter of input {} is not a number", entry["name"]))
    return node


def _is_list(text: str) -> bool:
    node = parse_value(text)
    return isinstance(node, ListOf) and is_literal(node)


@dataclass
class _RecordedReader(SheetReader):
    recorded: Mapping[str, bytes] = field(default_factory=dict)

    def attach(self, written: str, base: Path, limit: int = 0) -> tuple[Path, bytes]:
        inside = base.relative_to(self.folder).as_posix().replace(_UP, "..")
        key = posixpath.normpath(posixpath.join(inside, written.replace("\\", "/")))
        if key not in self.recorded:  # written as an absolute path, or as one that leaves the folder and comes back
            alike = [each for each in self.recorded if posixpath.basename(each) == posixpath.basename(key)]
            if not alike:
                raise DeriveError(say("the record lacks the file {}", written))
            backwards = key.split("/")[::-1]
            key = max(alike, key=lambda each: sum(map(str.__eq__, each.split("/")[::-1], backwards)))
        parts = (_UP if part == ".." else re.sub("[\\\\:\0]", "_", part) for part in key.split("/"))
        return self.folder.joinpath(*parts), self.recorded[key]

    def blocks(self, header: Header, body: str, path: Path, parents: tuple[Path, ...]) -> Iterator[Block]:
        return super().blocks(replace(header, catalogue=()), body, path, parents)


class _RecordedLibrary(Library):
    def __init__(self, sources: Iterable[Source]) -> None:
        super().__init__()
        self.recorded = {source.name: source for source in sources}
        self._loaded = {name: source for name, source in self.recorded.items() if name}

    def names(self) -> list[str]:
        return sorted({*super().names(), *filter(None, self.recorded)})


def _today(entry: Record, library: Library) -> Source | None:
    name, catalogue = entry["name"], Library() if entry["built_in"] else library
    if not (name in library.own or entry["built_in"]) or name not in catalogue.names():
        return None
    source = catalogue.source(name)
    if source.units == entry["units"] or not source.formulas:
        return source
    return restated(source, next(iter(source.formulas.values())), entry["units"])[0]


def _source(entry: Record, parent: Path) -> Source:
    name = entry["name"]
    if name and not (len(name) <= 80 and re.fullmatch(NAME, name)):
        raise DeriveError(say("{!r} cannot name a source", name[:60]))
    folder = parent / (name or "defined")
    folder.mkdir(parents=True)
    head = {key: entry[key] for key in ("title", "short", "citation", "units", "numbered", "glossary")}
    head |= {key: entry[key] for key in ("edition", "read_from", "restatements") if key in entry}
    for file, content in (("source.yaml", head), ("formulas.yaml", entry["formulas"])):
        (folder / file).write_text(json.dumps(content, ensure_ascii=False), encoding="utf-8")  # JSON is YAML
    try:
        loaded = load_source(folder, entry["built_in"])
    except DeriveError as error:
        raise DeriveError(say("its formulas of {}: {}", name or "derive.define", error.message)) from None
    # A numerical model or a plot may reach for more of a shipped source than the steps used.
    shipped = Library().source(name) if entry["built_in"] and name in Library().names() else None

    def shortened(node: Node) -> Node:
        if isinstance(node, Number) and node.text in entry["printed_as"]:
            return replace(node, shown=entry["printed_as"][node.text])
        return map_children(node, shortened)

    symbols = dict(shipped.symbols if shipped else {})
    symbols |= {
        key: replace(each, default=each.default and shortened(each.default)) for key, each in loaded.symbols.items()
    }
    others = {
        key: replace(each, default=False) if each.result.name in loaded.providers else each
        for key, each in (shipped.formulas if shipped else {}).items()
    }
    formulas = {
        key: replace(
            each,
            source=name,
            symbols=symbols,
            expression=each.expression and shortened(each.expression),
            valid=tuple(map(shortened, each.valid)),
            defaults={symbol: shortened(value) for symbol, value in each.defaults.items()},
        )
        for key, each in loaded.formulas.items()
    }
    return replace(
        loaded, name=name, symbols=symbols, formulas=others | formulas, folder=shipped.folder if shipped else None
    )


def with_worded_warnings(record: Record) -> Record:
    """A record keeps its warnings in English. Those that are raised again get their Japanese back."""
    if not any(type(each) is str for each in record["warnings"]):
        return record
    with TemporaryDirectory(prefix="derive-") as name:
        try:
            calculations = tuple(map(Rebuilder(record, Path(name).resolve()).calculation, record["sheets"]))
            raised = record_of(calculations, record["warnings"][0].startswith("sheet "))["warnings"]
        except DeriveError:
            return record
    worded = {each: each for each in raised}
    return record | {"warnings": [worded.get(each, each) for each in record["warnings"]]}
