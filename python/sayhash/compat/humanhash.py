"""In place of humanhash, and of the copies that projects such as django-q2 carry."""

from collections.abc import MutableSequence, Sequence
from typing import ClassVar

from ._hasher import DEFAULT_WORDLIST, Hasher, fold, numbers

__all__ = ["DEFAULT_HASHER", "DEFAULT_WORDLIST", "HumanHasher", "humanize", "uuid"]


class HumanHasher(Hasher):
    """Names digests in the `classic` scheme, from any 256 words."""

    _SCHEME: ClassVar[str] = "classic"

    def __init__(self, wordlist: Sequence[str] = DEFAULT_WORDLIST) -> None:
        if len(wordlist) != len(DEFAULT_WORDLIST):
            raise TypeError(f"the wordlist has {len(wordlist)} words; give exactly 256")
        self.wordlist = wordlist

    def _any_name(self, hexdigest: str, words: int, separator: str) -> str:
        indices = self.compress(numbers(hexdigest), words)
        return separator.join(self.wordlist[index] for index in indices)

    @staticmethod
    def compress(bytes: MutableSequence[int], target: int) -> list[int]:
        """Return the `target` numbers that pick the words."""
        if target > len(bytes):
            raise ValueError("Fewer input bytes than requested output")
        folded = fold("classic", bytes, target)
        if not hasattr(bytes, "extend"):
            raise AttributeError(f"humanhash takes no {type(bytes).__name__}; give a list")
        return folded


DEFAULT_HASHER: HumanHasher = HumanHasher()
humanize = DEFAULT_HASHER.humanize
uuid = DEFAULT_HASHER.uuid
