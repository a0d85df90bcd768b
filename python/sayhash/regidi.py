"""Short pronounceable names, as the current source of regidi gives."""

from ._native import digest18, digest24
from ._native import regidi_key as reverse

__all__ = ["digest18", "digest24", "reverse"]
