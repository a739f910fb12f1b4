"""Sheets that exercise every format, and ways to read the reports back."""

import subprocess
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

from lxml import etree
from PIL import Image

HOSTILE = [
    "=1+1",
    "@SUM(A1)",
    r"\input{secret} ^^5c %",
    "<script>alert(1)</script>",
    "<r><t>x</t></r>",
    "[a](javascript:b) **c** $d$ | &amp; #e",
    "{{ 7*7 }} {% raw %}",
    "- 1. _x0041_",
]

EVERYTHING = r"""---
title: Slab & beam, 100 % _checked_
project: 第一工区
---
# Loads

Plain, **bold *and italic***, ~~struck~~, `a|b`, a [link](https://example.com/a_b?c=1%20&d#e)
and $\bar{x}_i^2 \le \sqrt[3]{y}$.\
The strain is {{ eps }} at {{ T_1 }}, for α ≤ 5 mm⁴.

$$\sum_{i=1}^{n} \frac{a_i}{2} = \left| \int_0^L w \, dx \right|$$

### Lists

3. third
   - inner
   - ![dot](dot.png) and ![photo](photo.jpg) and ![moving](moving.gif)
4. fourth

> quoted

    code  \block{

---

![drawing](drawing.svg)

| left | centre | right |
|---|:-:|--:|
| `x` | $\|y\|$ | {{ gap }} |

```calc
T_1 = 35 degC        # summer
T_0 = 5 degC
gap = 12 µm ± 10 %
eps = 1e-5[1/K]*(T_1 - T_0) -> ‰
梁幅 = 275 mm        # 梁の幅
f'_c = 24 MPa
bars = "3-D25+2-D22"
depths = [100 mm, 200 mm, 400 mm]
twice(x) = 2*x       # a function
A_s = bar_area(bars)
k = interp(梁幅, depths, [1, 2, 3])
c = if(梁幅 > 300 mm, abs(-k), sqrt(twice(k))/3)
long = TERMS
plot c against 梁幅 from 100 mm to 400 mm
check c <= 0.5 and k > 1     # too slender
M_c = aij8.cracking_moment(sigma_B = 90 MPa, Z_e = 3.6e7 mm3, N = 0 kN, D = 600 mm)
```
""".replace("TERMS", " + ".join(f"{n}.25*梁幅" for n in range(101, 121)))


def write_everything(folder):
    for name in ("dot.png", "photo.jpg", "moving.gif"):
        Image.new("RGB", (40, 20), "teal").save(folder / name)
    drawing = '<svg xmlns="http://www.w3.org/2000/svg" width="120" height="40"><circle cx="20" cy="20" r="15"/></svg>'
    (folder / "drawing.svg").write_text(drawing)
    (folder / "everything.md").write_text(EVERYTHING, encoding="utf-8")
    return folder / "everything.md"


def convert(office, paths, extension, folder, locale="en-US"):
    """The files as LibreOffice saves them, having worked out every formula again."""
    settings = [("Setup/L10N", "ooSetupSystemLocale", locale), ("Office.Calc/Formula/Load", "OOXMLRecalcMode", 0)]
    items = "".join(
        f'<item oor:path="/org.openoffice.{path}"><prop oor:name="{name}"><value>{value}</value></prop></item>'
        for path, name, value in settings
    )
    (folder / "profile" / "user").mkdir(parents=True, exist_ok=True)
    (folder / "profile" / "user" / "registrymodifications.xcu").write_text(
        f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>'
    )
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", extension, "--outdir", folder / "converted", *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return [folder / "converted" / f"{Path(path).stem}.{extension}" for path in paths]


def parts(path):
    with ZipFile(BytesIO(Path(path).read_bytes())) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def word_text(path, part="word/document.xml"):
    """A line for each paragraph."""
    root = etree.fromstring(parts(path)[part])
    lines = ("".join(text.text or "" for text in paragraph.iter("{*}t")) for paragraph in root.iter("{*}p"))
    return "\n".join(lines).replace("\u200b", "")


def placed_words(pdftotext, path):
    """For each page, its height and each word with its left, top, right and bottom edges, in points."""
    listing = subprocess.run([pdftotext, "-bbox", path, "-"], check=True, capture_output=True).stdout
    edges = ("xMin", "yMin", "xMax", "yMax")
    return [
        (float(page.get("height")), [(word.text, *(float(word.get(edge)) for edge in edges)) for word in page])
        for page in etree.fromstring(listing).iter("{*}page")
    ]
