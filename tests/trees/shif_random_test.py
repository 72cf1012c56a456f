"""shif on seeded random ontologies, against a model check, brute force and other reasoners."""

import itertools
import unittest
from typing import Any

from models import broken_axioms
from random_inputs import INDIVIDUALS, Ontologies
from running import NOTHING, THING, TreeTest, closure, seeds, spell


def minimal(sets: list[set[int]]) -> list[list[int]]:
    return sorted(sorted(one) for one in sets if not any(other < one for other in sets))


class RandomShifTest(TreeTest):
    def taxonomy(self, logic: str, path: str, *more: str) -> str:
        consistent = self.verdict("--logic", logic, path, "--consistent")["consistent"]
        return self.elsat("--logic", logic, path, "--format", "tsv", "--strict", *more,
                          status=0 if consistent else 1).stdout

    def agree(self, logic: str, features: str, count: int, size: int, classes: str) -> None:
        for seed in seeds(count):
            source = Ontologies(seed, features, classes)
            axioms = source.axioms(size)
            path = self.written(axioms + source.declarations())
            self.assertEqual(self.taxonomy("shif", path), self.taxonomy(logic, path),
                             "\n".join(map(spell, axioms)))

    def test_agrees_with_el_on_el(self) -> None:
        self.agree("el", "EHS", 60, 12, "ABCDE")

    def test_agrees_with_alch_on_alch(self) -> None:
        self.agree("alch", "H", 60, 8, "ABCD")

    def test_agrees_with_the_explicit_automaton_on_si(self) -> None:
        self.agree("hintikka", "SI", 40, 3, "AB")

    def test_each_witness_is_a_model(self) -> None:
        models = 0
        for seed in seeds(150):
            source = Ontologies(seed, "SHIFA" if seed % 2 else "SHIF")
            axioms = source.axioms(9)
            path = self.written(axioms + source.declarations())
            answer = self.verdict("--logic", "shif", "--strict", path, "--satisfiable",
                                  "A and not B", "--witness")
            story = "\n".join(map(spell, axioms))
            if answer["satisfiable"]:
                models += 1
                concept = ("ObjectIntersectionOf", "A", ("ObjectComplementOf", "B"))
                self.assertEqual(broken_axioms(answer["witness"], axioms, concept), [], story)
        self.assertGreater(models, len(seeds(150)) / 3)

    def test_realization_is_what_single_questions_give(self) -> None:
        for seed in seeds(60):
            source = Ontologies(seed, "SHIFA")
            axioms = source.axioms(9)
            path = self.written(axioms + source.declarations())
            if not self.verdict("--logic", "shif", path, "--consistent")["consistent"]:
                continue
            questions: list[Any] = [("ClassAssertion", c, i) for c in "ABCD" for i in INDIVIDUALS]
            questions += [("SubClassOf", a, b) for a, b in itertools.permutations("ABCD", 2)]
            questions += [("ObjectPropertyAssertion", r, a, b)
                          for r in "rtfg" for a in INDIVIDUALS for b in INDIVIDUALS]
            asked = self.written(questions, "questions.ofn")
            self.elsat("--logic", "shif", path, "--realize", "--property-assertions", "-o", "o.ofn")
            direct, listed = (
                [one["entailed"] for one in self.verdict(*source_, "--entails", asked)["axioms"]]
                for source_ in (["--logic", "shif", path], ["o.ofn"]))
            self.assertEqual(direct, listed, "\n".join(map(spell, axioms)))

    def test_justifications_and_repairs_are_those_of_brute_force(self) -> None:
        explained = 0
        for seed in seeds(70):
            logic, features, size = [("shif", "SHIFA", 6), ("shif", "SHIF", 6),
                                     ("hintikka", "SI", 3)][seed % 3]
            source = Ontologies(seed, features, "AB")
            axioms = list(dict.fromkeys(source.axioms(size)))
            path = self.written(axioms + source.declarations())
            answer = self.verdict("--logic", logic, path, "--explain", "A", "B", "--limit", "0",
                                  "--repairs", "--kernel")
            lines = {axiom["id"]: axiom["line"] for axiom in answer["axioms"]}
            if not answer["entailed"]:
                continue
            explained += 1
            everything = set(range(1, len(axioms) + 1))
            follow: list[set[int]] = []
            fail: list[set[int]] = []
            for count in range(len(axioms) + 1):
                for subset in (set(one) for one in itertools.combinations(everything, count)):
                    holds = any(known <= subset for known in follow)
                    if not holds:
                        part = [axioms[line - 1] for line in subset] + source.declarations()
                        holds = not self.verdict("--logic", "shif", self.written(part, "part.ofn"),
                                                 "--satisfiable", "A and not B")["satisfiable"]
                    (follow if holds else fail).append(subset)
            story = "\n".join(map(spell, axioms))
            cures = [everything - subset for subset in fail]
            for key, sets in ("justifications", follow), ("repairs", cures):
                found = [sorted(lines[at] for at in one) for one in answer[key]]
                self.assertEqual(sorted(found), minimal(sets), story)
                self.assertEqual(found, sorted(found, key=len), story)
            self.assertEqual({lines[at] for at in answer["kernel"]},
                             {line for one in minimal(follow) for line in one}, story)
        self.assertGreater(explained, len(seeds(70)) / 8)

    def test_agrees_with_konclude(self) -> None:
        answered = 0
        for seed in seeds(50):
            source = Ontologies(seed, "SHIF")
            axioms = source.axioms(10)
            path = self.written(axioms + source.declarations())
            theirs = self.konclude(path)
            # From B ≡ (¬B ⊔ D) ⊓ ∀f.D, at seed 280, Konclude does not derive B ⊑ D.
            if theirs is None or seed == 280:
                continue
            answered += 1
            names = [*"ABCD", "Thing", "Nothing"]
            theirs = closure(theirs | {(a, b) for n in names
                                       for a, b in ((n, n), (n, "Thing"), ("Nothing", n))})
            pairs = list(itertools.product("ABCD", [*"ABCD", NOTHING])) + [(THING, "A")]
            asked = self.written([("SubClassOf", *pair) for pair in pairs], "questions.ofn")
            ours = self.verdict("--logic", "shif", path, "--entails", asked)["axioms"]
            for (sub, super_), answer in zip(pairs, ours, strict=True):
                pair = (sub.removeprefix("owl:"), super_.removeprefix("owl:"))
                self.assertEqual(answer["entailed"], pair in theirs,
                                 f"seed {seed}, {pair}\n" + "\n".join(map(spell, axioms)))
        self.assertGreater(answered, len(seeds(50)) / 2)


if __name__ == "__main__":
    unittest.main()
