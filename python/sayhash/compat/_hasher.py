"""What the two `HumanHasher` classes share."""

import operator
from collections.abc import Iterable, Sequence
from typing import Any, ClassVar
from uuid import uuid4

from .. import _native

DEFAULT_WORDLIST: tuple[str, ...] = tuple(_native.builtin_words())


class Hasher(_native.Hasher):
    """A hasher whose `humanize` is native unless it is of a subclass or has been patched.

    Patching a method on the class itself does not affect the native calls. Patch an instance.
    """

    _SCHEME: ClassVar[str]
    wordlist: Sequence[Any]

    def __setattr__(self, name: str, value: object) -> None:
        super().__setattr__(name, value)
        is_stock = "_SCHEME" in vars(type(self)) and vars(self).keys() == {"wordlist"}
        self._set_scheme(self._SCHEME if is_stock else None, value is DEFAULT_WORDLIST)

    def __reduce__(self) -> tuple[Any, ...]:
        return _blank, (type(self),), vars(self)

    def __setstate__(self, state: dict[str, object]) -> None:
        for name, value in state.items():
            setattr(self, name, value)

    def uuid(self, **params: Any) -> tuple[str, str]:  # noqa: ANN401
        """Return the name of a new random UUID, and its 32 digits. `humanize` gets `params`."""
        digits = uuid4().hex
        return self.humanize(digits, **params), digits


def _blank(kind: type[Hasher]) -> Hasher:
    return kind.__new__(kind)


def numbers(hexdigest: str) -> list[int]:
    """Return each pair of characters as `int` reads it, which takes a sign or a space too."""
    highs, lows = hexdigest[::2], hexdigest[1::2]
    return [int("".join(pair), 16) for pair in zip(highs, lows, strict=False)]


def fold(scheme: str, values: Iterable[int], target: int) -> list[int]:
    """Fold integers of any size and sign into `target`, of which there are at least as many."""
    if target == 0:
        raise ZeroDivisionError("the number of words is 0; ask for at least 1")
    if operator.index(target) < 0:
        raise IndexError("the number of words is negative; ask for at least 1")
    values = list(map(operator.index, values))
    if min(values) >= 0 and max(values) < 256:
        return list(_native.fold(scheme, bytes(values), target))
    # XOR carries nothing between bytes, so the integers' first bytes fold apart from their second.
    width = max(value.bit_length() for value in values) // 8 + 1
    packed = b"".join(value.to_bytes(width, signed=True) for value in values)
    folded = (_native.fold(scheme, packed[at::width], target) for at in range(width))
    return [int.from_bytes(column, signed=True) for column in zip(*folded, strict=True)]
