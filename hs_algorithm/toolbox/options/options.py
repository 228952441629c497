"""Names that have moved, for the modules that still import them from here."""

from ..plan.stages import SEARCH_ENDS
from .parameters import number, optional_layer, whole_number

__all__ = ["SEARCH_ENDS", "number", "optional_layer", "whole_number"]
