"""Explanations and diagnoses. They are copies, and outlive edits and their reasoner."""

from __future__ import annotations

import json
import math
from typing import TYPE_CHECKING, Any, NamedTuple

from ._errors import reworded

if TYPE_CHECKING:
    from ._core import Report


class Axiom(NamedTuple):
    """An axiom, and where it was first written. Reasoner.remove takes it."""
    text: str  # with labels
    file: str
    line: int  # 0 for an added OWL axiom, whose file is "<edit>"
    source: str  # in functional syntax with full IRIs; in another logic, the text again

    def __str__(self) -> str:
        return self.text


class Step(NamedTuple):
    """A step of a proof. Its premises are positions of earlier steps."""
    conclusion: str
    rule: str
    premises: list[int]
    axioms: list[Axiom]


class Suspect(NamedTuple):
    """An axiom, and how many failures go away without it."""
    axiom: Axiom
    cures: int


class Root(NamedTuple):
    """A class with a fault of its own, and that fault. For a clash, the IRI is None."""
    iri: str | None
    text: str
    cause: list[Axiom]


class _Shown:
    def __init__(self, report: Report) -> None:
        self._json: dict[str, Any] = json.loads(report[0])
        self._text, self._html = reworded(report[1]), reworded(report[2])
        self._axioms = [Axiom(one["text"], one["file"], one["line"], source)
                        for one, source in zip(self._json["axioms"], report[3])]

    def _listed(self, ids: list[int]) -> list[Axiom]:
        return [self._axioms[one] for one in ids]

    def __repr__(self) -> str:
        return self._text.rstrip("\n")

    def _repr_html_(self) -> str:
        return f"<div>\n{self._html}</div>"


class Explanation(_Shown):
    """Why something follows, or does not. It prints as the command does, in a notebook as HTML.

    entailed: whether it follows. This is also its truth value.
    justifications: minimal sets of axioms from which it does, the smallest first.
    complete: whether no list was cut by the limit or a timeout.
    repairs: minimal sets of axioms without which it does not.
    proof: a smallest proof, or for a cost or a confidence a best one.
    weight: a number, or for "access" and "sources" a list.

    The last three are None unless they were asked for and found.
    """

    def __init__(self, report: Report) -> None:
        super().__init__(report)
        found = self._json
        self.entailed: bool = found["entailed"]
        self.complete: bool = found["complete"]
        ordered = [[axiom for axiom, _ in outline] for outline in found.get("outlines", ())]
        self.justifications: list[list[Axiom]] = [
            self._listed(ids) for ids in ordered or found["justifications"]]
        self.repairs: list[list[Axiom]] | None = (
            [self._listed(ids) for ids in found["repairs"]] if "repairs" in found else None)
        self.proof: list[Step] | None = [
            Step(step["conclusion"], step["rule"], step["premises"], self._listed(step["axioms"]))
            for step in found["proof"]] if "proof" in found else None
        endless = "weight" in found and found["weight"] in (None, "infinite")
        self.weight: Any = math.inf if endless else found.get("weight")

    def __bool__(self) -> bool:
        return self.entailed


class Diagnosis(_Shown):
    """Why classes are unsatisfiable. It prints as the command does, in a notebook as HTML.

    consistent: if not, the clash is the one root.
    failures: the number of unsatisfiable classes, or 1 for a clash.
    suspects: the axioms that are most likely wrong, the likeliest first.
    roots: the classes with faults of their own; only some, if `sampled`.
    cure: axioms whose removal ends all that a removal can.
    """

    def __init__(self, report: Report) -> None:
        super().__init__(report)
        found = self._json
        self.consistent: bool = found["consistent"]
        self.failures: int = found["failureCount"]
        self.sampled: bool = found["sampled"]
        self.suspects: list[Suspect] = [
            Suspect(self._axioms[one["axiom"]], one["cures"]) for one in found["suspects"]]
        self.roots: list[Root] = [
            Root(one["class"]["iri"], one["class"]["text"], self._listed(one["cause"]))
            for one in found["roots"]]
        self.cure: list[Axiom] = self._listed(found["cure"]["axioms"]) if "cure" in found else []
