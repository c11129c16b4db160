"""Files that a student may attach."""

from io import BytesIO, StringIO

from PIL import Image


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
