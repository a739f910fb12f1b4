"""A place in a report, in either language. A record holds places in English, and they are compared in that form."""

import re

from derive.words import Words

_PATTERNS = {
    r"the effect of (.+?) on (.+)": "{} が {} に与える影響",
    r"the scatter of (.+)": "{} のばらつき",
    r"the check (.+)": "検定 {}",
    r"the error in (.+)": "{} のエラー",
    r"(.+) in the schedule": "断面算定表の {}",
    r"the schedule from (.+)": "{} からの断面算定表",
    r"sheet ([0-9].*)": "シート {}",
    r"step ([0-9]+) \(check\)": "ステップ {} (検定)",
    r"step ([0-9].*)": "ステップ {}",
    r"row ([0-9]+)(.*)": "{} 行目{}",
    r"point ([0-9].*)": "計算点 {}",
    r"input (.+)": "入力値 {}",
    r"result (.+)": "結果 {}",
    r"table (.+)": "表 {}",
}
_NAMES = {
    "the cover": "表紙",
    "the title": "表題",
    "the title block": "表題欄",
    "the text": "本文",
    "the sheet": "シート",
    "the summary": "結果一覧",
    "the counts": "件数",
    "the verdict": "判定",
    "the schedule": "断面算定表",
    "the headings": "見出し",
    "the inputs": "入力値",
    "the marks": "符号",
    "the warnings": "注意",
    "the verdicts": "判定",
    "the notes": "注記",
    "the workbook": "ブック",
    "the page": "ページ",
    "the record": "記録",
    "the fingerprint": "記録の識別番号",
    "the catalogue": "カタログ",
    "a header or footer": "ヘッダーまたはフッター",
    "a warning": "注意",
    "convergence": "収束",
}
# What stands in brackets or quotes is the author's own name for a step or a member.
_PART = re.compile(r"(?:\([^()]*\)|“[^“”]*”|[^,])+")


def place_in_words(place: str) -> Words:
    return Words(place, "、".join(_in_japanese(each.strip()) for each in _PART.findall(place)))


def _in_japanese(part: str) -> str:
    for pattern, japanese in _PATTERNS.items():
        if found := re.fullmatch(pattern, part):
            return japanese.format(
                *(_in_japanese(each) if each.startswith("row ") else each for each in found.groups())
            )
    return _NAMES.get(part, part)
