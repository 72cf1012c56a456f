"""Random rule sets against trying every instance of every rule, and enumerating derivations."""

import itertools
import json
import math
import os
import random
import unittest

from harness import DATA, CommandTest
from random_rules import ASSERTIONS, AXIOMS, HEAD, VALUES, Rule

SEEDS = int(os.environ.get("ELSAT_SEEDS", "1"))


def saturate(rules, facts):
    known = set(facts)
    while True:
        steps = {step for rule in rules for step in rule.instances(known)}
        if known.issuperset(head for head, _, _ in steps):
            return known, steps
        known.update(head for head, _, _ in steps)


class TooMany(Exception):
    pass


class Derivations:
    """Those that repeat no assertion along a branch, each as the facts at its leaves."""

    def __init__(self, goal, steps, facts):
        self.steps, self.facts, self.repeats, self.work = steps, facts, False, 0
        self.all = self.of(goal, frozenset())

    def of(self, goal, above):
        if goal in self.facts:
            return [(goal,)]
        self.repeats |= goal in above
        found = []
        for premises in (body for head, _, body in self.steps if head == goal not in above):
            for parts in itertools.product(*(self.of(one, above | {goal}) for one in premises)):
                found.append(sum(parts, ()))
                self.count()
            self.count()
        return found

    def count(self):
        self.work += 1
        if self.work > 500:
            raise TooMany


class RandomRules(CommandTest):
    def weights(self, kind, *arguments):
        done = self.elsat(*arguments, "--explain-each", "asked.tsv", "--weigh", kind, "--limit",
                          "1", "--weight-property", "w", "--format", "json")
        return [json.loads(line) for line in done.stdout.splitlines()]

    def assert_proof_weighs(self, answer, weight_of_line, combine):
        weights = []
        for step in answer["proof"]:
            axioms = [answer["axioms"][at] for at in step["axioms"]]
            weights.append(combine([*(weights[at] for at in step["premises"]),
                                    *(weight_of_line[one["file"], one["line"]] for one in axioms)]))
            self.assertEqual(step["weight"], weights[-1])
        self.assertEqual(weights[-1], answer["weight"])

    def test_what_is_derived_and_its_weights_are_those_of_the_enumeration(self):
        seen = set()
        for seed in range(60 * SEEDS):
            pick = random.Random(seed)
            rules = [Rule(pick, f"r{at}", at < 2) for at in range(pick.randint(3, 6))]
            facts, weight_of_line = {}, {}
            for name, arity in AXIOMS.items():
                rows = pick.sample(list(itertools.product(VALUES, repeat=arity)), 1 + 2 * arity)
                text = ",".join([*"xy"[:arity], "W"]) + "\n"
                for line, row in enumerate(rows, 2):
                    weight = pick.choice([0, 0.25, 0.5, 0.5, 0.75, 1])  # so that all is exact
                    facts[name, *row] = weight_of_line[f"{name}.csv", line] = weight
                    text += ",".join(map(str, [*row, weight])) + "\n"
                self.file(f"{name}.csv", text)
            text = HEAD + "".join(map(str, rules))
            inputs = ["--logic", self.file("a.rules", text), "e.csv", "f.csv", "u.csv"]
            known, steps = saturate(rules, facts)
            with self.subTest(seed=seed, rules=text):
                for name in ASSERTIONS:
                    self.assertEqual(self.answer(*inputs, "--derive", name)["rows"], sorted(
                        [*map(str, one[1:])] for one in known if one[0] == name))
                seen |= self.check_weights(inputs, known, steps, facts, weight_of_line)
        self.assertLessEqual({"infinite", 1, 2, 3}, seen)

    def check_weights(self, inputs, known, steps, facts, weight_of_line):
        goals = {}
        for goal in sorted(one for one in known if one[0] == "p")[:5]:
            try:
                goals[goal] = Derivations(goal, steps, facts)
            except TooMany:
                pass
        if not goals:
            return set()
        self.file("asked.tsv", "".join(f"{a}\t{b}\n" for _, a, b in goals))
        for kind, best, combine in ("cost", min, sum), ("confidence", max, math.prod):
            for answer, found in zip(self.weights(kind, *inputs), goals.values(), strict=True):
                self.assertEqual(answer["weight"],
                                 best(combine(map(facts.get, leaves)) for leaves in found.all))
                self.assert_proof_weighs(answer, weight_of_line, combine)
        counts = ["infinite" if found.repeats else len(found.all) for found in goals.values()]
        self.assertEqual([one["weight"] for one in self.weights("count", *inputs)], counts)
        return set(counts)

    def test_a_cost_is_the_length_of_a_shortest_path_in_rules_and_in_el(self):
        for seed in range(4 * SEEDS):
            pick, nodes = random.Random(seed), range(12)
            edges = [(*pick.sample(nodes, 2), pick.randint(0, 50)) for _ in range(30)]
            far = {(a, b): min([w for *ends, w in edges if ends == [a, b]], default=math.inf)
                   for a in nodes for b in nodes}
            for via, a, b in itertools.product(nodes, repeat=3):
                far[a, b] = min(far[a, b], far[a, via] + far[via, b])
            pairs = [(a, b) for (a, b), length in far.items() if a != b and length < math.inf]
            self.file("asked.tsv", "".join(f"n{a}\tn{b}\n" for a, b in pairs))
            self.file("depends.csv", "p;q;w\n" + "".join(f"n{a};n{b};{w}\n" for a, b, w in edges))
            self.ontology("Declaration(AnnotationProperty(:w))", *(
                f'SubClassOf(Annotation(:w "{w}") :n{a} :n{b})' for a, b, w in edges))
            for inputs in (["--logic", str(DATA / "packages.rules"), "depends.csv"], ["in.ofn"],
                           ["--logic", str(DATA / "el.rules"), "in.ofn"],
                           ["--logic", "alch", "in.ofn"]):
                self.assertEqual([one["weight"] for one in self.weights("cost", *inputs)],
                                 [far[pair] for pair in pairs], inputs)


if __name__ == "__main__":
    unittest.main()
