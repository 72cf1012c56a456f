"""dl against HermiT on seeded random ontologies. A disagreement is shrunk before it is shown.

$ELSAT_SEEDS multiplies the number of cases, and $ELSAT_FIRST_SEED says where they start.
"""

import json
import os
import subprocess
import sys
import unittest
from collections import Counter

from harness import ELSAT, ROOT, CommandTest
from random_owl import RandomOwl, RandomSwarm, RandomVisitors, spell

sys.path.append(str(ROOT / "tools"))
from benchmark import hermit  # noqa: E402

CASES = 300 * int(os.environ.get("ELSAT_SEEDS", "1"))
FIRST = int(os.environ.get("ELSAT_FIRST_SEED", "0"))
# Keys apply to the individuals that an ontology names, so each case names them all.
NAMES = " ".join([f"Declaration(Class(:A{at}))" for at in range(6)]
                 + [f"ClassAssertion(owl:Thing :i{at})" for at in range(4)])


def is_expression(tree):
    return not isinstance(tree, str) and tree[0].startswith(("Object", "Data")) and \
        tree[0].endswith(("From", "Cardinality", "Value", "Self", "ectComplementOf", "ectUnionOf",
                          "ectIntersectionOf", "ectOneOf"))


def simpler(tree):
    """The trees in which one class expression is replaced by a part of itself, or by owl:Thing."""
    if isinstance(tree, str):
        return
    if is_expression(tree):
        yield from (part for part in tree[1:] if is_expression(part) or part[:2] == ":A")
        yield "owl:Thing"
    for at in range(1, len(tree)):
        yield from ((*tree[:at], part, *tree[at + 1:]) for part in simpler(tree[at]))


def smaller(trees, least):
    for at in range(len(trees) if len(trees) > least else 0):
        yield trees[:at] + trees[at + 1:]
    for at, tree in enumerate(trees):
        yield from ([*trees[:at], one, *trees[at + 1:]] for one in simpler(tree))


def for_hermit(axioms, questions):
    """The same case, around three faults of HermiT: it takes one way of merging individuals for
    certain when it realizes, and it confuses the data ranges and the enumerations of a question
    with the ontology's."""
    axioms, inclusions = list(axioms), []
    for at, (kind, sub, sup) in enumerate(questions):
        if kind == "ClassAssertion":
            sub, sup = ("ObjectOneOf", sup), sub
        if "Data" in spell(sub) + spell(sup) or "OneOf" in spell(sup):
            axioms += [("SubClassOf", f":Sub{at}", sub), ("SubClassOf", sup, f":Super{at}")]
            sub, sup = f":Sub{at}", f":Super{at}"
        inclusions.append(("SubClassOf", sub, sup))
    return "\t".join([" ".join([*map(spell, axioms), NAMES]), *map(spell, inclusions)])


class AgainstHermit(CommandTest):
    def setUp(self):
        super().setUp()
        self.peer = self.enterContext(subprocess.Popen(
            hermit.command(), stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL, encoding="utf-8", bufsize=1))

    def ours(self, axioms, questions):
        done = subprocess.run(
            [ELSAT, "--logic", "dl", "--strict", "--timeout", "10", "--threads", "1", "--format",
             "json", self.ontology(*map(spell, axioms), NAMES), "--entails",
             self.ontology(*map(spell, questions), name="questions.ofn")],
            cwd=self.folder, capture_output=True, encoding="utf-8", check=False)
        if done.returncode not in (0, 1):
            return f"exit {done.returncode}: {done.stderr}"
        by_line = {one["line"]: one["entailed"] for one in json.loads(done.stdout)["axioms"]}
        return "".join(str(int(by_line[at + 1])) if at + 1 in by_line else "-"
                       for at in range(len(questions)))

    def compare(self, axioms, questions):
        """What became of the case, and both answers."""
        print(for_hermit(axioms, questions), file=self.peer.stdin)
        ours, theirs = self.ours(axioms, questions), self.peer.stdout.readline().strip()
        self.assertTrue(theirs, "HermiT has stopped")
        if ours.startswith("exit"):
            return ours[:6], ours, theirs
        if theirs.startswith("failed"):
            return "HermiT " + theirs, ours, theirs
        digits = "1" * len(questions) if theirs == "inconsistent" else theirs
        # A question that is written twice is answered once.
        if any(mine not in ("-", digit) for mine, digit in zip(ours, digits, strict=True)):
            return "differ", ours, theirs
        return "inconsistent" if theirs == "inconsistent" else "agree", ours, theirs

    def shrink(self, axioms, questions, outcome):
        def fails(case):
            return self.compare(*case)[0] == outcome

        case = next(filter(fails, ((axioms, [one]) for one in questions)), (axioms, questions))
        while outcome == "differ" and (step := next(filter(fails, [
                *((fewer, case[1]) for fewer in smaller(case[0], 0)),
                *((case[0], fewer) for fewer in smaller(case[1], 1) if len(case[1]) == 1)]), None)):
            case = step
        _, ours, theirs = self.compare(*case)
        return "\n".join([*map(spell, case[0]), *(f"? {spell(one)}" for one in case[1][:3]),
                          f"elsat {ours}, HermiT {theirs}"])

    def test_on_all_constructors(self):
        self.check(RandomOwl, CASES)

    def test_where_individuals_count_unnamed_elements(self):
        self.check(RandomVisitors, CASES // 3)

    def test_where_a_few_forms_meet_often(self):
        self.check(RandomSwarm, CASES // 3)

    def check(self, generator, count):
        outcomes = Counter()
        for seed in range(FIRST, FIRST + count):
            case = generator(seed).case()
            outcome = self.compare(*case)[0]
            outcomes[outcome] += 1
            if outcome.startswith(("differ", "exit")):
                print(f"seed {seed}\n{self.shrink(*case, outcome)}\n", flush=True)
        print(dict(outcomes))
        self.assertFalse([one for one in outcomes if one.startswith(("differ", "exit"))])
        self.assertGreater(outcomes["agree"], count / 2)


if __name__ == "__main__":
    unittest.main()
