"""The error that a user can put right, and the collector that shows them all their faults at once."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from .messages import tr, trn

MOST_ERRORS_SHOWN = 12  # more would scroll the first out of the log


class InputError(ValueError):
    """The input can't be used. The message says what is wrong, where, and what to do."""


class Findings:
    """Errors stop a run. Warnings don't, but the result may not be what was meant."""

    def __init__(self) -> None:
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def error(self, message: str) -> None:
        if message not in self.errors:
            self.errors.append(message)

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    @contextmanager
    def collected(self) -> Iterator[None]:
        """Keep an InputError from the block for later."""
        try:
            yield
        except InputError as error:
            self.error(str(error))

    def as_error(self) -> InputError:
        hidden = len(self.errors) - MOST_ERRORS_SHOWN
        more = (
            [trn("There is {count:,} more fault.", "There are {count:,} more faults.", hidden)]
            if hidden > 0
            else []
        )
        return InputError("\n".join(self.errors[:MOST_ERRORS_SHOWN] + more + self.warnings))

    def raise_errors(self) -> None:
        if self.errors:
            raise self.as_error()


@contextmanager
def within(place: str) -> Iterator[None]:
    """Say where an InputError from the block arose."""
    try:
        yield
    except InputError as error:
        raise InputError(tr("In {place}: {fault}", place=place, fault=error)) from error


def listing(items: Iterable[object], most: int = 10) -> str:
    """Name the first few items, and count the rest."""
    names = [str(item) for item in items]
    shown = ", ".join(names[:most])
    return (
        shown
        if len(names) <= most
        else tr("{names} and {count:,} more", names=shown, count=len(names) - most)
    )
