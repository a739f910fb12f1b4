"""What mkdocs is told about each page: its language, its title, its navigation and its twin in the other language."""

from pathlib import Path
from types import SimpleNamespace
from typing import Any

from markupsafe import escape
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import BasePlugin
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page

from derive.website.content.outline import address, navigation
from derive.website.content.search import Found, index_script, manual_sections
from derive.website.pages.page_writer import phrases
from derive.website.pages.project import Project

_UNUSED_SIDEBARS = {
    "index": ["toc"],
    "symbols": ["navigation", "toc"],
    "gallery": ["navigation", "toc"],
    "verification": ["navigation"],
}


def _identity(page: Page) -> tuple[str, str]:
    name = page.file.src_uri.removesuffix(".md")
    return (name.removesuffix(".ja"), "ja") if name.endswith(".ja") else (name, "en")


class SitePlugin(BasePlugin):
    def __init__(self, project: Project) -> None:
        self.project = project
        self.sections: list[Found] = []

    def on_config(self, config: MkDocsConfig) -> None:
        # The 404 page and the sitemap need the site's address, and a site may stand anywhere.
        config.theme.static_templates.clear()

    def on_files(self, files: Files, /, **_: object) -> Files:
        """Without what the theme ships for its own search and sitemap."""
        return Files(file for file in files if not file.src_uri.startswith(("assets/javascripts/lunr/", "sitemap.xml")))

    def on_page_markdown(self, markdown: str, /, *, page: Page, **_: object) -> None:
        stem, lang = _identity(page)
        page.meta["title"] = str(escape(self.project.titles[stem].get(lang)))
        page.meta["hide"] = _UNUSED_SIDEBARS.get(stem, [])

    def on_page_content(self, html: str, /, *, page: Page, **_: object) -> None:
        stem, lang = _identity(page)
        if (written := self.project.manual.get(stem)) and (lang == "en" or written.translated):
            self.sections += manual_sections(written, lang, html)

    def on_page_context(self, context: Any, /, *, page: Page, config: MkDocsConfig, **_: object) -> Any:
        stem, lang = _identity(page)
        other = "en" if lang == "ja" else "ja"
        config.theme["language"] = lang
        items = navigation(self.project.outline, stem, lang, page)
        context["nav"] = SimpleNamespace(items=items, homepage=SimpleNamespace(url=address("index", lang)))
        context["derive"] = {"say": phrases(lang), "other_lang": other, "other_page": address(stem, other)}
        return context

    def on_post_build(self, *, config: MkDocsConfig) -> None:
        script = index_script([*self.project.searchable, *self.sections], self.project.vocabulary)
        Path(config.site_dir, "assets", "derive", "search-index.js").write_text(script, encoding="utf-8")
