"""The zip of XML parts behind xlsx and ods, streamed within fixed bounds.

No tree is built and a reader stops at the edge of the window, so this is safe in any process.
"""

import time
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from io import BytesIO
from xml.parsers import expat

from grading.files import limits
from translations import UserError

Attributes = dict[str, str]

_CHUNK = 64 * 1024
_MAX_WORK = 3_200_000  # a full book of MAX_CELLS needs less
_MAX_SECONDS = 3 * limits.MAX_SECONDS  # a backstop: the counts decide, alike on every machine
_MAX_TAG = limits.MEGABYTE  # expat scans an unfinished tag again with every chunk
_MALFORMED = (
    zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, NotImplementedError, OSError,
    ArithmeticError, LookupError, ValueError,
)  # fmt: skip


class Enough(Exception):
    """Raised by a handler that needs no more of its part."""


class Package:
    def __init__(self, data: bytes) -> None:
        self._deadline = time.thread_time() + _MAX_SECONDS
        self._work = 0
        self._zip = zipfile.ZipFile(BytesIO(data))
        members = self._zip.infolist()
        self._parts = {member.filename.replace("\\", "/").lower(): member for member in members}
        # zipfile yields no more than the declared size, so a false one gains nothing. The cells of
        # an ods are counted as they are parsed: two merged columns alone are a million rows there.
        self._unpacked = sum(member.file_size for member in members if member.filename != "content.xml")
        if self._unpacked > limits.MAX_UNPACKED:
            raise UserError(limits.TOO_LARGE_UNPACKED)
        if any(member.flag_bits & 1 for member in members):
            raise UserError(limits.PASSWORD)

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._parts

    def chunks(self, part: str) -> Iterator[bytes]:
        member = self._parts[part.lower()]
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise UserError(limits.OTHER_FORMAT)  # zipfile cannot unpack the others a little at a time
        with self._zip.open(member) as stream:
            while chunk := stream.read(_CHUNK):
                if time.thread_time() > self._deadline:
                    raise UserError(limits.TOO_COMPLEX)
                yield chunk

    def parse(
        self,
        part: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
        chunks: Iterator[bytes] | None = None,
    ) -> None:
        """`chunks` stands in for the part's own, where a reader leaves some out."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_doctype
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
        fed = 0
        with suppress(Enough):
            for chunk in chunks or self.chunks(part):
                parser.Parse(chunk)
                fed += len(chunk)
                self._work += _work_in(chunk)
                if chunks and self._unpacked + fed > limits.MAX_UNPACKED:
                    raise UserError(limits.TOO_LARGE_UNPACKED)
                if self._work > _MAX_WORK or fed - parser.CurrentByteIndex > _MAX_TAG:
                    raise UserError(limits.TOO_COMPLEX)
            parser.Parse(b"", True)

    def find(self, part: str, *names: str) -> list[tuple[str, Attributes, str]]:
        """The name, attributes and text of each element so named, in a part that may be absent."""
        found: list[tuple[str, Attributes, str]] = []
        pieces: list[str] = []
        inside: list[Attributes] = []

        def start(tag: str, attributes: Attributes) -> None:
            if local(tag) in names:
                inside.append(attributes)
                pieces.clear()

        def end(tag: str) -> None:
            if inside and local(tag) in names:
                found.append((local(tag), inside.pop(), "".join(pieces)))
                pieces.clear()
                if len(found) > limits.MAX_CELLS:
                    raise UserError(limits.TOO_COMPLEX)

        if part in self:
            self.parse(part, start, end, pieces.append)
        return found


@contextmanager
def opened(data: bytes) -> Iterator[Package]:
    try:
        yield Package(data)
    except _MALFORMED as error:
        raise UserError(limits.DAMAGED) from error


def local(tag: str) -> str:
    """A name without its namespace prefix, which differs from writer to writer."""
    return tag.rpartition(":")[2]


def _work_in(chunk: bytes) -> int:
    """Elements and attributes cost time, and long runs of text cost memory."""
    tags = chunk.count(b"<")
    return 4 * (tags - chunk.count(b"</")) + chunk.count(b"=") + max(len(chunk) - 64 * tags, 0) // 4


def _refuse_doctype(*declaration: object) -> None:
    """Entities can be declared only there, and no spreadsheet program writes one."""
    raise UserError(limits.DAMAGED)
