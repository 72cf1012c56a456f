"""Draws the times of several reasoners on several inputs."""

from collections.abc import Iterator, Mapping
from html import escape

COLUMNS = 3
WIDTH, LABEL, LONGEST, ROW = 260, 72, 130, 19


def panel(title: str, times: Mapping[str, float | str]) -> Iterator[str]:
    """A text stands for a reasoner that has no time, and says why."""
    yield f'<text x="{LABEL}" y="{ROW}" font-weight="bold">{escape(title)}</text>'
    slowest = max(time for time in times.values() if not isinstance(time, str))
    for at, (name, time) in enumerate(times.items(), 2):
        y = at * ROW
        yield f'<text x="{LABEL - 6}" y="{y}" text-anchor="end">{escape(name)}</text>'
        if isinstance(time, str):
            yield f'<text x="{LABEL}" y="{y}" fill="#666">{escape(time)}</text>'
            continue
        length = max(1.0, LONGEST * time / slowest)
        yield (f'<rect x="{LABEL}" y="{y - 11}" width="{length:.1f}" height="13"'
               f' fill="{"#1565c0" if name == "elsat" else "#aaa"}"/>')
        yield f'<text x="{LABEL + length + 5:.1f}" y="{y}">{time:.3g} s</text>'


def bars(times: Mapping[str, Mapping[str, float | str]]) -> str:
    """One panel for each input, with a linear scale of its own."""
    step = ROW * (2 + max(map(len, times.values())))
    size = (f'width="{WIDTH * min(COLUMNS, len(times))}"'
            f' height="{step * -(-len(times) // COLUMNS)}"')
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-size="12"'
             ' font-family="sans-serif">', f'<rect {size} fill="white"/>']
    for at, (title, row) in enumerate(times.items()):
        parts += [f'<g transform="translate({at % COLUMNS * WIDTH} {at // COLUMNS * step})">',
                  *panel(title, row), "</g>"]
    return "\n".join([*parts, "</svg>\n"])
