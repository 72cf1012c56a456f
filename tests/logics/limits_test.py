"""The limits on time, memory and the size of input hold in each logic. $TOLD is a plugin."""

import itertools
import os
import unittest

from harness import DATA, CommandTest

CAPS = ("--max-memory", "600M", "--timeout", "60")
SORTS = "(declare-sort U 0) (declare-fun f (U) U) (declare-const a U)\n"
RULES = "elsat-rules 1 input facts axioms e(X). signature p(X). initialization\n"


def nest(start: str, core: str, end: str, depth: int) -> str:
    return start * depth + core + end * depth


class Resources(CommandTest):
    def test_each_logic_gives_up_with_exit_3(self) -> None:
        chain = self.ontology(*(f"SubClassOf(:C{i + 1} :C{i}) SubClassOf(:C{i + 1} :D)"
                                for i in range(20_000)))
        holes = range(14)
        pigeons = [[14 * p + h + 1 for h in holes] for p in range(15)]
        clauses = pigeons + [[-a[h], -b[h]] for a, b in itertools.combinations(pigeons, 2)
                             for h in holes]
        cnf = self.file("a.cnf", f"p cnf 210 {len(clauses)}\n"
                        + "".join(" ".join(map(str, one)) + " 0\n" for one in clauses))
        smt = self.file("a.smt2", SORTS + "(assert (= a (f a)))\n" + "".join(
            f"(declare-const c{i} U) (assert (= (f c{i}) c{i} a))" for i in range(20_000)))
        facts = self.file("a.facts", "".join(f"depends(p{i}, p{i + 1}).\n" for i in range(20_000)))
        inputs = [[cnf], [smt], ["--logic", str(DATA / "packages.rules"), facts],
                  *(["--logic", logic, chain] for logic in
                    ("el", "alch", "shif", str(DATA / "el.rules"), os.environ["TOLD"]))]
        for arguments in inputs:
            for option, value in ("--timeout", "0.2"), ("--max-memory", "80M"):
                with self.subTest(arguments=arguments, option=option):
                    done = self.elsat(*arguments, option, value, status=3)
                    self.assertIn(option, done.stderr)
                    self.assertEqual(done.stdout, "")


class Sizes(CommandTest):
    def refusal(self, *arguments: str) -> str:
        return self.elsat(*arguments, *CAPS, status=2).stderr

    def test_terms_nest_up_to_the_limit(self) -> None:
        def inputs(depth: int) -> list[list[str]]:
            term = nest("(f ", "a", ")", depth)
            formula = nest("(let ((a (f a))) ", "(distinct a a)", ")", depth)
            return [[self.file("a.smt2", f"{SORTS}(assert (distinct {term} {term}))")],
                    [self.file("b.smt2", f"{SORTS}(assert {formula})")],
                    ["--logic", self.file("a.rules", RULES + "r: e(X) -> p(X). clashes c: p(X)."),
                     self.file("a.facts", f"e({nest('f(', 'a', ')', depth)}).")]]

        for arguments in inputs(1990):
            self.assertTrue(self.answer(*arguments, "--explain-clash", "--proof")["entailed"])
        for arguments in inputs(100_000):
            self.assertIn("deeper than the limit", self.refusal(*arguments))

    def test_expressions_nest_up_to_the_limit_in_each_logic(self) -> None:
        deep = nest("ObjectSomeValuesFrom(:r ObjectIntersectionOf(:C ", ":B", "))", 995)
        file = self.ontology(f"SubClassOf(:A {deep})", f"SubClassOf({deep} :D)")
        for logic in "el", "alch", "shif", str(DATA / "el.rules"):
            self.assertTrue(self.answer(file, "--logic", logic, "--explain", "A", "D")["entailed"])
        self.elsat(file, self.file("a.folp", "p(a)."), "--translate", *CAPS)

    def test_a_name_that_is_too_long_is_refused(self) -> None:
        name = "a" * (17 << 20)
        rules = ["--logic", self.file("a.rules", RULES)]
        for *options, file, text in (("a.cnf", "p cnf 1 1\n" + "1" * len(name)),
                                     ("a.smt2", f"(declare-sort |{name}| 0)"),
                                     ("a.folp", f"p({name})."), (*rules, "a.facts", f"e({name}).")):
            self.assertIn("longer than the limit", self.refusal(*options, self.file(file, text)))

    def test_a_rule_may_have_very_many_premises(self) -> None:
        text = f"{RULES}r: {', '.join(['e(X)'] * 200_000)} -> p(X). clashes c: p(X)."
        answer = self.answer("--logic", self.file("a.rules", text), self.file("a.facts", "e(a)."),
                             "--explain-clash", *CAPS)
        self.assertEqual(len(answer["justifications"]), 1)

    def test_a_formula_that_is_named_once_and_used_often_is_not_copied(self) -> None:
        names = [f"c{i}" for i in range(20_000)]
        text = (SORTS + "".join(f"(declare-const {name} U)" for name in names)
                + f"(assert (let ((x (and {' '.join(f'(distinct a {name})' for name in names)})))"
                + f" (and {'x ' * len(names)} (= a c7))))")
        self.assertEqual(self.elsat(self.file("a.smt2", text), *CAPS, status=1).stdout,
                         "inconsistent\n")

    def test_a_question_with_very_many_properties_is_no_crash(self) -> None:
        asked = self.ontology(f"SubObjectPropertyOf(ObjectPropertyChain({':r ' * 200_000}) :r)",
                              f"HasKey(:A ({' '.join(f':r{i}' for i in range(100_000))}) ())",
                              name="asked.ofn")
        answer = self.answer(self.ontology("SubClassOf(:A :B)"), "--entails", asked, status=1)
        self.assertEqual([one["entailed"] for one in answer["axioms"]], [None, False])


if __name__ == "__main__":
    unittest.main()
