"""Edits by text: their spellings, and an edited reasoner against a new one."""

import itertools
import os
import random
import unittest
import warnings

import elsat
from harness import DATA, CommandTest
from random_rules import ASSERTIONS, AXIOMS, HEAD as RULES, VALUES, Rule

SEEDS = int(os.environ.get("ELSAT_SEEDS", "1"))
HEAD = "Prefix(:=<http://example.org/>) Ontology("
NAMES = """Declaration(Class(:A)) Declaration(Class(:B)) Declaration(Class(:C))
Declaration(ObjectProperty(:r)) Declaration(ObjectProperty(:s)) Declaration(DataProperty(:d))
Declaration(DataProperty(:e)) Declaration(NamedIndividual(:a)) Declaration(NamedIndividual(:b))
AnnotationAssertion(rdfs:label :C "cell type") AnnotationAssertion(rdfs:label :s "part of")"""
SPELLINGS = {
    "A SubClassOf: r some B": "SubClassOf(:A ObjectSomeValuesFrom(:r :B))",
    "cell type subclassof A": "SubClassOf(:C :A)",
    "A and B EquivalentTo 'cell type'": "EquivalentClasses(ObjectIntersectionOf(:A :B) :C)",
    ":a SubClassOf <urn:new>": "SubClassOf(:a <urn:new>)",
    "A DisjointWith d value 1": 'DisjointClasses(:A DataHasValue(:d "1"^^xsd:integer))',
    "DisjointClasses: A, B, C": "DisjointClasses(:A :B :C)",
    "A DisjointUnionOf B, C": "DisjointUnion(:A :B :C)",
    "A HasKey r, d": "HasKey(:A (:r) (:d))",
    "r SubPropertyOf part of": "SubObjectPropertyOf(:r :s)",
    "r o 'part of' SubPropertyOf r": "SubObjectPropertyOf(ObjectPropertyChain(:r :s) :r)",
    "d SubPropertyOf e": "SubDataPropertyOf(:d :e)",
    "r EquivalentTo s": "EquivalentObjectProperties(:r :s)",
    "r InverseOf s": "InverseObjectProperties(:r :s)",
    "r Domain A": "ObjectPropertyDomain(:r :A)",
    "d Range xsd:integer": "DataPropertyRange(:d xsd:integer)",
    "Transitive: part of": "TransitiveObjectProperty(:s)",
    "Functional: d": "FunctionalDataProperty(:d)",
    "a Type cell type": "ClassAssertion(:C :a)",
    "a DifferentFrom b": "DifferentIndividuals(:a :b)",
    "a 'part of' b": "ObjectPropertyAssertion(:s :a :b)",
    'a d "Type x"@en': 'DataPropertyAssertion(:d :a "Type x"@en)',
    "not (a r b)": "NegativeObjectPropertyAssertion(:r :a :b)",
    "Class: A SubClassOf: B, C": "SubClassOf(:A :B) SubClassOf(:A :C)",
    "Class: :New": "Declaration(Class(:New))",
}


def random_axiom(choose: random.Random) -> str:
    a, b, c = (f":C{choose.randrange(6)}" for _ in range(3))
    return choose.choice([
        f"SubClassOf({a} {b})", f"SubClassOf({a} ObjectSomeValuesFrom(:r {b}))",
        f"SubClassOf(ObjectIntersectionOf({a} ObjectSomeValuesFrom(:r {b})) {c})",
        f"DisjointClasses({a} {b})", f"ClassAssertion({a} :a)", f"SubClassOf({a} {c})"])


def answers(reasoner: elsat.Reasoner) -> object:
    def sources(why: elsat.Explanation) -> set[frozenset[str]]:
        return {frozenset(axiom.source for axiom in one) for one in why.justifications}

    if not reasoner.is_consistent():
        return sources(reasoner.explain_clash(limit=None))
    return list(reasoner.hierarchy(direct=True)), sources(reasoner.explain(":A", ":B", limit=None))


class Ontologies(CommandTest):
    def test_each_spelling_is_the_axiom_that_functional_syntax_gives(self) -> None:
        self.enterContext(warnings.catch_warnings(action="error"))
        for typed, functional in SPELLINGS.items():
            with self.subTest(typed):
                reasoner = elsat.loads(HEAD + NAMES + ")")
                self.assertTrue(reasoner.add(typed))
                self.assertFalse(reasoner.add(functional))
                self.assertTrue(reasoner.remove(typed))
                self.assertTrue(reasoner.add(functional))

    def test_a_mistake_in_one_axiom_leaves_all_out(self) -> None:
        reasoner = elsat.loads(HEAD + NAMES + ")")
        for bad in ("", "A", "A SubClassOf", "A SubClassOf Z", "A SubClassOf B B", "a q b", "'A",
                    "SubClassOf(:A)", "SubClassOf(:A x:B)", "SubClassOf(:A :B))", "Transitive:",
                    "DisjointClasses(:A)", "Import: <urn:a>", "A SubClassOf " + "(" * 100_000,
                    "SubClassOf(:A " + "ObjectComplementOf(" * 100_000, "A\0 SubClassOf B"):
            with self.subTest(bad[:40]):
                self.assertRaises(elsat.Error, reasoner.add, "A SubClassOf B", bad)
        self.assertFalse(reasoner.entails("A", "B"))
        with self.assertWarnsRegex(elsat.InputWarning, "not stated"):
            self.assertFalse(reasoner.remove("A SubClassOf B"))

    def test_after_random_edits_each_logic_answers_as_a_new_reasoner_does(self) -> None:
        self.enterContext(warnings.catch_warnings(action="ignore"))
        fixed = "SubClassOf(:A :C0) SubClassOf(:C1 :B) "
        kinds = set()
        for seed, logic in enumerate(["el", "el", "dl", DATA / "el.rules", os.environ["TOLD"]]):
            choose = random.Random(seed)
            pool, stated = list({random_axiom(choose): 0 for _ in range(14)}), set()
            reasoner = elsat.loads(HEAD + fixed + ")", logic=logic, threads=1 + seed % 2)
            for axiom in choose.choices(pool, k=40):
                (reasoner.remove if axiom in stated else reasoner.add)(axiom)
                stated ^= {axiom}
                expected = answers(elsat.loads(HEAD + fixed + " ".join(stated) + ")", logic=logic))
                self.assertEqual(answers(reasoner), expected, (logic, stated))
                kinds.add(type(expected))
        self.assertEqual(kinds, {set, tuple})


class OwnSyntax(CommandTest):
    def test_after_random_edits_a_rule_file_derives_what_it_does_afresh(self) -> None:
        self.enterContext(warnings.catch_warnings(action="ignore"))
        rules, choose = DATA / "packages.rules", random.Random(1)
        pool = [(a, b) for a in "abcd" for b in "abcd"]
        stated = set(pool[::3])
        table = self.file("depends.csv", "P,Q\n" + "".join(f"{a},{b}\n" for a, b in pool[::3]))
        reasoner = elsat.load(self.folder / table, logic=rules)
        (self.folder / table).write_text("")
        for pair in choose.choices(pool, k=60):
            self.assertTrue((reasoner.remove if pair in stated else reasoner.add)(
                "depends({}, {})".format(*pair)))
            stated ^= {pair}
            fresh = elsat.loads("".join(f"depends({a}, {b})." for a, b in stated), logic=rules)
            self.assertEqual(list(reasoner.derive("needs")), list(fresh.derive("needs")))

    def test_so_do_random_rules(self) -> None:
        self.enterContext(warnings.catch_warnings(action="ignore"))
        pool = [f"{name}{row}".replace(",)", ")") for name, arity in AXIOMS.items()
                for row in itertools.product(VALUES, repeat=arity)]
        for seed in range(40 * SEEDS):
            pick = random.Random(seed)
            text = RULES + "".join(str(Rule(pick, f"r{at}", at < 2)) for at in range(5))
            rules, stated = self.folder / self.file("a.rules", text), set(pick.sample(pool, 15))
            reasoner = elsat.loads(".\n".join([*sorted(stated), ""]), logic=rules)
            for fact in pick.choices(pool, k=12):
                self.assertTrue((reasoner.remove if fact in stated else reasoner.add)(fact))
                stated ^= {fact}
                fresh = elsat.loads(".".join([*stated, ""]), logic=rules)
                for name in ASSERTIONS:
                    self.assertEqual(list(reasoner.derive(name)), list(fresh.derive(name)), text)

    def test_a_plugin_follows_edits_of_its_words_and_starts_afresh_for_its_grammar(self) -> None:
        self.enterContext(warnings.catch_warnings(action="ignore"))
        pool = [*(f"{kind} {at}" for kind in "ST" for at in range(6)), "T S T"]
        choose, stated = random.Random(1), set(pool)
        reasoner = elsat.loads("\n".join(["S S S", *pool]), logic=os.environ["CHART"])
        for line in choose.choices(pool, k=100):
            self.assertTrue((reasoner.remove if line in stated else reasoner.add)(line))
            stated ^= {line}
            fresh = elsat.loads("\n".join(["S S S", *stated]), logic=os.environ["CHART"])
            self.assertEqual(list(reasoner.derive("T")), list(fresh.derive("T")))
            self.assertEqual(reasoner.entails("S", "2"), fresh.entails("S", "2"))

    def test_a_fact_that_makes_a_rule_fail_can_be_removed_but_not_added(self) -> None:
        rules = self.folder / self.file("a.rules", RULES + "a: e(X, Y) -> p(X, 6 / Y).")
        reasoner = elsat.loads("e(1, 0).\ne(2, 0).\ne(3, 2).\n", logic=rules)
        for fact in "e(1, 0)", "e(2, 0)":
            self.assertRaisesRegex(elsat.Error, "by zero", reasoner.is_consistent)
            self.assertTrue(reasoner.remove(fact))
        self.assertRaisesRegex(elsat.Error, "by zero", reasoner.add, "e(1, 0)")
        self.assertTrue(reasoner.entails("3", "3"))

    def test_other_facts_keep_their_places_and_a_refused_edit_changes_nothing(self) -> None:
        reasoner = elsat.loads("depends(a, c).\ndepends(a, b). depends(b, c).\ndepends(\nc, d).",
                               logic=DATA / "packages.rules")
        self.assertTrue(reasoner.remove(*reasoner.explain("a", "c").justifications[0]))
        for text in "depends(a, b)", "depends(c, d)":
            self.assertRaisesRegex(elsat.Error, "a line of its own", reasoner.remove, text)
        self.assertRaisesRegex(elsat.Error, "arity", reasoner.add, "depends(x, y)", "depends(x)")
        self.assertFalse(reasoner.add("depends(a, b)."))
        self.assertEqual(len(list(reasoner.derive("depends"))), 3)
        self.assertEqual([sorted(axiom.line for axiom in one)
                          for one in reasoner.explain("a", "d").justifications], [[2, 2, 3]])

    def test_a_plugin_and_dimacs_take_edits_and_a_forest_program_refuses_them(self) -> None:
        reasoner = elsat.loads("S S S\nS 0\nS 2\n", logic=os.environ["CHART"])
        reasoner.add("S 1")
        self.assertTrue(reasoner.entails("S", "3"))
        reasoner.remove("S 0")
        self.assertFalse(reasoner.entails("S", "3"))
        clauses = elsat.load(DATA / "seating.cnf")
        with self.assertWarnsRegex(elsat.InputWarning, "promises 6 clauses"):
            clauses.remove(*clauses.explain_clash(repairs=True).repairs[0])
        self.assertTrue(clauses.is_consistent())
        self.assertRaisesRegex(elsat.Error, "no edits", elsat.load(DATA / "ward.folp").add, "p(a).")


if __name__ == "__main__":
    unittest.main()
