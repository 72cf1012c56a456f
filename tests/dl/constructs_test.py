"""What random tests rarely reach. The comments give the reason for each answer."""

import unittest

from asking import DlTest


def kinds(count):
    """Each A0 leads to an A1, and so on, and no two are alike."""
    return [*(f"Sub(:A{at} Some(:next :A{at + 1}))" for at in range(count - 1)),
            f"DisjointClasses({' '.join(f':A{at}' for at in range(count))})", "Is(:A0 :a)"]


def bounded_domain(size):
    """Everything is related to one individual, which has room for so many."""
    return ["Sub(owl:Thing Value(:spy :o))", f"Is(Max({size} Inv(:spy)) :o)"]


class NominalsInversesAndCounting(DlTest):
    def test_a_nominal_can_bound_the_domain(self):
        for count in (2, 3, 5):
            self.check_consistent([*bounded_domain(count), *kinds(count)])
            self.check_consistent([*bounded_domain(count - 1), *kinds(count)], False)

    def test_a_bounded_domain_has_no_room_for_an_infinite_chain(self):
        # Nothing leads to the first, and no two lead to the same.
        chain = ["Sub(owl:Thing Some(:next owl:Thing))", "InverseFunctionalObjectProperty(:next)",
                 "Is(Only(Inv(:next) owl:Nothing) :first)"]
        self.check_consistent(chain)
        self.check_consistent([*chain, *bounded_domain(4)], False)
        self.check_consistent([*chain[:2], *bounded_domain(4)])

    def test_unnamed_elements_of_different_trees_merge(self):
        axioms = ["Is(Some(:r And(:A Value(:s :o))) :a)", "Is(Some(:r And(:B Value(:s :o))) :b)"]
        question = "Is(Some(:r :B) :a)"
        self.check_entails([*axioms, "InverseFunctionalObjectProperty(:s)"], question)
        self.check_entails([*axioms, "Is(Max(2 Inv(:s)) :o)"], question, False)

    def test_only_the_counted_predecessors_merge(self):
        axioms = ["Is(Some(:r And(:A :C Value(:s :o))) :a)", "Is(Max(1 Inv(:s) :C) :o)",
                  "DisjointClasses(:A :B)", "Sub(:Q Some(:r And(:B Value(:s :o))))"]
        self.check_entails(axioms, "Sub(:Q Some(:r And(:B Not(:C))))")
        self.check_entails(axioms, "Sub(:Q owl:Nothing)", False)

    def test_an_individual_counts_its_own_successors_that_point_back(self):
        axioms = ["InverseFunctionalObjectProperty(:s)", "Sub(:A Value(:s :i))"]
        for role in ":r", ":s":
            self.check_entails(axioms, f"Is(Max(1 {role} :A) :i)")
        self.check_entails(axioms, "Is(Max(0 :r :A) :i)", expected=False)

    def test_an_enumeration_limits_a_count(self):
        axioms = ["ObjectPropertyRange(:r One(:a :b :c))"]
        self.check_entails(axioms, "Sub(owl:Thing Max(3 :r))")
        self.check_entails(axioms, "Sub(owl:Thing Max(2 :r))", False)
        self.check_entails([*axioms, "SameIndividual(:a :b)"], "Sub(owl:Thing Max(2 :r))")

    def test_a_class_can_need_an_instance_to_reach_an_individual(self):
        axioms = ["Sub(:A Some(:r And(One(:o) :B)))", "Sub(:A Some(:s One(:o)))"]
        self.check_entails(axioms, "Sub(:A Some(:s :B))")
        self.check_entails(axioms, "Is(:B :o)", False)
        self.check_entails([*axioms, "Is(Some(:t :A) :x)"], "Is(:B :o)")


class LargeCardinalities(DlTest):
    def test_they_are_added_up(self):
        for n in (3, 10**9):
            parts = [f"Sub(:A Min({n} :r :B))", f"Sub(:A Min({n} :r :C))"]
            apart = [*parts, "DisjointClasses(:B :C)"]
            self.check_entails(apart, f"Sub(:A Min({2 * n} :r))")
            self.check_entails(apart, f"Sub(:A Min({2 * n + 1} :r))", False)
            limited = [*parts, f"Sub(:A Max({2 * n - 2} :r))"]
            self.check_entails(limited, "Sub(:A Min(2 :r And(:B :C)))")
            self.check_entails(limited, "Sub(:A Min(3 :r And(:B :C)))", False)

    def test_a_solution_in_fractions_does_not_count(self):
        # Each neighbour is in exactly two of the classes, so their sizes have an even sum.
        pairs = "Or(And(:B :C Not(:D)) And(:B :D Not(:C)) And(:C :D Not(:B)))"
        for n, possible in ((1, False), (2, True), (1000001, False), (1000002, True)):
            self.check_consistent([f"ObjectPropertyRange(:r {pairs})", *(
                f"Is(ObjectExactCardinality({n} :r :{name}) :a)" for name in "BCD")], possible)

    def test_too_many_around_an_individual_are_refused(self):
        done = self.dl([*bounded_domain(5000), "Is(Min(5001 :r) :a)"], "--consistent", status=3)
        self.assertRegex(done.stderr, r"more than \d+")


class Properties(DlTest):
    def test_only_travels_along_chains_in_both_directions(self):
        axioms = ["SubObjectPropertyOf(Chain(:in :partOf) :in)",
                  "TransitiveObjectProperty(:partOf)",
                  "Sub(:Germ Some(:in :Nail))", "Sub(:Nail Some(:partOf Some(:partOf :Hand)))",
                  "Sub(:Hand Only(Inv(:in) :Manual))"]
        self.check_entails(axioms, "Sub(:Germ :Manual)")
        self.check_entails(axioms, "Sub(:Nail :Manual)", False)

    def test_what_a_parent_is_reaches_only_its_own_successors(self):
        axioms = ["InverseObjectProperties(:has :of)", "TransitiveObjectProperty(:has)",
                  "Sub(:Arm Some(:has :Limb))", "Sub(:Leg Some(:has :Limb))",
                  "Sub(:Limb Some(:has :Bone))", "Sub(And(:Bone Some(:of :Arm)) :ArmBone)",
                  "EquivalentClasses(:Armed Some(:has :ArmBone))"]
        self.check_entails(axioms, "Sub(:Arm :Armed)")
        self.check_entails(axioms, "Sub(:Leg :Armed)", False)
        lines = self.dl(axioms, "--format", "tsv").stdout.replace("http://example.org/", "")
        self.assertEqual([line for line in lines.splitlines() if line.endswith("\tArmed")],
                         ["Arm\tsubClassOf\tArmed"])

    def test_the_top_property_reaches_everything(self):
        axioms = ["Sub(:A Only(owl:topObjectProperty :B))"]
        self.check_entails(axioms, "Sub(:A :B)")
        self.check_entails(axioms, "Sub(:C :B)", False)
        self.check_entails([*axioms, "Is(:A :a)"], "Sub(:C :B)")

    def test_keys_merge_named_individuals_only(self):
        axioms = ["HasKey(:A (:r) ())", "Is(And(:A :B) :a)", "Has(:r :a :k)"]
        self.check_entails([*axioms, "Is(:A :b)", "Has(:r :b :k)"], "Is(:B :b)")
        self.check_entails([*axioms, "Is(Some(:s And(:A Value(:r :k))) :b)"],
                           "Is(Some(:s :B) :b)", False)

    def test_a_neighbour_that_is_forced_twice_breaks_disjointness(self):
        axioms = ["SubObjectPropertyOf(:r :f)", "SubObjectPropertyOf(:s :f)",
                  "DisjointObjectProperties(:r :s)", "Is(And(Some(:r :A) Some(:s :B)) :a)"]
        self.check_consistent(axioms)
        self.check_consistent([*axioms, "FunctionalObjectProperty(:f)"], False)


class BeyondOwl2Dl(DlTest):
    TOLD = ["Sub(:A Or(:B :C))", "Sub(:B :D)", "Sub(:C :D)"]

    def check_reported(self, breach, *others):
        """The breach is named, the rest is still used, and --strict does not vouch."""
        axioms = [breach, *others, *self.TOLD]
        done = self.dl(axioms, "--list-gaps", "--format", "tsv")
        self.assertIn("A\tsubClassOf\thttp://example.org/D", done.stdout)
        self.assertIn("in.ofn:1", done.stderr)
        self.dl(axioms, "--strict", status=3)

    def test_counting_a_transitive_property_is_reported(self):
        for breach in ("Sub(:E Max(1 :r))", "FunctionalObjectProperty(:r)",
                       "Sub(ObjectHasSelf(:r) :E)", "IrreflexiveObjectProperty(:r)",
                       "AsymmetricObjectProperty(:r)", "DisjointObjectProperties(:r :s)"):
            with self.subTest(breach):
                self.check_reported(breach, "TransitiveObjectProperty(:r)")

    def test_an_irregular_chain_is_reported(self):
        self.check_reported("SubObjectPropertyOf(Chain(:s :r :s) :r)")

    def test_a_swrl_rule_is_reported(self):
        self.check_reported("DLSafeRule(Body(ClassAtom(:A Variable(:x))) "
                            "Head(ClassAtom(:E Variable(:x))))")

    def test_an_unknown_datatype_is_reported(self):
        self.check_reported("Sub(:E DataSomeValuesFrom(:d xsd:gYear))")


if __name__ == "__main__":
    unittest.main()
