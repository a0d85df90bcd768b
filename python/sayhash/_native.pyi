from collections.abc import Callable, Iterable, Sequence
from typing import Any, Self, SupportsIndex, TypeAlias, TypeVar, final, overload
from uuid import UUID

from typing_extensions import Buffer, disjoint_base

from ._types import Blocklist, Hash, Hit, OtherUUID, Substitutions, Wordlist

__all__ = [
    "Hasher",
    "Namer",
    "Reading",
    "__version__",
    "builtin_words",
    "decode",
    "digest18",
    "digest18_0_1",
    "digest18_current",
    "digest24",
    "digest24_0_1",
    "digest24_current",
    "digest_of",
    "encode",
    "fold",
    "humanize",
    "key_at",
    "regidi_key",
    "syllables",
    "text",
    "twoten",
]

_Digest: TypeAlias = str | Buffer | UUID | OtherUUID | Hash | text
_DigestT = TypeVar("_DigestT", bound=_Digest | SupportsIndex)
_Record = TypeVar("_Record")

__version__: str

def humanize(
    digest: _Digest | SupportsIndex,
    *,
    words: SupportsIndex | None = None,
    separator: str | None = None,
    scheme: str | None = None,
    short: str | None = None,
    length: SupportsIndex | None = None,
    mix: bool | None = None,
    case: str | None = None,
    wordlist: Wordlist | None = None,
    substitutions: Substitutions | None = None,
    blocklist: Blocklist | None = None,
    pin: str | None = None,
) -> str: ...
def digest_of(id: UUID | OtherUUID | SupportsIndex | str | Buffer) -> bytes: ...
def encode(digest: _Digest, *, separator: str = "-") -> str: ...
def decode(phrase: str) -> str: ...
def twoten(data: str | Buffer | text) -> str: ...
def digest18(hash: SupportsIndex | Buffer | text) -> str: ...
def digest24(hash: SupportsIndex | Buffer | text) -> str: ...
def regidi_key(name: str) -> int: ...

@final
class text:
    def __new__(cls, value: str | Buffer | SupportsIndex) -> Self: ...
    def __getnewargs__(self) -> tuple[bytes]: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self) -> int: ...

@final
class Namer:
    def __new__(cls, *_args: object, **_keywords: object) -> Self: ...
    def __init__(
        self,
        *,
        scheme: str | None = None,
        words: SupportsIndex | None = None,
        separator: str | None = None,
        short: str | None = None,
        length: SupportsIndex | None = None,
        mix: bool | None = None,
        case: str | None = None,
        wordlist: Wordlist | None = None,
        substitutions: Substitutions | None = None,
        blocklist: Blocklist | None = None,
        pin: str | None = None,
        min_distance: SupportsIndex | None = None,
        max_length: SupportsIndex | None = None,
    ) -> None: ...
    @property
    def pin(self) -> str | None: ...
    def humanize(self, digest: _Digest | SupportsIndex) -> str: ...
    def humanize_list(self, digest: _Digest) -> list[str]: ...
    def uuid(self) -> tuple[str, UUID]: ...
    def reverse(self, name: str) -> str: ...
    def read(self, name: str) -> Reading: ...
    @overload
    def search(
        self,
        text: str,
        records: Iterable[_DigestT | None],
        *,
        key: None = None,
        guess: bool = False,
    ) -> list[Hit[_DigestT]]: ...
    @overload
    def search(
        self,
        text: str,
        records: Iterable[_Record],
        *,
        key: Callable[[_Record], _Digest | SupportsIndex | None],
        guess: bool = False,
    ) -> list[Hit[_Record]]: ...
    @overload
    def ranges(
        self, text: str, digits: SupportsIndex, *, bytes: None = None
    ) -> list[tuple[str, str]]: ...
    @overload
    def ranges(
        self, text: str, digits: None = None, *, bytes: SupportsIndex
    ) -> list[tuple[bytes, bytes]]: ...
    def __getnewargs_ex__(self) -> tuple[tuple[()], dict[str, Any]]: ...

@final
class Reading:
    @property
    def name(self) -> str: ...
    @property
    def words(self) -> list[str]: ...
    @property
    def corrections(self) -> list[tuple[str, str]]: ...
    @classmethod
    def _restore(
        cls, name: str, words: Sequence[str], corrections: Sequence[tuple[str, str]]
    ) -> Self: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self) -> int: ...

@disjoint_base
class Hasher:
    def __new__(cls, *_args: object, **_keywords: object) -> Self: ...
    def _set_scheme(self, scheme: str | None, is_built_in: bool) -> None: ...
    def humanize(self, hexdigest: str, words: int = 4, separator: str = "-") -> str: ...
    def _humanize_list(self, hexdigest: str, words: int = 4) -> list[str]: ...

def builtin_words() -> list[str]: ...
def fold(scheme: str, data: bytes, words: int) -> bytes: ...
def syllables(scheme: str) -> list[str]: ...
def key_at(scheme: str, places: Sequence[int]) -> int | None: ...
def digest18_current(hash: int | bytes) -> str: ...
def digest24_current(hash: int | bytes) -> str: ...
def digest18_0_1(hash: int | bytes) -> str: ...
def digest24_0_1(hash: int | bytes) -> str: ...
