"""The HTML report's own styles, for the preview."""

from derive.render.html.document import maths_font
from derive.render.templating import environment


def report_style() -> str:
    font = f'@font-face {{ font-family: "Derive Maths"; src: url({maths_font()}) format("woff2"); }}'
    return "\n".join([font, *(environment(None).get_template(name).render() for name in ("report.css", "blocks.css"))])
