"""Suspects, trust and baselines, in small ontologies and in those that are only sampled."""

import random
import unittest

from harness import DATA, PHARMACY, CommandTest


def anatomy(seed: int, size: int) -> list[str]:
    """Two disjoint trees, M and S. Each M has a part, so one empty class empties many."""
    rng = random.Random(seed)
    axioms = ["DisjointClasses(:M0 :S0)", "ObjectPropertyDomain(:hasPart :M0)"]
    for at in range(1, size):
        axioms += [f"SubClassOf(:{tree}{at} :{tree}{(at - 1) // 3})" for tree in "MS"]
        if at > 12:
            axioms.append(f"SubClassOf(:M{at} ObjectSomeValuesFrom(:hasPart "
                          f":M{rng.randrange(max(13, at // 8), max(14, at // 2))}))")
    return axioms


def suspects(answer) -> list[tuple[int, int]]:
    """The line of each, and what it cures."""
    return [(answer["axioms"][one["axiom"]]["line"], one["cures"]) for one in answer["suspects"]]


class Suspects(CommandTest):
    def empty_classes(self, axioms: list[str]) -> set[str]:
        rows = self.elsat(self.ontology(*axioms, name="again.ofn"), "--format", "tsv").stdout
        return {row.split("\t")[0] for row in rows.splitlines() if row.endswith("#Nothing")}

    def test_a_sample_finds_each_mistake_and_counts_what_it_cures(self) -> None:
        for seed, logic in enumerate(["el", "el", "el", "alch", "shif"]):
            rng = random.Random(seed)
            axioms = anatomy(seed, 4000)
            edits = [f"SubClassOf(:M{rng.randrange(*where)} :S{rng.randrange(13, 1500)})"
                     for where in [(14, 30), (700, 1500), (200, 400)][:1 + seed % 3]]
            for edit in edits:
                axioms.insert(rng.randrange(len(axioms)), edit)
            with self.subTest(seed=seed, edits=edits):
                file = self.ontology(*axioms)
                answer = self.answer(file, "--logic", logic, "--diagnose", status=1)
                empty = self.empty_classes(axioms)
                self.assertTrue(answer["sampled"] and answer["cure"]["verified"])
                self.assertCountEqual(
                    [one["class"]["iri"] for one in answer["roots"] + answer["derived"]], empty)
                self.assertCountEqual([axioms[line - 1] for line, _
                                       in suspects(answer)[:answer["mistakes"]]], edits)
                for line, cures in suspects(answer):
                    left = self.empty_classes(axioms[:line - 1] + axioms[line:])
                    self.assertEqual(cures, len(empty) - len(left))
                done = self.elsat(file, "--logic", logic, "--check", status=1)
                self.assertLessEqual(done.stderr.count("\n"), 59)

    def test_the_mistake_that_breaks_most_comes_first_whatever_the_sample(self) -> None:
        lines = ["SubClassOf(:Wide :Left)", "SubClassOf(:Wide :Right)",
                 "SubClassOf(:Shared :Up)", "DisjointClasses(:Left :Right)",
                 "DisjointClasses(:Up :Down)"]
        lines += [f"SubClassOf(:Few{at} :{parent})" for at in range(20)
                  for parent in ("Shared", "Down")]
        lines += [f"SubClassOf(:Many{at} :Wide)" for at in range(2500)]
        answer = self.answer(self.ontology(*lines), "--diagnose", status=1)
        self.assertEqual([cures for _, cures in suspects(answer)[:2]], [2501, 20])

    def test_the_order_of_the_lines_and_the_threads_play_no_part(self) -> None:
        axioms = [*anatomy(1, 1500), "SubClassOf(:M20 :S30)"]
        texts = []
        for order, threads in (1, "1"), (1, "3"), (-1, "2"):
            answer = self.answer(self.ontology(*axioms[::order]), "--check", "--threads", threads,
                                 status=1)
            texts.append([answer["axioms"][one["axiom"]]["text"] for one in answer["suspects"]])
        self.assertEqual(texts, [texts[0]] * 3)
        self.assertEqual(texts[0][0], "M20 SubClassOf S30")

    def test_all_roots_gives_every_suspect_with_the_same_first(self) -> None:
        file = self.ontology("SubClassOf(:M20 :S30)", *anatomy(2, 4000))
        few = self.answer(file, "--diagnose", status=1)
        every = self.answer(file, "--diagnose", "--all-roots", "--limit", "1", status=1)
        self.assertEqual((every["sampled"], suspects(every)[0]), (False, suspects(few)[0]))
        self.assertLess(set(suspects(few)), set(suspects(every)))

    def test_two_mistakes_behind_one_inconsistency_are_both_named(self) -> None:
        for size in 100, 1500:
            file = self.ontology("SubClassOf(:M50 :S60)", "SubClassOf(:M70 :S25)",
                                 "ClassAssertion(ObjectUnionOf(:M50 :M50) :a)",
                                 "ClassAssertion(:M50 :b)", "ClassAssertion(:M70 :c)",
                                 "ClassAssertion(:M70 :d)", *anatomy(3, size))
            answer = self.answer(file, "--check", status=1)
            self.assertCountEqual(suspects(answer)[:answer["mistakes"]], [(1, 0), (2, 0)])

    def test_a_cycle_has_a_suspect(self) -> None:
        file = self.ontology("SubClassOf(:S4 :S121)", *anatomy(4, 1500))
        answer = self.answer(file, "--check", status=1)
        self.assertEqual({one["kind"] for one in answer["failures"]}, {"equivalent"})
        self.assertIn((1, answer["failureCount"]), suspects(answer)[:3])


class Trust(CommandTest):
    GOOD = ["DisjointClasses(:P :Q)", "SubClassOf(:A :P)", "SubClassOf(:B :P)"]

    def test_trusted_axioms_are_no_suspects_and_in_no_cure_or_repair(self) -> None:
        self.ontology(*self.GOOD, name="good.ofn")
        file = self.ontology(*self.GOOD, "SubClassOf(:A :Q)")
        for logic in "el", "shif":
            trust = ["--logic", logic, "--trust", "good.ofn", file]
            answer = self.answer("--diagnose", *trust, status=1)
            self.assertEqual((suspects(answer), len(answer["cure"]["axioms"])), ([(4, 1)], 1))
            why = self.answer("--repairs", "--explain", ":A", "owl:Nothing", *trust)
            self.assertEqual([[why["axioms"][at]["line"] for at in one] for one in why["repairs"]],
                             [[4]])
            self.assertEqual(len(why["justifications"][0]), 3)
            why = self.answer("--repairs", "--explain", ":A", ":P", *trust)
            self.assertEqual((why["trustedSuffice"], why["repairs"]), (True, []))

    def test_the_report_says_if_the_trusted_axioms_alone_fail(self) -> None:
        done = self.elsat(PHARMACY, "--check", "--trust", PHARMACY, status=1)
        self.assertIn("the trusted axioms alone cause all of this", done.stderr)
        self.assertNotIn("suspect", done.stderr)

    def test_a_logic_with_its_own_syntax_has_trust_too(self) -> None:
        self.file("known.facts", "conflicts(libtext1, libtext2).\ninstall(editor).\n")
        why = self.answer("--logic", str(DATA / "packages.rules"), str(DATA / "packages.facts"),
                          "--explain-clash", "--repairs", "--limit", "0", "--trust", "known.facts")
        removed = {why["axioms"][at]["line"] for repair in why["repairs"] for at in repair}
        self.assertEqual(removed, {3, 5, 6, 7, 8, 9})

    def test_what_failed_in_the_baseline_is_reported_apart(self) -> None:
        for rest in [], anatomy(5, 1500) + ["SubClassOf(:M20 :A)"]:
            self.ontology("SubClassOf(:B :Q)", *self.GOOD, *rest, name="old.ofn")
            file = self.ontology("SubClassOf(:A :Q)", "SubClassOf(:B :Q)", *self.GOOD, *rest)
            answer = self.answer(file, "--check", "--baseline", "old.ofn", status=1)
            self.assertEqual(suspects(answer), [(1, answer["failureCount"] - 1)])
            self.assertEqual([one["subjects"][0]["text"] for one in answer["inBaseline"]], ["B"])
            self.assertIn("the baseline already had 1 of", self.elsat(
                file, "--check", "--baseline", "old.ofn", "--format", "markdown", status=1).stdout)
        self.elsat(file, "--check", "--baseline", "old.ofn", "-o", "old.ofn", "--format", "text",
                   status=2)


class Warnings(CommandTest):
    def test_an_obsolete_class_and_an_undefined_id_are_named(self) -> None:
        file = self.file("in.obo", """format-version: 1.2
[Term]
id: X:1
name: wheel
is_a: X:2
is_a: X:9
[Term]
id: X:2
name: obsolete part
is_obsolete: true
replaced_by: X:3
[Term]
id: X:3
name: component
""")
        self.assertEqual(self.elsat(file, "--check").stderr.splitlines(), [
            "in.obo:5: warning: obsolete part (X:2) is obsolete; it is replaced by component (X:3)",
            "in.obo:6: warning: no file defines X:9; is it a slip, or is an import missing?"])
        self.assertEqual(self.answer(file, "--check", "--baseline", file)["warnings"], [])

    def test_all_that_is_beyond_the_logic_takes_one_line(self) -> None:
        file = self.ontology("SubClassOf(:A :B)", "FunctionalObjectProperty(:r)",
                             "SymmetricObjectProperty(:r)", "SymmetricObjectProperty(:s)")
        (line,) = self.elsat(file, "--consistent").stderr.splitlines()
        self.assertRegex(line, "^in.ofn:2: warning: 3 uses of 2 .*--list-gaps.*--logic dl")
        for option, status in ("--list-gaps", 0), ("--strict", 3):
            self.assertIn("SymmetricObjectProperty (2 times",
                          self.elsat(file, "--consistent", option, status=status).stderr)


if __name__ == "__main__":
    unittest.main()
