"""What a page records about the run that made it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Run:
    tool: str  # as named in the Toolbox
    inputs: Sequence[tuple[str, str]]  # label and value
    settings: Sequence[tuple[str, str]]
    seed: int
    version: str
    command: str  # repeats the run
    warnings: Sequence[str] = ()  # from reading the inputs; the problem carries its own
    before_repeating: Sequence[str] = ()  # what the command needs, such as a temporary layer saved
