"""Sign-ins that a person can read off a slip of paper and type."""

import secrets
from itertools import count

from django.db.models import QuerySet
from django.utils.text import slugify

from grading.models import User

_LATIN = str.maketrans(
    {
        **dict(zip("абвгґдеёзиійклмнопрстуфыэ", "abvggdeeziiyklmnoprstufye", strict=True)),
        **{"є": "ye", "ж": "zh", "ї": "yi", "х": "kh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "shch"},
        **{"ю": "yu", "я": "ya"},
    }
)
_UNMISTAKABLE = "abcdefghjkmnpqrstuvwxyz23456789"


def create_account(surname: str, given_name: str, email: str = "") -> User:
    """Like `ivanov.i`, then `ivanov.i2`. It has no password until one is set."""
    parts = (slugify(part.lower().translate(_LATIN))[:30] for part in (surname, given_name[:1]))
    stem = ".".join(filter(None, parts)) or "student"
    taken = set(User.objects.filter(username__startswith=stem).values_list("username", flat=True))
    names = (f"{stem}{number if number > 1 else ''}" for number in count(1))
    username = next(name for name in names if name not in taken)
    return User.objects.create_user(username, email, last_name=surname, first_name=given_name)


def reset_password(user: User) -> str:
    password = "-".join("".join(secrets.choice(_UNMISTAKABLE) for _ in range(4)) for _ in range(3))
    user.set_password(password)
    user.save(update_fields=["password"])
    return password


def resettable() -> QuerySet[User]:
    """Accounts that a group's teacher may take charge of: not a colleague's or an admin's that is on the list."""
    return User.objects.filter(is_staff=False, is_superuser=False, is_teacher=False, courses=None)
