"""Files that a student may attach."""

from io import BytesIO, StringIO

from PIL import Image

from variants import drawing


def picture(format, colour="white", size=(40, 30)):
    file = BytesIO()
    Image.new("RGB", size, colour).save(file, format)
    return file.getvalue()


def png(colour="white"):
    return picture("PNG", colour)


def dxf():
    import ezdxf

    document, file = ezdxf.new(), StringIO()
    document.modelspace().add_line((0, 0), (40, 30))
    document.write(file)
    return file.getvalue().encode()


def plan_in_cad(problem, moved=None):
    """The reference plan as DXF, with one station's sign 3 m off."""
    import ezdxf.bbox

    [plan] = drawing.reference_drawings(problem)
    document = ezdxf.read(StringIO(drawing.render(plan, "dxf").decode()))
    if moved:
        x, y = drawing.site(problem).stations[moved].at
        for entity in document.modelspace().query('*[layer=="STATIONS"]'):
            if ezdxf.bbox.extents([entity]).center.vec2.distance((y, x)) < 1:
                entity.translate(3, 0, 0)
    document.write(file := StringIO())
    return file.getvalue().encode()
