"""Small seeded ontologies, as nested tuples in the shape of functional syntax."""

from random import Random
from typing import Any

from running import NOTHING, THING

INDIVIDUALS = ["a", "b", "c"]


class Ontologies:
    """`features` has a letter for each of: H for the role hierarchy, I for inverses, S for
    transitivity, F for functionality, A for assertions, O for nominals, Q for counting, and E for
    keeping within EL. The role t is the only transitive one, and f and g are always simple."""

    def __init__(self, seed: int, features: str, classes: str = "ABCD") -> None:
        self.random, self.features, self.classes = Random(seed), features, classes

    def declarations(self) -> list[Any]:
        individuals = INDIVIDUALS if set("AO") & set(self.features) else []
        return ([("Declaration", ("Class", name)) for name in self.classes]
                + [("Declaration", ("ObjectProperty", name)) for name in "rtfg"]
                + [("Declaration", ("NamedIndividual", name)) for name in individuals])

    def role(self, names: str = "") -> Any:
        counts = set("FQ") & set(self.features)
        name = self.random.choice(names or ("rtffgg" if counts else "rrt"))
        inverse = "I" in self.features and self.random.random() < 0.35
        return ("ObjectInverseOf", name) if inverse else name

    def expression(self, depth: int) -> Any:
        pick, el = self.random.choice, "E" in self.features
        if depth == 0 or self.random.random() < 0.2:
            name = pick([*self.classes * 4, THING])
            if "O" in self.features and self.random.random() < 0.2:
                return ("ObjectOneOf", pick(INDIVIDUALS))
            return name if el or self.random.random() < 0.7 else ("ObjectComplementOf", name)
        kinds = ["IntersectionOf", "SomeValuesFrom", "SomeValuesFrom"]
        kinds += [] if el else ["UnionOf", "AllValuesFrom", "AllValuesFrom"]
        kind = pick(kinds + ["MinCardinality", "MaxCardinality"] * ("Q" in self.features))
        if kind.endswith("Cardinality"):
            return (f"Object{kind}", pick([1, 2, 2]), self.role("fg"), self.expression(depth - 1))
        first = self.role() if kind.endswith("From") else self.expression(depth - 1)
        return (f"Object{kind}", first, self.expression(depth - 1))

    def role_axioms(self) -> list[Any]:
        pick, has = self.random.choice, self.features.__contains__
        sub, super_ = list(pick(["fg", "gf", "fr", "rt", "tr", "gt"]))
        axioms: list[Any] = [("ObjectPropertyDomain", self.role(), self.expression(1))]
        axioms += [("ObjectPropertyRange", self.role(), self.expression(0))]
        axioms += [("SubObjectPropertyOf", self.role(sub), self.role(super_))] * 3 * has("H")
        axioms += [("TransitiveObjectProperty", "t")] * 2 * has("S")
        axioms += [("InverseObjectProperties", *pick(["fg", "rt", "rr", "tt"]))] * has("I")
        if has("F"):
            limit = ("ObjectMaxCardinality", 1, self.role("fg"))
            axioms += [("FunctionalObjectProperty", self.role("fg"))] * 4
            axioms += [("SubClassOf", pick(self.classes), limit)] * 2
        return axioms

    def assertion(self) -> Any:
        one, other = self.random.sample(INDIVIDUALS, 2)
        kinds: list[Any] = [("ClassAssertion", self.expression(2), one)] * 4
        kinds += [("ObjectPropertyAssertion", self.role(), one, other)] * 5
        kinds += [("ObjectPropertyAssertion", self.role(), one, one),
                  ("NegativeObjectPropertyAssertion", self.role("fg"), one, other)]
        if "O" not in self.features:
            kinds += [("SameIndividual", one, other), ("DifferentIndividuals", one, other)]
        return self.random.choice(kinds)

    def axiom(self) -> Any:
        chance, name = self.random.random(), self.random.choice(self.classes)
        if "A" in self.features and self.random.random() < 0.35:
            return self.assertion()
        if chance < 0.3:
            return self.random.choice(self.role_axioms())
        if chance < 0.42:
            return ("EquivalentClasses", name, self.expression(2))
        if chance < 0.54:
            return ("SubClassOf", self.expression(2), self.expression(1))
        if chance < 0.58:
            return ("SubClassOf", ("ObjectIntersectionOf", name, self.expression(1)), NOTHING)
        return ("SubClassOf", name, self.expression(2))

    def axioms(self, count: int) -> list[Any]:
        return [self.axiom() for _ in range(count)]
