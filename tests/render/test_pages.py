"""The HTML and PDF reports as their readers get them."""

import io
import re
import subprocess

import pypdf
import pytest

import derive

HOSTILE = r"""<script>alert(1)</script> #import "x" {% if x %} {{ 7*7 }} $x$ \input{a} *b* ] `c`"""
PROSE = r"""
Some **bold**, *slanted* and `coded` text, $\sqrt{\alpha_c} \le \frac{a}{b}$, for $5 or $6.
<b>Raw</b> {% raw %} {{ 7*7 }}

$$\sum_{i=1}^{n} \left( \bar{x}_i \right)^2$$

| Name | Value |
|---|--:|
| 温度 | {{ T }} |

1. first
   - inner

> quoted

[site](https://example.invalid/) [bad](javascript:alert(1))
"""
SHARES = " + ".join(f"value_{index}/S" for index in range(14))
LONG = "\n".join(
    [
        *(f"value_{index} = {1234.567 + index} mm" for index in range(20)),
        f"S = {' + '.join(f'value_{index}' for index in range(20))}  # {'a long comment ' * 30}",
        f"R = sqrt(({' + '.join(f'value_{index}^2' for index in range(20))})/(S/value_0 + 1))",
        f"P = S*{'*'.join(f'(value_{index}/value_0)' for index in range(1, 16))}",
        f"E = exp({SHARES})^({SHARES})",
        f"m = max({', '.join(f'value_{index}*2' for index in range(20))})  # {'とても長い注記。' * 30}",
        f"c = if({', '.join(f'S < value_{index}, value_{index}' for index in range(14))}, S)",
        f"check {' + '.join(f'value_{index}' for index in range(20))} <= 2*S",
    ]
)


def pdf_text(path):
    return "\n".join(page.extract_text() for page in pypdf.PdfReader(path).pages)


@pytest.fixture
def page(browser):
    opened = browser.new_page(viewport={"width": 794, "height": 1123})
    opened.requests = []
    opened.on("request", lambda request: opened.requests.append(request.url))
    yield opened
    opened.close()


@pytest.mark.parametrize(
    ("lang", "words"),
    [
        ("en", ["Summary of checks", "Ratio", "Checker", "eq. (3)", "References"]),
        ("ja", ["検定比", "照査者", "式(3)", "参考文献"]),
    ],
)
def test_the_example_report(cli, examples, folder, lang, words):
    assert cli("report", examples / "end_opening_beam.md", "--lang", lang, "-o", "a.html", "-o", "a.pdf").code == 0
    html, pdf = (folder / "a.html").read_text(encoding="utf-8").partition("<script")[0], pdf_text("a.pdf")
    for word in (*words, "298", "314", "292", "0.98", "OK"):
        assert word in html and word in pdf, word
    pages = len(pypdf.PdfReader("a.pdf").pages)
    assert f"{pages} / {pages}" in pdf


@pytest.mark.parametrize("extension", ["html", "pdf"])
def test_the_same_sheet_gives_the_same_bytes(examples, folder, extension):
    for name in "ab":
        derive.sheet(examples / "end_opening_beam.md").run().save(f"{name}.{extension}")
    assert (folder / f"a.{extension}").read_bytes() == (folder / f"b.{extension}").read_bytes()


def test_titles_and_comments_stay_text(calculate, folder, page):
    calculation = calculate(f"a = 1  # {HOSTILE}\ncheck a < 2  # {HOSTILE}", title=HOSTILE, project=HOSTILE)
    calculation.save("a.html")
    calculation.save("a.pdf")
    page.goto((folder / "a.html").as_uri())
    assert page.title() == HOSTILE
    assert page.inner_text("body").count(HOSTILE) == 5
    assert page.locator("script:not([type='application/json'])").count() == 0
    assert re.sub(r"\s", "", pdf_text("a.pdf")).count(HOSTILE.replace(" ", "")) == 5


def test_prose_comes_through(calculate, folder, page):
    calculation = calculate("T = 35 °C\ns = 2 ‰\nw = 3 µm", prose=PROSE)
    calculation.save("a.html")
    calculation.save("a.pdf")
    page.goto((folder / "a.html").as_uri())
    for selector in ("strong", "em", "code", "p mfrac", "munderover", "table.prose", "ol ul", "blockquote"):
        assert page.locator(selector).count() == 1, selector
    assert [link.get_attribute("href") for link in page.locator("a").all()] == ["https://example.invalid/"]
    for text in (page.inner_text("body"), pdf_text("a.pdf")):
        for word in ("$5 or $6", "<b>Raw</b>", "{% raw %}", "{{ 7*7 }}", "温度", "°C", "‰", "inner", "quoted"):
            assert word in " ".join(text.split()), word
        assert re.search("[µμ]m", text)
        assert "rgb" not in text  # a template's own names must not shadow Typst's


@pytest.mark.parametrize(
    "latex",
    [
        r"\hat{x} + \tilde{y} + \dot{z} + \ddot{u} + \vec{v} + \overline{AB}",
        r"\begin{cases} 1 & x > 0 \\ 2 & \text{else, #x} \end{cases}",
        r"\begin{pmatrix} a & b \\ c \end{pmatrix}",
        r"\int_0^L \sqrt[3]{x}\,dx \quad \left| x \right| \left. y \right) \lim_{n \to \infty} f'(x)",
        r"{}_a^b x_{} \frac{}{} \unknown{a} \% \# \{ \} \mathrm{kN/m} 梁; \input{a}",
    ],
)
def test_prose_maths_is_typeset_as_pdf(calculate, latex):
    calculate("a = 1", prose=f"Before ${latex}$ after.\n\n$${latex}$$").save("a.pdf")
    assert "after" in pdf_text("a.pdf")


def test_bold_japanese_may_touch_its_neighbours(calculate, folder):
    calculate("a = 1", prose="これは**「太字」**です。**注意。**次は**甲**（乙）**丙**。").save("a.html")
    html = (folder / "a.html").read_text(encoding="utf-8")
    assert re.findall("<strong>(.*?)</strong>", html) == ["「太字」", "注意。", "甲", "丙"]


def test_the_html_needs_no_network(examples, folder, page):
    derive.sheet(examples / "end_opening_beam.md").run().save("a.html")
    page.goto((folder / "a.html").as_uri(), wait_until="networkidle")
    assert [url for url in page.requests if not url.startswith("data:")] == [(folder / "a.html").as_uri()]
    assert page.evaluate("document.querySelector('img').naturalWidth") > 0
    assert page.evaluate("[...document.fonts].map(font => font.status)") == ["loaded"]


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_long_lines_stay_inside_the_html_page(calculate, folder, page, lang):
    calculate(LONG, lang=lang).save("a.html")
    page.goto((folder / "a.html").as_uri(), wait_until="networkidle")
    beyond = """() => {
        const edge = document.querySelector('article').getBoundingClientRect().right + 1;
        return [...document.querySelectorAll('math, td, header')]
            .filter(each => each.getBoundingClientRect().right > edge).map(each => each.textContent);
    }"""
    assert page.evaluate(beyond) == []


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_long_lines_stay_inside_the_pdf_page(calculate, program, lang):
    from PIL import Image, ImageOps

    calculate(f"{LONG}\n{'長' * 60} = S", lang=lang).save("a.pdf")
    for number in range(1, len(pypdf.PdfReader("a.pdf").pages) + 1):
        command = [program("pdftoppm"), "-gray", "-r", "50", "-f", str(number), "-l", str(number), "a.pdf"]
        picture = Image.open(io.BytesIO(subprocess.run(command, check=True, capture_output=True).stdout))
        assert ImageOps.invert(picture).getbbox()[2] / picture.width * 210 < 200  # the text ends at 198 mm


def test_names_print_with_their_scripts(calculate, folder):
    calculate("f'_c = 1\nM_Rd_max = 2\n梁幅 = 3\n_e_M_u = 4\nQ_mu = 5\nk_sigma = 6").save("a.html")
    html = (folder / "a.html").read_text(encoding="utf-8")
    assert re.search("<msubsup><mi>f</mi><mtext>c</mtext><mo [^>]*>′</mo></msubsup>", html)
    assert "<msub><mi>M</mi><mtext>Rd,max</mtext></msub>" in html
    assert "<mi>Q</mi><mtext>mu</mtext>" in html and "<mi>k</mi><mtext>σ</mtext>" in html
    assert "<mtext>梁幅</mtext>" in html
    assert "<mprescripts></mprescripts><mtext>e</mtext>" in html


def test_templates_can_be_overridden(cli, write_sheet, folder):
    (folder / "office" / "wording").mkdir(parents=True)
    for name in ("report.html.j2", "report.typ.j2"):
        text = f'{{% extends "default/{name}" %}}{{% block letterhead %}}Office letterhead{{% endblock %}}'
        (folder / "office" / name).write_text(text)
    (folder / "office" / "wording" / "report.yaml").write_text("checker: Approved by")
    assert cli("report", write_sheet("a = 1"), "--template", "office", "-o", "a.html", "-o", "a.pdf").code == 0
    for text in ((folder / "a.html").read_text(encoding="utf-8"), pdf_text("a.pdf")):
        assert "Office letterhead" in text and "Approved by" in text


@pytest.mark.parametrize(
    ("name", "text", "output", "says"),
    [
        ("report.html.j2", "\n{% if %}", "a.html", "report.html.j2:2"),
        ("report.html.j2", "{{ documnt.title }}", "a.html", "documnt"),
        ("report.typ.j2", "#nothing()", "a.pdf", "report.typ.j2"),
    ],
)
def test_a_broken_template_is_bad_input(cli, write_sheet, folder, name, text, output, says):
    (folder / "office").mkdir()
    (folder / "office" / name).write_text(text)
    ran = cli("report", write_sheet("a = 1"), "--template", "office", "-o", output)
    assert ran.code == 2 and says in ran.err


def test_a_broken_image_names_its_line(cli, folder):
    (folder / "a.png").write_bytes(b"\x89PNG broken")
    (folder / "sheet.md").write_text("Text.\n\n![a](a.png)")
    assert cli("report", "sheet.md", "-o", "a.pdf").err.startswith("sheet.md:3: cannot draw this image")
