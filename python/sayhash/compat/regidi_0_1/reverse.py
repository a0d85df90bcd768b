"""In place of `regidi.reverse` in 0.1.0."""

from ..._native import key_at, syllables

base6: list[str] = syllables("regidi-0.1")[:64]
aux5: list[str] = syllables("regidi-0.1")[64:]


def reverse_digest18(digest: str) -> int | None:
    """Return the key that three syllables spell or replace, or None for an unused substitute.

    Like the original, this refuses some names that `digest18` gives: it goes by the first
    syllable that fits, and wants a vowel at the end of the second. `sayhash.reverse` reads all.
    """
    starts = (
        (table, offset, size)
        for table, offset in ((aux5, len(base6)), (base6, 0))
        for size in (2, 3)
        if digest[:size] in table
    )
    table, offset, first = next(starts, ([], 0, 0))
    ends = (end for end in (first + 2, first + 3) if digest[end - 1 : end] in tuple("aeiou"))
    second = next(ends, first)
    parts = digest[:first], digest[first:second], digest[second:]
    if not all(part in table for part in parts):
        raise ValueError(f"{digest!r} is not three of regidi's syllables; check the spelling")
    return key_at("regidi-0.1", [offset + table.index(part) for part in parts])
