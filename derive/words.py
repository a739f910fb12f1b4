"""Text in both of the product's languages."""

from dataclasses import dataclass

LANGUAGES = ("en", "ja")


@dataclass(frozen=True)
class Words:
    en: str = ""
    ja: str = ""

    @classmethod
    def same(cls, text: str) -> "Words":
        return cls(text, text)

    def get(self, lang: str) -> str:
        return (self.ja or self.en) if lang == "ja" else (self.en or self.ja)

    def __bool__(self) -> bool:
        return bool(self.en or self.ja)


NO_WORDS = Words()
