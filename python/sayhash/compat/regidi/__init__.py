"""In place of the current source of regidi."""

from ..._native import digest18, digest24
from .reverse import lut, reverse_digest18

__all__ = ["digest18", "digest24", "lut", "reverse_digest18"]
