"""A certification body's logo."""

import base64
import io
import re
from pathlib import Path

from compliance.errors import KeelcheckError

_LARGEST_LOGO = 5_000_000
_LOGO_PIXELS = (900, 300)


class MalformedSvgError(KeelcheckError):
    pass


def read_logo(path: Path) -> str:
    """A data: URL. A picture is made small and RGB, as PDF/A's sRGB output intent requires."""
    from PIL import Image

    if path.stat().st_size > _LARGEST_LOGO:
        raise KeelcheckError(f"{path}: a logo may be at most {_LARGEST_LOGO:,} bytes")
    data, kind = path.read_bytes(), "svg+xml"
    if re.match(rb"(?s)(\xef\xbb\xbf)?\s*(?=<).*?<svg\b", data):
        _require_well_formed(path, data)
    else:
        try:
            with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
                picture = image.convert("RGBA")
        except (OSError, Image.DecompressionBombError):
            raise KeelcheckError(f"{path}: expected a logo in PNG, JPEG or SVG") from None
        picture.thumbnail(_LOGO_PIXELS)
        on_white, png = Image.new("RGB", picture.size, "white"), io.BytesIO()
        on_white.paste(picture, mask=picture)
        on_white.save(png, "PNG")
        data, kind = png.getvalue(), "png"
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


def _require_well_formed(path: Path, svg: bytes) -> None:
    """WeasyPrint would leave it off the page without a word."""
    from xml.etree import ElementTree

    try:
        ElementTree.fromstring(svg)
    except ElementTree.ParseError as error:
        raise MalformedSvgError(f"{path.name} is not well-formed SVG ({error})") from None
