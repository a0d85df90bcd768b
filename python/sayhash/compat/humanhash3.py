"""In place of humanhash3 0.0.6, which is imported as `humanhash`."""

from collections.abc import Iterable, Sequence
from typing import ClassVar

from ._hasher import DEFAULT_WORDLIST, Hasher, fold, numbers

__all__ = [
    "DEFAULT_HASHER",
    "DEFAULT_WORDLIST",
    "HumanHasher",
    "humanize",
    "humanize_list",
    "uuid",
]


class HumanHasher(Hasher):
    """Names digests in the `humanhash3` scheme, from any 256 words."""

    _SCHEME: ClassVar[str] = "humanhash3"

    def __init__(self, wordlist: Sequence[object] = DEFAULT_WORDLIST) -> None:
        if len(wordlist) != len(DEFAULT_WORDLIST):
            raise ValueError("Wordlist must have exactly 256 items")
        self.wordlist = wordlist

    def _any_name(self, hexdigest: str, words: int, separator: str) -> str:
        return separator.join(self.humanize_list(hexdigest, words))

    humanize_list = Hasher._humanize_list

    def _any_list(self, hexdigest: str, words: int) -> list[str]:
        return [str(self.wordlist[index]) for index in self.compress(numbers(hexdigest), words)]

    @staticmethod
    def compress(bytes_: Iterable[int], target: int) -> Iterable[int]:
        """Return the `target` numbers that pick the words, or `bytes_` if it has no more."""
        values = list(bytes_)
        if target >= len(values):
            return bytes_
        return fold("humanhash3", values, target) if values else [0] * target


DEFAULT_HASHER: HumanHasher = HumanHasher()
humanize = DEFAULT_HASHER.humanize
humanize_list = DEFAULT_HASHER.humanize_list
uuid = DEFAULT_HASHER.uuid
