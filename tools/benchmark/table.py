"""What a mode yields: the rows of Markdown tables."""

from collections.abc import Iterable

Row = list[object]


class Header(Row):
    """Begins a table."""


class Disagreement(Exception):
    """Raised after the last row, if some answer was not the peer's."""


def show(rows: Iterable[Row]) -> None:
    for at, row in enumerate(rows):
        line = f"| {' | '.join(map(str, row))} |"
        if isinstance(row, Header):
            line = "\n" * (at > 0) + line + "\n| --- |" + " ---: |" * (len(row) - 1)
        print(line, flush=True)
