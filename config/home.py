"""MISCLOSURE_HOME, the folder of local state. Nothing is written there until something needs it."""

import os
import secrets
import tempfile
from functools import cache
from pathlib import Path

SOURCE = Path(__file__).resolve().parent.parent
_DEFAULT = (SOURCE if (SOURCE / "manage.py").exists() else Path.home()) / ".misclosure"
HOME = Path(os.environ.get("MISCLOSURE_HOME") or _DEFAULT).expanduser().resolve()


def create() -> None:
    HOME.mkdir(mode=0o700, parents=True, exist_ok=True)


@cache
def secret_key() -> str:
    """Generated on first use. Processes that start together all end up with the same one."""
    path = HOME / "secret-key"
    if not path.exists():
        create()
        with tempfile.NamedTemporaryFile("w", dir=HOME, delete=False) as draft:
            draft.write(secrets.token_urlsafe(50))
        try:
            path.hardlink_to(draft.name)
        except FileExistsError:
            pass
        finally:
            Path(draft.name).unlink()
    return path.read_text().strip()
