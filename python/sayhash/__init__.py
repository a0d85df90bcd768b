"""Turns digests into names that people can read, say and remember.

>>> humanize("7528880a986c40e78c38115e640da2a1")
'three-georgia-xray-jig'
"""

from typing import Unpack
from uuid import UUID, uuid4

from . import regidi
from ._native import Namer, Reading, __version__, decode, digest_of, encode, humanize, text, twoten
from ._types import Hit, Options

__all__ = [
    "Hit",
    "Namer",
    "Reading",
    "__version__",
    "decode",
    "digest_of",
    "encode",
    "humanize",
    "regidi",
    "reverse",
    "text",
    "twoten",
    "uuid",
]


def reverse(name: str, **options: Unpack[Options]) -> str:
    """Return the digits of its digest that `name` tells, in hex: see `Namer.reverse`."""
    return Namer(**options).reverse(name)


def uuid(**options: Unpack[Options]) -> tuple[str, UUID]:
    """Return the name of a new random UUID, and that UUID."""
    id_ = uuid4()
    return humanize(id_, **options), id_
