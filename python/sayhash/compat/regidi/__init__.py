"""In place of the current source of regidi."""

from ..._native import digest18_current as digest18
from ..._native import digest24_current as digest24
from .reverse import lut, reverse_digest18

__all__ = ["digest18", "digest24", "lut", "reverse_digest18"]
