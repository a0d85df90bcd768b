"""In place of the regidi 0.1.0 package."""

from ..._native import digest18_0_1 as digest18
from ..._native import digest24_0_1 as digest24
from .reverse import aux5, base6, reverse_digest18

__all__ = ["aux5", "base6", "digest18", "digest24", "reverse_digest18"]
