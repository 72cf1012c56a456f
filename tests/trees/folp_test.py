"""The command on forest logic programs and f-hybrid knowledge bases whose answers are known."""

import itertools
import json
import unittest

from harness import DATA
from running import TreeTest

WARD = (str(DATA / "ward.folp"), str(DATA / "ward.ofn"))
EDGES = "f(X,Y) | not f(X,Y). g(X,Y) | not g(X,Y).\n"

# The running example of Feier and Eiter.
LITERATURE = """
litLover(X) :- read(X,Y1), read(X,Y2), novel(Y1), novel(Y2), Y1 != Y2.
novel(X) :- wrBy(X,Y), novelist(Y).
novelist(X) :- wrote(X,Y), novel(Y).
{read(X,Y)}. {wrBy(X,Y)}. {wrote(X,Y)}.
"""


def pigeons(holes: int) -> str:
    rules = [f"{{p{p}h{h}(X)}}." for p in range(holes + 1) for h in range(holes)]
    rules += [f":- {', '.join(f'not p{p}h{h}(X)' for h in range(holes))}."
              for p in range(holes + 1)]
    return "\n".join(rules + [f":- p{p}h{h}(X), p{q}h{h}(X)." for h in range(holes)
                              for p, q in itertools.combinations(range(holes + 1), 2)])


class ProgramTest(TreeTest):
    def holds(self, program: str, predicate: str = "p") -> bool:
        answer = self.verdict(self.file("in.folp", program), "--satisfiable", predicate)
        return bool(answer["satisfiable"])

    def refusal(self, program: str, *more: str) -> str:
        return self.elsat(self.file("in.folp", program), *more, status=2).stderr

    def test_the_domain_is_open(self) -> None:
        self.assertTrue(self.holds("fail(X) :- not pass(X). pass(john).", "fail"))

    def test_the_extension_may_be_in_capitals(self) -> None:
        self.elsat(self.file("IN.FOLP", "p(a)."), "--satisfiable", "p")

    def test_novels_need_a_fact_to_rest_on(self) -> None:
        self.assertFalse(self.holds(LITERATURE, "litLover"))
        self.assertTrue(self.holds(LITERATURE + "novel(a). novelist(b).", "litLover"))

    def test_no_atom_rests_on_an_infinite_chain(self) -> None:
        program = EDGES + "p(X) :- f(X,Y), p(Y). p(X) :- end(X). {end(X)}."
        self.assertTrue(self.holds(program))
        self.assertFalse(self.holds(program + ":- end(X)."))

    def test_no_atom_rests_on_a_cycle_through_constants_and_unnamed_elements(self) -> None:
        program = EDGES + """named(a). named(b). {end(X)}.
            p(a) :- f(a,Y), far(Y), not named(Y).   far(X) :- f(X,Y), near(Y), not named(Y).
            near(X) :- g(X,b), q(b).                q(b) :- f(b,Y), back(Y), not named(Y).
            back(X) :- g(X,a), p(a).                back(X) :- end(X)."""
        self.assertTrue(self.holds(program))
        self.assertFalse(self.holds(program + ":- end(X)."))

    def test_the_order_of_constant_atoms_is_found(self) -> None:
        for first, second in itertools.permutations("ab"):
            self.assertTrue(self.holds(EDGES + f"""named(a). named(b). {{end(X)}}.
                r(X) :- f(X,Y), r(Y), not named(Y), named(X).   r(X) :- end(X), not named(X).
                r(X) :- g(X,Y), r(Y), named(Y), not named(X).   :- f({first},Y), end(Y).
                p(X) :- r({first}), r({second})."""))

    def test_debts_that_are_renewed_for_ever_can_each_be_paid(self) -> None:
        program = EDGES + """{mark(X)}. p(X) :- f(X,Y), mark(Y). p(X) :- f(X,Y), p(Y).
            :- not p(X). :- mark(X), f(X,Y), mark(Y). :- f(X,Y), f(X,Z), Y != Z."""
        answer = self.verdict(self.file("in.folp", program), "--satisfiable", "p")
        self.assertFalse(answer["witness"]["finite"])
        self.assertFalse(self.holds(program + "after(X) :- mark(X). :- f(X,Y), after(Y), after(X)."
                                    "{after(X)}. :- after(X), f(X,Y), not after(Y)."))

    def test_a_long_cycle_of_support_is_refuted(self) -> None:
        program = EDGES + "".join(f"p{i}(X) :- f(X,Y), p{(i + 1) % 40}(Y)." for i in range(40))
        program += "p39(X) :- end(X). {end(X)}."
        self.assertTrue(self.holds(program, "p0"))
        self.assertFalse(self.holds(program + ":- end(X).", "p0"))

    def test_successors_are_shared_when_they_must_be(self) -> None:
        program = EDGES + """{a(X)}. {b(X)}. p(X) :- f(X,Y), a(Y), q(X). q(X) :- f(X,Y), b(Y).
            :- f(X,Y), f(X,Z), Y != Z."""
        self.assertTrue(self.holds(program))
        self.assertFalse(self.holds(program + ":- a(X), b(X)."))

    def test_a_misshapen_rule_is_refused_with_its_line_and_condition(self) -> None:
        for rule, condition in {
                "p(X) :- q(Y).": "Y must be reached", "p(X) :- not f(X,Y).": "Y must be reached",
                "f(X,Y) :- p(X).": "Y must be reached", "p(X) :- f(Y,X).": "start at the root",
                "p(X) :- f(X,Y), f(Y,Z).": "start at the root", "p(X) :- f(X,X).": "to itself",
                "p(X) :- f(X,Y), X != Y.": "two successors", "p(X) | q(X).": "its own negation",
                "g(X,Y) :- f(X,Y), f(X,Z).": "only of the two terms", "{p(X)} :- q(X).": "no body",
                "p(X,Y,Z).": "unary or binary", "p :- q.": "one or two terms",
                "#show p/1.": "directives", "P(X).": "lower-case",
                "p(X) q(X).": "expected"}.items():
            message = self.refusal("% a comment\n" + rule)
            self.assertIn("in.folp:2", message)
            self.assertIn(condition, message)

    def test_explanations_point_to_the_witness(self) -> None:
        self.assertIn("witness", self.refusal("p(a).", "--explain", "p", "p"))
        self.assertIn("there are p", self.refusal("p(a).", "--satisfiable", "q"))

    def test_the_witness_and_the_automaton_are_written_in_each_format(self) -> None:
        question = (self.file("in.folp", LITERATURE + "novel(a)."), "--satisfiable", "litLover")
        self.assertRegex(self.elsat(*question).stdout, r"novel +novel\(a\)\.  % in.folp:6")
        drawn = self.elsat(*question, "--format", "dot", "--automaton", "a.dot").stdout
        self.assertIn("digraph witness", drawn)
        self.assertIn('"[root]"', (self.folder / "a.dot").read_text("utf-8"))
        self.assertIn("accepts", self.elsat(*question, "--automaton", "a.json", "-v").stderr)
        states = json.loads((self.folder / "a.json").read_text("utf-8"))["states"]
        self.assertEqual({state["priority"] for state in states}, {1, 2})

    def test_limits_give_no_guess(self) -> None:
        path = self.file("in.folp", pigeons(14))
        self.assertEqual(self.elsat(path, "--timeout", "0.3", status=3).stdout, "")
        path = self.file("in.folp", EDGES + "".join(f"p(c{i})." for i in range(5000)))
        self.assertIn("memory", self.elsat(path, "--max-memory", "60M", status=3).stderr)

    def test_rules_have_exceptions_over_an_ontology(self) -> None:
        self.elsat(*WARD, "--satisfiable", "endangered", status=1)
        self.assertIn("macrolide", self.elsat(*WARD, "--satisfiable", "switched").stdout)

    def test_the_printed_translation_gives_the_same_answers(self) -> None:
        program = self.elsat(*WARD, "--translate").stdout
        self.assertFalse(self.holds(program, "endangered"))
        self.assertTrue(self.holds(program, "switched"))

    def test_a_class_sees_the_closure_of_a_transitive_property_and_a_rule_may_not(self) -> None:
        path = self.ontology("TransitiveObjectProperty(:partOf) SubObjectPropertyOf(:partOf :in)",
                             "EquivalentClasses(:InB ObjectSomeValuesFrom(:in ObjectOneOf(:b)))",
                             "ObjectPropertyAssertion(:partOf :a :m)",
                             "ObjectPropertyAssertion(:partOf :m :b)")
        rules = self.file("in.folp", "p(a) :- not inB(a).")
        self.elsat(rules, path, "--satisfiable", "p", status=1)
        for name in ("partOf", "in", "<http://example.org/in>"):
            self.assertIn("closure", self.refusal(f"p(X) :- {name}(X,Y).", path))

    def test_an_axiom_outside_shoq_is_an_error(self) -> None:
        path = self.ontology("SubClassOf(:A :B)", "InverseObjectProperties(:r :s)")
        self.assertRegex(self.refusal("", path), "in.ofn:2.*outside SHOQ")

    def test_ambiguous_names_and_unique_names_are_pointed_out(self) -> None:
        path = self.ontology("SubClassOf(:Cat <urn:x:Cat>) SameIndividual(:a :b)")
        self.assertIn("<urn:x:Cat>", self.refusal("p(X) :- cat(X).", path))
        done = self.elsat(self.file("in.folp", ""), path, status=1)
        self.assertIn("different names", done.stderr)


if __name__ == "__main__":
    unittest.main()
