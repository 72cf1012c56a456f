"""Entities and rows, made of the tables that the native module gives."""

from __future__ import annotations

import re
from collections import namedtuple
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from ._core import Table


class Entity(NamedTuple):
    """A class or an individual. It may stand wherever a name does."""
    iri: str
    label: str | None
    id: str  # such as GO:0008219


class Edge(NamedTuple):
    """Three IRIs and their labels. The object of a data property is a literal's lexical form."""
    subject: str
    predicate: str
    object: str
    subject_label: str | None
    predicate_label: str | None
    object_label: str | None


def entities(table: Table) -> list[Entity]:
    texts = iter(table[0])
    return [Entity(iri, label or None, short) for iri, label, short in zip(texts, texts, texts)]


def edges(table: Table) -> Iterator[Edge]:
    iris, labels = table[0][::3], [label or None for label in table[0][1::3]]
    cells = iter(memoryview(table[1]).cast("I"))
    for one, two, three in zip(cells, cells, cells):
        yield Edge(iris[one], iris[two], iris[three], labels[one], labels[two], labels[three])


def rows(table: Table) -> Iterator[Any]:
    texts, packed, names, count = table
    cells = memoryview(packed).cast("I")
    row: Any = namedtuple("Row", names, rename=True)  # type: ignore[misc]
    if not names:
        return iter([row()] * count)
    is_integer = re.compile(r"0|-?[1-9][0-9]{0,18}").fullmatch
    columns = []
    for at in range(len(names)):
        column = cells[at::len(names)]
        values: dict[int, Any] = {cell: texts[cell] for cell in set(column)}
        if all(map(is_integer, values.values())):
            values = {cell: int(text) for cell, text in values.items()}
        columns.append(map(values.__getitem__, column))
    return map(row, *columns)
