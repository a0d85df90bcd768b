"""The types of digests, options and hits."""

import builtins
from collections.abc import Iterator, Mapping, Sequence, Set
from os import PathLike
from typing import (
    Any,
    Generic,
    Literal,
    NamedTuple,
    Protocol,
    SupportsIndex,
    TypeAlias,
    TypedDict,
    TypeVar,
)

Record = TypeVar("Record")


class Array(Protocol):
    """An array or a column of words, such as numpy and pandas have."""

    def __iter__(self) -> Iterator[Any]: ...
    def tolist(self) -> object: ...


File: TypeAlias = str | PathLike[str] | bytes
Wordlist: TypeAlias = File | Sequence[str] | Array | Sequence[File | Sequence[str] | Array]
Substitutions: TypeAlias = File | Mapping[str, str]
OneBlocklist: TypeAlias = File | Sequence[str] | Array | Set[str]
Blocklist: TypeAlias = OneBlocklist | Sequence[OneBlocklist]


class Hash(Protocol):
    """What hashlib and hmac make."""

    def digest(self) -> bytes: ...


class OtherUUID(Protocol):
    """Another library's `UUID`, such as that of uuid-utils."""

    @property
    def bytes(self) -> builtins.bytes: ...


class Options(TypedDict, total=False):
    """The keywords of `humanize`."""

    scheme: str | None
    words: SupportsIndex | None
    separator: str | None
    short: str | None
    length: SupportsIndex | None
    mix: bool | None
    case: str | None
    wordlist: Wordlist | None
    substitutions: Substitutions | None
    blocklist: Blocklist | None
    pin: str | None


class Hit(NamedTuple, Generic[Record]):
    """A record that `Namer.search` found, the name that led to it, and how sure that is."""

    record: Record
    name: str
    how: Literal["exact", "corrected", "guess"]
