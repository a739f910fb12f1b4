"""A document's record."""

import hashlib
import json
from typing import TYPE_CHECKING, Any

import derive
from derive.calc.calculation import Calculation, Input, Step
from derive.record.values import stated_value

if TYPE_CHECKING:
    from derive.render.view import Document

FORMAT = 1


def calculation_record(calculation: Calculation) -> dict[str, Any]:
    named = [each for each in calculation.items if isinstance(each, Input | Step) and each.variable.public]
    return {
        "results": {each.variable.name: stated_value(each.value, each.variable.unit) for each in named},
        "checks": [{"step": check.number, "ratio": check.ratio, "ok": check.ok} for check in calculation.checks],
        "warnings": calculation.warnings,
    }


def record_bytes(document: "Document") -> bytes:
    sheets = [calculation_record(each) for each in document.calculations]
    record = {
        "format": FORMAT,
        "version": derive.__version__,
        **({"sheets": sheets} if document.is_book else sheets[0]),
    }
    return (json.dumps(record, ensure_ascii=False, indent=1) + "\n").encode()


def fingerprint(record: bytes) -> str:
    return hashlib.sha256(record).hexdigest()[:16]


def write(document: "Document") -> bytes:
    return document.record
