"""What a page records about the run that made it, and the commands that repeat the run."""

from __future__ import annotations

import re
import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

LONGEST_WINDOWS_COMMAND = 8_000  # cmd.exe takes 8,191 characters, with the path that the batch file adds


@dataclass(frozen=True)
class RunRecord:
    tool: str  # as named in the Toolbox
    inputs: Sequence[tuple[str, str]]  # label and value
    settings: Sequence[tuple[str, str]]
    seed: int | None
    version: str
    algorithm: str  # its id
    arguments: Mapping[str, Sequence[str]]  # the values of each parameter that repeat the run
    warnings: Sequence[str] = ()  # from reading the inputs; the problem carries its own
    before_repeating: Sequence[str] = ()  # what the commands need, such as a temporary layer saved

    def with_warnings(self, warnings: Sequence[str]) -> RunRecord:
        return replace(self, warnings=warnings)

    def unix_command(self) -> str:
        return shlex.join(["qgis_process", "run", self.algorithm, "--", *self._pairs()])

    def windows_command(self) -> str | None:
        """For cmd.exe. None if it would change an argument on the way, which no quoting prevents."""
        # Backslashes are doubled before a quote, and so before the closing one.
        escaped = (re.sub(r'(\\+)(?="|$)', r"\1\1", pair).replace('"', r"\"") for pair in self._pairs())
        arguments = " ".join(f'"{pair}"' for pair in escaped)
        unquoted = "".join(arguments.split('"')[::2])  # to cmd.exe, an escaped quote ends a quotation too
        is_changed = re.search(r"[&|<>^]", unquoted) or re.search(r"[\r\n]|%.*%", arguments)
        if is_changed or len(arguments) > LONGEST_WINDOWS_COMMAND:
            return None
        return f"qgis_process-qgis run {self.algorithm} -- {arguments}"

    def python_command(self) -> str:
        values = {key: own[0] if len(own) == 1 else list(own) for key, own in self.arguments.items()}
        return f"processing.run({self.algorithm!r}, {values!r})"

    def _pairs(self) -> list[str]:
        return [f"{key}={value}" for key, values in self.arguments.items() for value in values]
