"""A report's images and plots in the forms that office documents and LaTeX hold."""

import warnings
from functools import lru_cache
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from derive.errors import DeriveError, located
from derive.frozen import frozen
from derive.render.pictures.fonts import FAMILY, font_files
from derive.render.view.blocks import PlotBlock
from derive.sheets.prose import Element
from derive.words import say

_PIXELS_PER_POINT = 2.5
_POINTS_PER_PIXEL = 0.75
_ORIENTATION = 0x0112
# A drawing is shrunk to fit a page before it is rasterised, whatever size it claims.
_PAGE = f"""#set page(width: auto, height: auto, margin: 0pt)
#set document(date: none)
#set text(font: "{FAMILY}")
#context {{
  let size = measure(image("picture.svg"))
  let shrink = calc.min(1, 500pt / size.width, 700pt / size.height)
  image("picture.svg", width: size.width * shrink, height: size.height * shrink)
}}"""


@frozen
class Picture:
    """`raster` is a PNG or a JPEG, and `svg` the same as a drawing, if there is one. Sizes are in points."""

    raster: bytes
    extension: str
    width: float
    height: float
    svg: bytes = b""

    def fitted(self, width: float, height: float) -> tuple[float, float]:
        shrink = min(1, width / self.width, height / self.height)
        return self.width * shrink, self.height * shrink

    def pdf(self) -> bytes:
        return _typeset(self.svg, "pdf")


def picture_of(element: Element, lang: str) -> Picture:
    """The picture of an `image` or a `plot`."""
    if isinstance(element, PlotBlock) and element.curve:
        from derive.render.pictures.plot import plot_bytes

        return _drawing(plot_bytes(element.curve, lang, "svg"))
    assert element.image
    with located(element.location):
        return _drawing(element.image.data) if element.image.extension == "svg" else _raster(element.image.data)


# A batch repeats its sheet's pictures for every member.
@lru_cache(maxsize=16)
def _drawing(svg: bytes) -> Picture:
    png = _raster(_typeset(svg, "png"))
    scale = 1 / (_PIXELS_PER_POINT * _POINTS_PER_PIXEL)
    return Picture(png.raster, "png", png.width * scale, png.height * scale, svg)


@lru_cache(maxsize=16)
def _typeset(svg: bytes, extension: str) -> bytes:
    import typst

    with TemporaryDirectory() as folder:
        Path(folder, "picture.svg").write_bytes(svg)
        Path(folder, "page.typ").write_text(_PAGE, encoding="utf-8")
        try:
            return typst.compile(  # type: ignore[call-overload]
                str(Path(folder, "page.typ")),
                root=folder,
                font_paths=[str(file.parent) for file in font_files()],
                ignore_system_fonts=True,
                format=extension,
                ppi=72 * _PIXELS_PER_POINT,
            )
        except typst.TypstError as error:
            raise DeriveError(say("cannot draw this image: {}", error.message), say("Save it again as PNG.")) from None


def _raster(data: bytes) -> Picture:
    from PIL import Image, ImageOps

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error", Image.DecompressionBombWarning)
            image: Image.Image = Image.open(BytesIO(data))
            image.load()
    except (Image.DecompressionBombWarning, Image.DecompressionBombError):
        raise DeriveError(say("this image has too many pixels"), say("Save it at a smaller size.")) from None
    except (OSError, ValueError, SyntaxError):
        raise DeriveError(say("cannot draw this image: the file is damaged"), say("Save it again as PNG.")) from None
    is_photo = image.format in ("JPEG", "MPO")
    # A camera stores its photographs sideways with a note, which office programs and LaTeX overlook.
    if image.format == "GIF" or image.getexif().get(_ORIENTATION, 1) != 1:
        image, output = ImageOps.exif_transpose(image), BytesIO()
        image.save(output, "JPEG" if is_photo else "PNG", quality=92)
        data = output.getvalue()
    width, height = (size * _POINTS_PER_PIXEL for size in image.size)
    return Picture(data, "jpg" if is_photo else "png", width, height)
