"""Plants the mistakes that curators make in an OBO file, each as one changed stanza."""

import random
import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass

Change = tuple[int, str]  # a line's position, and the text that replaces it


@dataclass
class Mistake:
    text: str  # of the whole file
    lines: range  # of the wrong axiom, counted from 1


class Obo:
    def __init__(self, text: str) -> None:
        self.lines = text.split("\n")
        self.clauses: dict[str, list[tuple[int, str, list[str]]]] = defaultdict(list)
        self.parents: dict[str, list[str]] = defaultdict(list)
        self.children: dict[str, list[str]] = defaultdict(list)
        self.by_word: dict[str, list[str]] = defaultdict(list)
        self.words: dict[str, list[str]] = {}
        self.relations: dict[str, int] = {}  # the line of each one's id
        stanza = subject = ""
        for at, line in enumerate(self.lines):
            tag, _, value = line.partition(": ")
            if line.startswith("["):
                stanza = line
            elif tag == "id":
                subject = value.strip()
                if stanza == "[Typedef]":
                    self.relations[subject] = at
            elif stanza != "[Term]":
                continue
            elif tag == "name":
                self.words[subject] = value.split()
            elif tag in ("is_a", "relationship", "intersection_of") and "gci_" not in value:
                ids = re.split(r" [!{]", value)[0].split()
                self.clauses[tag].append((at, subject, ids))
                if tag == "is_a":
                    self.parents[subject].append(ids[0])
                    self.children[ids[0]].append(subject)
        self.classes = sorted(self.parents)
        for one in self.classes:
            for word in self.words.get(one, []):
                self.by_word[word].append(one)

    def look_alike(self, rng: random.Random, meant: str) -> str:
        """What autocompletion offers in its place, or else a mistyped id."""
        words = self.words.get(meant)
        if words and rng.random() < 0.7:
            return rng.choice(self.by_word[rng.choice(words)] or self.classes)
        return rng.choice(self.classes)

    def wrong_parent(self, rng: random.Random) -> Change:
        at, subject, (parent,) = rng.choice(self.clauses["is_a"])
        # Half of the time it is a class with subclasses, which does more harm.
        if rng.random() < 0.5 and self.parents[parent]:
            at, subject, (parent,) = next(one for one in self.clauses["is_a"] if one[1] == parent)
        wrong = f"is_a: {self.look_alike(rng, rng.choice([subject, parent]))}"
        return at, wrong if rng.random() < 0.3 else f"{wrong}\n{self.lines[at]}"

    def is_a_for_part_of(self, rng: random.Random) -> Change:
        at, _, ids = rng.choice([one for one in self.clauses["relationship"]
                                 if one[2][0] in ("part_of", "BFO:0000050")])
        return at, f"is_a: {ids[1]}"

    def swapped_genus(self, rng: random.Random) -> Change:
        at, _, ids = rng.choice([one for one in self.clauses["intersection_of"]
                                 if len(one[2]) == 1])
        return at, f"intersection_of: {self.look_alike(rng, ids[0])}"

    def too_wide_definition(self, rng: random.Random) -> Change:
        at, _, ids = rng.choice(self.clauses["intersection_of"])
        wider = ids[-1]
        for _ in range(rng.randint(1, 4)):
            wider = rng.choice(self.parents[wider] or [wider])
        return at, f"intersection_of: {' '.join([*ids[:-1], wider])}"

    def wrong_domain(self, rng: random.Random) -> Change:
        used = sorted({one[2][0] for one in self.clauses["relationship"]} & set(self.relations))
        at = self.relations[rng.choice(used)]
        general = [one for one in self.classes if len(self.children[one]) >= 10]
        return at + 1, f"domain: {rng.choice(general)}\n{self.lines[at + 1]}"

    def plant(self, kind: Callable[["Obo", random.Random], Change], rng: random.Random) -> Mistake:
        at, text = kind(self, rng)
        first = last = at
        if text.startswith("intersection_of"):  # the clauses of a definition are one axiom
            while self.lines[first - 1].startswith("intersection_of"):
                first -= 1
            while self.lines[last + 1].startswith("intersection_of"):
                last += 1
        return Mistake("\n".join([*self.lines[:at], text, *self.lines[at + 1:]]),
                       range(first + 1, last + 2))


KINDS = {"a wrong parent": Obo.wrong_parent, "is_a for part_of": Obo.is_a_for_part_of,
         "a swapped genus": Obo.swapped_genus, "too wide a definition": Obo.too_wide_definition,
         "a wrong domain": Obo.wrong_domain}
