"""The types of digests and options."""

from collections.abc import Mapping, Sequence, Set
from os import PathLike
from typing import Protocol, TypeAlias, TypedDict

File: TypeAlias = str | PathLike[str] | bytes
Wordlist: TypeAlias = File | Sequence[str] | Sequence[File | Sequence[str]]
Substitutions: TypeAlias = File | Mapping[str, str]
Blocklist: TypeAlias = File | Sequence[str] | Set[str]


class Hash(Protocol):
    """What hashlib and hmac make."""

    def digest(self) -> bytes: ...


class Options(TypedDict, total=False):
    """The keywords of `humanize`."""

    scheme: str | None
    words: int | None
    separator: str | None
    short: str | None
    length: int | None
    mix: bool | None
    wordlist: Wordlist | None
    substitutions: Substitutions | None
    blocklist: Blocklist | None
