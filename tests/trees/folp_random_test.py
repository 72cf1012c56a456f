"""Forest logic programs on seeded random inputs, against brute force, shif and Konclude."""

import unittest

from answer_sets import Ground, fold, random_program, recursive_program, spell_rule
from random_inputs import INDIVIDUALS, Ontologies
from running import TreeTest, seeds, spell


class RandomProgramTest(TreeTest):
    def test_each_yes_has_an_answer_set_and_no_no_has_a_small_one(self) -> None:
        outcomes = {"no": 0, "finite": 0, "infinite": 0}
        for seed in seeds(250):
            rules, constants = (random_program if seed % 3 else recursive_program)(seed)
            if seed % 5 == 0:  # no forest ends
                rules += [(("more", "X"), False, [(("f", "X", "Y"), True)]),
                          (None, False, [(("more", "X"), False)])]
            text = "\n".join(map(spell_rule, rules))
            story = f"seed {seed}\n{text}"
            answer = self.verdict(self.file("in.folp", text), "--satisfiable", "p", "-v",
                                  "--automaton", "automaton.json")
            if not answer["satisfiable"]:
                outcomes["no"] += 1
                for size in range(max(len(constants), 1), 3 if seed % 10 and seed % 3 else 4):
                    ground = Ground(rules, [*constants, 1, 2, 3][:size])
                    self.assertFalse(ground.has_answer_set_with("p", set(), set()), story)
                continue
            witness = answer["witness"]
            outcomes["finite" if witness["finite"] else "infinite"] += 1
            universe, atoms = fold(witness)
            ground = Ground(rules, universe)
            self.assertIn("p", [fact["predicate"] for fact in witness["nodes"][0]["facts"]], story)
            self.assertEqual(ground.least_model(set(atoms)), set(atoms), story)
            self.assertEqual(ground.least_model(set(atoms), supports=atoms), set(atoms), story)
            self.assertEqual("automaton accepts" in answer["stderr"], witness["finite"], story)
        self.assertGreater(min(outcomes.values()), len(seeds(250)) / 100, outcomes)

    def test_translated_ontologies_agree_with_shif(self) -> None:
        rules = self.file("none.folp", "")
        for seed in seeds(80):
            source = Ontologies(seed, "SHF" if seed % 2 else "H")
            axioms = source.axioms(9)
            path = self.written(axioms + source.declarations())
            for name in "AB":
                ours, theirs = (self.verdict(*first, path, "--satisfiable", name)["satisfiable"]
                                for first in ([rules], ["--logic", "shif"]))
                self.assertEqual(ours, theirs, f"{name}\n" + "\n".join(map(spell, axioms)))

    def test_translated_shoq_ontologies_agree_with_konclude(self) -> None:
        rules, answered = self.file("none.folp", ""), 0
        for seed in seeds(50):
            source = Ontologies(seed, "SHOQA")
            axioms = [*source.axioms(8), ("DifferentIndividuals", *INDIVIDUALS)]
            path = self.written(axioms + source.declarations())
            theirs = self.konclude(path)
            # At 190 and 296, Konclude misses that nothing has two successors in one nominal. At 242
            # and 251, it calls an ontology with qualified counting inconsistent that has a model.
            if theirs is None or seed in (190, 242, 251, 296):
                continue
            answered += 1
            for name in "ABCD":
                empty = (name, "Nothing") in theirs or ("Thing", "Nothing") in theirs
                self.assertEqual(self.verdict(rules, path, "--satisfiable", name)["satisfiable"],
                                 not empty, f"{name}\n" + "\n".join(map(spell, axioms)))
        self.assertGreater(answered, len(seeds(50)) / 2)


if __name__ == "__main__":
    unittest.main()
