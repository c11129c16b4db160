"""A student's drawing or note: its format by its content, and a picture of it for the page."""

import re
from io import BytesIO

from grading.files import limits
from translations import UserError, _

MAX_BYTES = 10 * limits.MEGABYTE
MEDIA_TYPES = {"pdf": "application/pdf", "png": "image/png", "jpg": "image/jpeg", "dxf": "image/vnd.dxf"}
PICTURES = ("png", "jpg")

_MOST_PIXELS = 80_000_000  # an A1 sheet scanned at 300 dpi has 70 million
_PREVIEW_PIXELS = 1800  # along the longer side
_DXF = re.compile(rb"(\xef\xbb\xbf)?(\s*999\r?\n.*\n)*\s*0\s*\n\s*SECTION\s*\n|AutoCAD Binary DXF\r\n")
_CUT_SHORT = _("The file is damaged or was not copied to the end. Save it again and attach the new copy.")


def format_of(data: bytes) -> str:
    """A key of `MEDIA_TYPES`. Raises UserError for anything else, whatever it is named."""
    if not data:
        raise UserError(limits.EMPTY)
    if len(data) > MAX_BYTES:
        size = MAX_BYTES // limits.MEGABYTE
        raise UserError(_("The file is larger than {size} MB. Save it at a lower resolution.", size=size))
    if data.startswith(b"%PDF-"):
        return _ending_with(b"%%EOF", data, "pdf")
    if _DXF.match(data[:4096]):
        return _ending_with(b"EOF", data, "dxf")
    if data.startswith((b"\x89PNG", b"\xff\xd8\xff")):
        return _picture(data)
    if re.match(rb"AC10\d\d", data):
        raise UserError(_("This is a DWG drawing. Save it as DXF or print it to PDF, and attach that."))
    raise UserError(_("Only PDF, PNG, JPEG and DXF can be attached. Save or print the file to PDF, and attach that."))


def preview(data: bytes, format: str, page: int = 1) -> bytes:
    """A page of a PDF as PNG, or a DXF's model space as SVG. Run it `contained`: both are foreign parsers."""
    return _page(data, page) if format == "pdf" else _model_space(data)


def page_count(data: bytes) -> int:
    """Of a PDF. Run it `contained`."""
    import pypdfium2

    return len(pypdfium2.PdfDocument(data))


def _ending_with(mark: bytes, data: bytes, format: str) -> str:
    if mark not in data[-2048:]:
        raise UserError(_CUT_SHORT)
    return format


def _picture(data: bytes) -> str:
    from PIL import JpegImagePlugin, PngImagePlugin

    is_png = data.startswith(b"\x89PNG")
    try:
        with (PngImagePlugin.PngImageFile if is_png else JpegImagePlugin.JpegImageFile)(BytesIO(data)) as picture:
            picture.verify()  # reads the structure, and unpacks no pixel
    except Exception as error:  # Pillow has no one class for a bad file
        raise UserError(_CUT_SHORT) from error
    if picture.width * picture.height > _MOST_PIXELS:
        raise UserError(_("The picture has too many pixels. Save it at a lower resolution."))
    return "png" if is_png else "jpg"


def _page(data: bytes, number: int) -> bytes:
    import pypdfium2

    page, file = pypdfium2.PdfDocument(data)[number - 1], BytesIO()
    page.render(scale=_PREVIEW_PIXELS / max(page.get_size())).to_pil().save(file, "PNG")
    return file.getvalue()


def _model_space(data: bytes) -> bytes:
    from ezdxf import recover
    from ezdxf.addons.drawing import Frontend, RenderContext, config, layout, svg

    document, backend = recover.read(BytesIO(data))[0], svg.SVGBackend()
    # An image in a DXF is a path, which would be looked up on this server.
    settings = config.Configuration(
        background_policy=config.BackgroundPolicy.WHITE, image_policy=config.ImagePolicy.IGNORE
    )
    Frontend(RenderContext(document), backend, settings).draw_layout(document.modelspace())
    return backend.get_string(layout.Page(0, 0, max_width=297, max_height=297)).encode()
