# `derive site build` copies this project, adds the catalogue's pages to docs/ and runs mkdocs on it.
# derive/website/pages/plugin.py gives each page its language, its navigation and the search index.
site_name: derive
# Links end in .html, so that the site works from a folder on disk.
use_directory_urls: false
plugins: []
theme:
  name: material
  custom_dir: theme
  font: false
  favicon: assets/derive/icon.svg
  icon: {logo: material/function-variant}
  features: [content.code.copy, navigation.prune, navigation.tabs, navigation.tabs.sticky]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: {icon: material/weather-night, name: Dark / ダーク}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: {icon: material/weather-sunny, name: Light / ライト}
extra: {generator: false}
extra_css:
  [assets/derive/blocks.css, assets/derive/site.css, assets/derive/figures.css, assets/derive/calculator.css, assets/derive/print.css]
extra_javascript: [assets/derive/search.js, assets/derive/page.js]
markdown_extensions:
  - admonition
  - attr_list
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true, toc_depth: 2, slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}}
validation: {absolute_links: warn, anchors: warn, unrecognized_links: warn}
