"""In place of `regidi.reverse`."""

from itertools import product

from ..._native import key_at, syllables

lut: list[str] = syllables("regidi")


def reverse_digest18(digest: str) -> int | None:
    """Return the key that three syllables spell or replace, or None for an unused substitute."""
    for first, second in product((2, 3), repeat=2):
        parts = digest[:first], digest[first : first + second], digest[first + second :]
        if all(part in lut for part in parts):
            return key_at("regidi", [lut.index(part) for part in parts])
    raise ValueError(f"{digest!r} is not three of regidi's syllables; check the spelling")
