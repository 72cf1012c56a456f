"""Rule files on tables: --derive, arithmetic, slips, join orders, and weights of steps."""

import gzip
import itertools
import re
import unittest

from harness import DATA, CommandTest

EDGES = "axioms edge(Tail, Head). signature p(X, Y). goal p rules\n"
COPY = EDGES + "r: edge(X, Y) -> p(X, Y)."
PATHS = COPY + " s: p(X, Y), edge(Y, Z) -> p(X, Z)."
NUMBERS = "axioms n(X). m(X). signature p(X). q(X). rules\n"


class RuleTest(CommandTest):
    def rules(self, text: str) -> list[str]:
        return ["--logic", self.file("a.rules", "elsat-rules 1 input facts " + text)]

    def derived(self, rules: str, facts: str) -> list[str]:
        return self.elsat(*self.rules(rules), self.file("a.facts", facts), "--derive", "p",
                          "--format", "tsv").stdout.splitlines()

    def error(self, rules: str, facts: str, *more: str, status: int = 2) -> str:
        done = self.elsat(*self.rules(rules), self.file("a.facts", facts), "--derive", "p", *more,
                          status=status)
        self.assertEqual(done.stdout, "")
        return done.stderr


class Listing(RuleTest):
    def test_each_format_spells_terms_its_own_way(self) -> None:
        inputs = [*self.rules(COPY.replace("p(X, Y).", 'p(X, Y) "X to Y".', 1)), "--derive", "p",
                  self.file("a", 'edge("=1", -5). edge(f(a), "x\ty"). edge("f(a)", b).')]
        self.assertEqual(self.elsat(*inputs).stdout, "=1 to -5\nf(a) to b\nf(a) to x\\u0009y\n")
        self.assertEqual(self.elsat(*inputs, "--format", "tsv").stdout,
                         "'=1\t-5\nf(a)\tb\nf(a)\tx\\u0009y\n")
        self.assertEqual(self.answer(*inputs), {
            "predicate": "p", "columns": ["X", "Y"], "consistent": True, "covered": True,
            "rows": [["=1", "-5"], ["f(a)", "b"], ["f(a)", "x\ty"]]})

    def test_many_rows_are_sorted_alike_on_any_threads(self) -> None:
        ring = self.file("edge.csv", "".join(f"{at},{(at + 1) % 200}\n" for at in range(200)))
        rows = sorted(f"{a}\t{b}\n" for a in range(200) for b in range(200))
        for threads in "1", "3":
            done = self.elsat(*self.rules(PATHS), ring, "--derive", "p", "--threads", threads,
                              "--format", "tsv")
            self.assertTrue(done.stdout == "".join(rows))
        self.assertEqual(len(self.answer(*self.rules(PATHS), ring, "--derive", "p")["rows"]), 40000)

    def test_a_clash_and_a_rule_that_waits_for_a_question_hide_nothing(self) -> None:
        done = self.elsat("--logic", str(DATA / "packages.rules"), str(DATA / "packages.facts"),
                          "--derive", "installed")
        self.assertEqual(done.stdout.count("is installed"), 6)
        self.assertIn("the input is inconsistent", done.stderr)
        self.assertEqual(self.derived(COPY[:-1] + " when asked(X, _).", "edge(a, b)."), ["a\tb"])

    def test_an_ontology_gives_iris_and_its_literals_compare(self) -> None:
        file = self.ontology("SubClassOf(:A :B)", 'DataPropertyAssertion(:age :a "17"^^xsd:int)',
                             'DataPropertyAssertion(:age :b "18.5"^^xsd:decimal)')
        self.assertIn("http://example.org/A\thttp://example.org/B\n", self.elsat(
            "--logic", str(DATA / "el.rules"), file, "--derive", "under", "--format", "tsv").stdout)
        rules = self.file("a.rules", "elsat-rules 1 input ontology signature u(A, B). p(X). goal u "
                          "rules r: DataPropertyAssertion(_, X, N) -> p(X) when N >= 18.")
        self.assertEqual(self.elsat("--logic", rules, file, "--derive", "p").stdout, "p(b)\n")

    def test_an_unknown_predicate_is_refused(self) -> None:
        self.assertIn('no predicate "P"; choose from p', self.elsat(
            *self.rules(COPY), self.file("a", "edge(a, b)."), "--derive", "P", status=2).stderr)


class Tables(RuleTest):
    def read(self, text: str, name: str = "edge.csv", status: int = 0):
        (self.folder / name).write_bytes(text.encode())
        return self.elsat(*self.rules(COPY), name, "--derive", "edge", "--format", "tsv",
                          status=status)

    def test_a_table_is_read_however_it_was_saved(self) -> None:
        for text in ('"a,1",b\nc,d', "a,1;b\nc;d\n", "a,1\tb\n\n\t\nc\td\n",
                     '\ufeff"TAIL";"head";note\r\n"a,1";"b";"x\r\n""y"""\r\n;;\r\n c ; d\r\n',
                     "sep=|\na,1|b\nc|d\n", "Tail;Head;;\na,1;b;;\nc;d;;\nc;d\n"):
            done = self.read(text)
            self.assertEqual(done.stdout, "a,1\tb\nc\td\n", text)
            self.assertNotIn("warning", done.stderr)
        (self.folder / "EDGE.TSV.gz").write_bytes(gzip.compress("a\tb\n".encode("utf-16")))
        self.assertEqual(self.elsat(*self.rules(COPY), "EDGE.TSV.gz", "--derive", "p").stdout,
                         "p(a, b)\n")

    def test_a_row_is_an_axiom_with_its_line_and_its_annotations(self) -> None:
        self.read('tail;head;Km;note\na;b;2,5;"two\nlines"\n\nb;c;;\na;b;4\n')
        answer = self.answer(*self.rules(PATHS), "edge.csv", "--explain", "a", "c", "--weigh",
                             "cost", "--weight-property", "km")
        self.assertEqual(answer["weight"], 2.5)
        self.assertEqual([place["line"] for place in answer["axioms"][0]["places"]], [2, 6])
        self.assertEqual(answer["axioms"][1]["line"], 5)

    def test_what_cannot_be_read_one_way_is_refused_with_its_cause(self) -> None:
        for text, message in (("a,b,1\n", "edge.csv:1: error: column 3 has no heading"),
                              ("tail,head,w\na,b,1,2\n", ":2: error: column 4 has no heading"),
                              ("a,b\nc\n", ":2: error: this row has no value for Head"),
                              ("a,b\n,d\n", ":2: error: this row has no value for Tail"),
                              (",tail,head\n0,a,b\n", ":2: error: column 1 has no heading"),
                              ("tail,head,w,W\n", 'two columns have the heading "W"'),
                              ("tail,head\na,b\ntail,head\n", ":3: error: this row repeats"),
                              ('a,b\nc,"d\n', ":2: error: a cell starts with a quote"),
                              ("a,b;c\n", "both commas and semicolons")):
            self.assertIn(message, self.read(text, status=2).stderr)
        self.assertIn('"edges" is not declared; the rule file\'s axioms are edge',
                      self.read("a,b", "edges.csv", status=2).stderr)
        self.assertIn('"p" is derived, not stated', self.read("a,b", "p.csv", status=2).stderr)

    def test_a_doubtful_first_row_gets_a_warning(self) -> None:
        for text, message, rows in (("from,to\na,b\n", "looks like a header", 2),
                                    ("left,right\n1,2\n", "looks like a header", 2),
                                    ("tail,head\nhead,neck\n", '"head" is a value in line 2', 1),
                                    ("Edges\n\ntail,head\na,b\n", "for a title", 1),
                                    ("w;head;tail\n1;b;a\n", "taken by their headings", 1),
                                    ("a;1.400\n", "if it groups digits", 1)):
            done = self.read(text)
            self.assertRegex(done.stderr, "edge.csv:1: warning: .*" + message)
            self.assertEqual(done.stdout.count("\n"), rows)
        self.assertEqual(self.read("w;head;tail\n1;b;a\n").stdout, "a\tb\n")


class Arithmetic(RuleTest):
    def test_terms_are_calculated_with_the_usual_precedence(self) -> None:
        for term, value in (("1 + X * 2", "15"), ("(1+X)*2", "16"), ("X-1-1", "5"),
                            ("-X / 2", "-3"), ("(-X)%4", "-3"), ("X*-1", "-7"), ("(10-3)", "7"),
                            ("f(X+1)", "f(8)"), ("X*(X - 1)", "42")):
            for rule in f"n(X) -> p({term}).", f"n(X) -> p(Y) when Y={term}.":
                self.assertEqual(self.derived(NUMBERS + "r: " + rule, "n(7)."), [value], rule)
        self.assertEqual(self.derived(NUMBERS + "r: n(X), n(X + 1) -> p(X).", "n(1). n(2). n(4)."),
                         ["1"])

    def test_numbers_go_by_value_and_names_by_their_bytes(self) -> None:
        for low, high in (("9", "10"), ("-10", "-9.5"), ("0.25", "0.3"), ("007", "1e2"), ("a", "b"),
                          ("99999999999999999998", "99999999999999999999"),
                          ("2024-09-30", "2024-10-01")):
            self.assertEqual(self.derived(NUMBERS + "r: n(X), n(Y) -> p(X) when X<Y.",
                                          f"n({high}). n({low})."), [low])

    def test_a_name_with_a_sign_keeps_its_meaning(self) -> None:
        self.assertEqual(self.derived(NUMBERS + "r: n(X), m(X-1) -> p(X-1), p(2*X), p(-).",
                                      "n(5). m(a+b)."), ["'-", "2*X", "a+b"])

    def test_a_failure_names_the_rule(self) -> None:
        for rule, facts, message in (
                ("p(X * X)", "n(4294967296).", "overflows 64 bits in 4294967296 * 4294967296"),
                ("p(X + 1)", "n(9223372036854775807).", "overflows"),
                ("p(1 / X)", "n(0).", "divides by zero"),
                ("p(X + 1)", "n(1.5).", 'calculates with "1.5" for X'),
                ("p(X) when X < 5", "n(five).", 'cannot order "five" and "5"'),
                ("p(X) when X <= X", 'n("1,200").', 'cannot order "1,200"')):
            self.assertIn('a.rules:2: error: the rule "r" ' + message,
                          self.error(f"{NUMBERS}r: n(X) -> {rule}.", facts))
        self.assertIn("could build terms without end",
                      self.error(NUMBERS + "r: p(X) -> p(Y) when Y = f(X).", ""))

    def test_a_guard_comes_before_the_arithmetic(self) -> None:
        for rule in ("n(X) -> p(Y) when Y = 6 / X, X != 0", "n(X), m(X) -> p(3) when 6 / X > 1",
                     "n(X), m(L) -> p(Y) when X >= L, Y = 6 / X"):
            self.assertEqual(self.derived(f"{NUMBERS}r: {rule}.", "n(0). n(2). m(2)."), ["3"])

    def test_a_calculated_term_can_be_asked_about(self) -> None:
        rules = self.rules(COPY + " s: p(X, N) -> p(X, N + 1) when N < 9.")
        answer = self.answer(*rules, self.file("a", "edge(a, 1)."), "--explain", "a", "7",
                             "--proof")
        self.assertEqual(len(answer["proof"]), 7)

    def test_rules_without_end_stop_at_a_limit_and_the_growing_one_is_named(self) -> None:
        rules = NUMBERS + "r: n(X) -> p(X). copy: p(X) -> q(X).\nnext: q(X) -> p(X + 1)."
        for limit in ["--timeout", "0.3"], ["--max-memory", "80M"]:
            self.assertRegex(self.error(rules, "n(0).", *limit, status=3),
                             limit[0] + '; the rule "next" at a.rules:3 was still growing')


class Slips(RuleTest):
    def test_each_is_a_warning_with_its_line(self) -> None:
        facts = self.file("a", "n(1). m(1).")
        for rule, message in (
                ("n(X),\nm(Z) -> p(X), q(X)", "3: warning: the variable Z occurs only once"),
                ("n(X) -> p(X)", '1: warning: no rule derives "q"'),
                ("q(X) -> p(X), q(X)", '2: warning: the rule "r" can never fire: nothing can'),
                ("n(X) -> p(X), q(X) when X < 3, X > 5", "its comparisons cannot all hold"),
                ("n(X) -> p(X), q(X) when X != X", "its comparisons cannot all hold"),
                ("n(_) -> p(red). s: p(rde) -> q(1)", 'no rule concludes "p" with "rde"'),
                ("n(X) -> p(X), q(2*X)", '"2*X" is one name here')):
            self.assertIn(message, self.elsat(*self.rules(f"{NUMBERS}r: {rule}."), facts).stderr)
        sound = self.rules(NUMBERS + "r: n(X), m(_Y) -> p(X), q(X) when 0 < X, X <= 1.")
        self.assertEqual(self.elsat(*sound, facts).stderr, "")
        self.assertIn('no input has a fact of "m"',
                      self.elsat(*sound, self.file("n.csv", "1")).stderr)


class JoinOrders(RuleTest):
    def test_no_natural_order_of_premises_is_quadratic(self) -> None:
        """Each would take billions of steps, and so the whole time limit."""
        size = 60_000
        self.file("lives.csv", "".join(f"{at},town{at % 2}\n" for at in range(size)))
        self.file("knows.csv", "".join(f"{at},{at + 2}\n" for at in range(size - 2)))
        head = ("axioms lives(X, T). knows(X, Y). signature p(X). in(T, X). k(X, Y). rules "
                "a: lives(X, T) -> in(T, X). b: knows(X, Y) -> k(X, Y). r: ")
        for body in ("lives(X, T), lives(Y, T), knows(X, Y)", "in(T, X), in(T, Y), k(X, Y)",
                     "in(_, X), in(_, Y), knows(X, Y)", "in(T, X), in(T, Y), Y = X + 2",
                     "in(_, Y), lives(X, _), Y = X + 2", "k(X, _), lives(X, T), lives(_, T)",
                     "in(T, X), in(T, _), knows(X, _)"):
            done = self.elsat(*self.rules(f"{head}{body} -> p(X)."), "lives.csv", "knows.csv",
                              "--derive", "p", "--stats", "--timeout", "20")
            self.assertEqual(done.stdout.count("\n"), size - 2, body)
            self.assertLess(int(re.search(r"conclusions +(\d+)", done.stderr)[1]), 10 * size)


class WeightsOfSteps(RuleTest):
    def weigh(self, kind: str, *arguments: str, status: int = 0):
        return self.answer(*arguments, "--weigh", kind, "--weight-property", "w", status=status)

    def test_counts_are_exact_and_a_loop_makes_them_infinite(self) -> None:
        diamonds = "".join(f"{at},{side}{at}\n{side}{at},{at + 1}\n"
                           for at in range(100) for side in "lr")
        question = [*self.rules(PATHS), "edge.csv", "--explain", "0", "100", "--weigh", "count",
                    "--limit", "1"]
        self.file("edge.csv", diamonds)
        self.assertEqual(self.answer(*question)["weight"], 2 ** 100)
        self.assertIn(f"Derivations: {2 ** 100}\n", self.elsat(*question).stdout)
        self.file("edge.csv", diamonds + "50,50\n")
        self.assertIn("Derivations: infinitely many", self.elsat(*question).stdout)

    def test_what_does_not_follow_has_the_weight_zero_of_its_semiring(self) -> None:
        question = [*self.rules(PATHS), self.file("a", "edge(a, b) {w = 1}."),
                    "--explain", "b", "a"]
        for kind, zero in ("cost", None), ("confidence", 0), ("count", 0):
            self.assertEqual(self.weigh(kind, *question, status=1)["weight"], zero)

    def test_a_bad_number_is_refused_with_its_place(self) -> None:
        for kind, number, message in (("cost", "-1", "no number of 0 or more"),
                                      ("cost", "1,200", "may group digits"),
                                      ("confidence", "120%", "no number from 0 to 1")):
            self.file("edge.csv", f"tail;head;w\na;b;1\nc;d;{number}\n")
            self.assertRegex(self.elsat(*self.rules(PATHS), "edge.csv", "--explain", "a", "b",
                                        "--weigh", kind, "--weight-property", "w", status=2).stderr,
                             "edge.csv:3: error: .*" + message)

    def test_the_example_of_semiring_provenance(self) -> None:
        """Peñaloza's Example 4 has the justifications {1, 4} and {1, 2, 3}."""
        sides = ["owl:Thing ObjectSomeValuesFrom(:r :A)", "owl:Thing ObjectAllValuesFrom(:r :B)",
                 "ObjectIntersectionOf(:A :B) owl:Nothing", ":A ObjectComplementOf(:A)"]
        for weights, degree, cost in (((1, 0.5, 0.25, 0.125), 0.25, 1.125),
                                      ((1, 0.5, 0.25, 1), 1, 1.75)):
            clash = [self.ontology(*(f'SubClassOf(Annotation(:w "{w}") {one})'
                                     for w, one in zip(weights, sides))), "--explain-clash"]
            self.assertEqual(self.weigh("fuzzy", *clash, "--logic", "alch")["weight"], degree)
            self.assertEqual(self.weigh("cost", *clash, "--logic", "alch")["weight"], cost)
        for kind, logic in itertools.product(["cost", "confidence", "count"], ["shif", "dl"]):
            self.assertIn("needs all derivations", self.elsat(
                *clash, "--logic", logic, "--weigh", kind, "--weight-property", "w",
                status=2).stderr)

    def test_an_axiom_is_paid_for_each_time_that_it_is_used(self) -> None:
        file = self.ontology('SubClassOf(Annotation(:w "0.5") :A ObjectSomeValuesFrom(:r :A))',
                             "SubClassOf(ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:r :A)) :B)")
        for kind, weight in ("cost", 1), ("confidence", 0.25), ("fuzzy", 0.5):
            self.assertEqual(self.weigh(kind, file, "--explain", "A", "B")["weight"], weight)


if __name__ == "__main__":
    unittest.main()
