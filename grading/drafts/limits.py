"""How much of a drawing is read, and the refusals."""

from translations import _

MAX_ENTITIES = 60_000  # with every block counted as often as it is inserted
MAX_VERTICES = 500_000
MAX_DEPTH = 16  # of blocks within blocks
MAX_SECONDS = 12  # of processor time
FARTHEST = 1e12

TOO_COMPLEX = _(
    "The drawing is too complex: it may hold {entities} objects and {vertices} vertices, and blocks {depth} deep. "
    "Delete what is not part of it, and save it again.",
    entities=MAX_ENTITIES,
    vertices=MAX_VERTICES,
    depth=MAX_DEPTH,
)
NOT_DXF = _("Only a DXF drawing can be marked by the program. Save the drawing as DXF.")
DAMAGED = _("The drawing cannot be read. Open it in your CAD program and save it again as DXF.")
