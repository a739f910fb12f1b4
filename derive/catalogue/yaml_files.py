"""YAML with line numbers, in which every scalar is the text written: `no`, `1e3` and `8.10` stay text."""

import json
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from derive.errors import DeriveError, Location, did_you_mean
from derive.files import read_text
from derive.resources import resource
from derive.words import NO_WORDS, Words, say

MAX_NESTING = 20
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# By a part of the parser's own English, which differs between its C and Python forms.
_CAUSES = {
    "mapping values": "この位置にコロン（:）は書けません",
    "expected ','": "カンマか閉じ括弧がありません",
    "expected ':'": "キーの後にコロン（:）がありません",
    "expected key": "字下げがそろっていません",
    "<block end>": "字下げがそろっていません",
    "cannot start any token": "先頭に置けない文字があります",
    "end of stream": "引用符か括弧が閉じられていません",
}
_QUOTE_HINT = say(
    'Put a value in quotes if it starts with %, holds ": " or " #", or has a comma or bracket in [ ] or {{ }}.'
)


class Scalar(str):
    location: Location


class Items(list[Any]):
    location: Location


class Entries(dict[Scalar | str, Any]):
    location: Location

    def key_location(self, name: str) -> Location:
        return next((key.location for key in self if key == name and isinstance(key, Scalar)), self.location)


def load_yaml(path: Path, schema: str = "") -> Any:
    """The file's content. With `schema`, it is first validated against `schemas/<schema>.schema.json`."""
    text = read_text(path).replace("\u00a0", " ")
    try:
        content = _build(yaml.parse(text, _LOADER), str(path))
    except yaml.YAMLError as error:
        raise _syntax_error(error, text, str(path)) from None
    if schema:
        _validate(content, schema)
    return content


def _syntax_error(error: yaml.YAMLError, text: str, file: str) -> DeriveError:
    """YAML often notices a slip one line late."""
    mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    line = mark.line + 1 if mark else text.count("\n", 0, getattr(error, "position", 0)) + 1
    context, lines = getattr(error, "context", None) or "", ["", *text.split("\n"), ""]
    hint = say("Check the indentation. {}", _QUOTE_HINT)
    if opened and "simple key" in context:
        line, hint = opened.line + 1, say("Write a plain colon and a space after the key.")
    elif opened and "flow" in context and opened.line + 1 < line:
        hint = say("Check the bracket that opens on line {}. {}", opened.line + 1, _QUOTE_HINT)
    elif lines[line - 1].startswith("\u3000"):
        line -= 1
    elif "mapping values" in str(error) and (slip := _wide_colon(lines, line)):
        line, hint = slip, say("Write a plain colon and a space after the key.")
    if lines[line][:1] in ("\t", "\u3000"):
        hint = say("Indent with plain spaces.")
    cause = getattr(error, "problem", None) or getattr(error, "reason", "")
    japanese = next((text for part, text in _CAUSES.items() if part in cause), "この行の書き方を読み取れません")
    return DeriveError(
        say("this is not valid YAML: {}", Words(cause, japanese)), hint, Location(file, line, lines[line])
    )


def _wide_colon(lines: list[str], line: int) -> int:
    """The line before this one, if its key ends in ："""
    return line - 1 if re.match(r"\s*\w+：", lines[line - 1]) else 0


def _build(events: Iterator[Any], file: str) -> Any:
    documents = Items()
    open_nodes: list[Items | Entries] = [documents]
    keys: list[Scalar | None] = [None]
    place = Location(file, 1)
    for event in events:
        if isinstance(event, yaml.CollectionEndEvent):
            del open_nodes[-1], keys[-1]
            continue
        if event.start_mark.line + 1 != place.line:
            place = Location(file, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            message = say("YAML aliases are not read")
            raise DeriveError(message, say("Write the value out, or quote text that starts with *."), place)
        if not isinstance(event, yaml.NodeEvent):
            continue
        node: Scalar | Items | Entries
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(event.value if event.style in ('"', "'") else event.value.strip())
        else:
            node = Entries() if isinstance(event, yaml.MappingStartEvent) else Items()
        node.location = place
        parent, key = open_nodes[-1], keys[-1]
        if isinstance(parent, Items):
            parent.append(node)
        elif key is not None:
            parent[key], keys[-1] = node, None
        elif not isinstance(node, Scalar):
            raise DeriveError(say("a key must be plain text"), _QUOTE_HINT, place)
        elif node in parent:
            first = parent.key_location(node).line
            message = say("the key {} is repeated; it first stands on line {}", node, first)
            raise DeriveError(message, say("Rename or remove one."), place)
        else:
            keys[-1] = node
        if not isinstance(node, Scalar):
            open_nodes.append(node)
            keys.append(None)
            if len(open_nodes) > MAX_NESTING:
                raise DeriveError(
                    say("nested deeper than the limit of {}", MAX_NESTING), say("Check the brackets."), place
                )
    if len(documents) > 1:
        raise DeriveError(say("a file holds one YAML document"), say("Remove the --- line."), documents[1].location)
    if documents and documents[0] != "":
        return documents[0]
    empty = Entries()
    empty.location = Location(file, 1)
    return empty


@cache
def _validator(schema: str) -> Any:
    import jsonschema

    text = (resource("schemas") / f"{schema}.schema.json").read_text(encoding="utf-8")
    return jsonschema.Draft202012Validator(json.loads(text))


def _validate(content: object, schema: str) -> None:
    errors = list(_validator(schema).iter_errors(content))
    if not errors:
        return
    # A misspelt key also shows as a missing one; the misspelling is the cause.
    flaw = min(errors, key=lambda each: (each.validator != "additionalProperties", each.instance.location.line))
    node = flaw.instance
    where = str(flaw.path[-1]) if flaw.path and isinstance(flaw.path[-1], str) else say("this entry")
    if flaw.validator == "additionalProperties":
        known = list(flaw.schema["properties"])
        key = next(key for key in node if key not in known)
        hint = did_you_mean(key, known, say("The keys here are {}.", ", ".join(known)))
        raise DeriveError(
            say("unknown key {}", key), say("{} {}", hint, _QUOTE_HINT) if node[key] == "" else hint, key.location
        )
    if flaw.validator == "required":
        missing = ", ".join(key for key in flaw.validator_value if key not in node)
        raise DeriveError(say("{} lacks {}", where, missing), say("Add {}.", missing), node.location)
    if flaw.validator == "enum":
        choices = ", ".join(choice for choice in flaw.validator_value if isinstance(choice, str))
        raise DeriveError(
            say("{} cannot be {}", where, str(node)[:60]), say("Write one of {}.", choices), node.location
        )
    if flaw.validator == "type":
        wanted = flaw.validator_value if isinstance(flaw.validator_value, str) else flaw.validator_value[0]
        shape = {"object": say("key: value entries"), "array": say("a list, each item after a dash")}.get(
            wanted, say("one value")
        )
        raise DeriveError(
            say("{} must be {}", where, shape), say("Check the indentation. {}", _QUOTE_HINT), node.location
        )
    cause, advice = Words(flaw.message[:200]), Words(flaw.schema.get("description", ""))  # the validator's own words
    if flaw.validator == "minItems":
        cause, advice = Words(cause.en, "空のリストです"), Words(advice.en, "項目を 1 つ以上書いてください。")
    raise DeriveError(say("{} is not allowed: {}", where, cause), say("{}", advice), node.location)


def words_of(node: object) -> Words:
    """Text given once, or as `{en: …, ja: …}`."""
    if isinstance(node, dict):
        return Words(str(node.get("en", "")), str(node.get("ja", "")))
    return Words.same(str(node)) if node else NO_WORDS


def flag_of(node: str | None) -> bool | None:
    return None if node is None else node.lower() in ("true", "yes")
