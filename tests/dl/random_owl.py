"""Seeded random ontologies in OWL 2 DL, as trees of functional syntax.

A case draws on a few constructors and a few names, so that they meet. The properties s* are simple,
and each t* is defined from the earlier ones, which keeps the global restrictions.
"""

import collections
import random

LITERALS = ['"0"^^xsd:integer', '"1"^^xsd:integer', '"2"^^xsd:int', '"1.5"^^xsd:decimal',
            '"a"^^xsd:string', '"ab"^^xsd:string', '"true"^^xsd:boolean', '"false"^^xsd:boolean']
DATATYPES = ["xsd:integer", "xsd:boolean", "xsd:string", "xsd:decimal", "xsd:nonNegativeInteger",
             "rdfs:Literal"]
FEATURES = ["union", "not", "only", "inverse", "count", "nominal", "self", "chain", "apart", "top",
            "data", "key", "facts", "functional"]


def spell(tree):
    return tree if isinstance(tree, str) else f"{tree[0]}({' '.join(map(spell, tree[1:]))})"


class RandomOwl:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.pick = self.random.choice
        share = self.pick([0.25, 0.4, 0.6, 0.9])
        self.features = {name for name in FEATURES if self.random.random() < share}
        if seed % 5 == 0:
            self.features |= {"inverse", "count", "nominal"}
        if seed % 5 == 1:
            self.features = self.features - {"union", "not", "count"} | {"inverse", "only"}
        self.classes = [f":A{at}" for at in range(self.random.randint(3, 6))]
        self.individuals = [f":i{at}" for at in range(self.random.randint(2, 4))]
        self.simple = [f":s{at}" for at in range(self.random.randint(1, 3))]
        self.complex = [":t0", ":t1"] if "chain" in self.features else []

    def choose(self, *options):
        """Each option is the features that it needs, its weight, and what makes it."""
        allowed = [one for one in options if set(one[0].split()) <= self.features]
        return self.random.choices(allowed, [one[1] for one in allowed])[0][2]()

    def role(self, names=None):
        name = self.pick(names or self.simple + self.complex)
        inverse = "inverse" in self.features and self.random.random() < 0.4
        return ("ObjectInverseOf", name) if inverse else name

    def any_role(self):
        return self.choose(("", 12, self.role), ("top", 1, lambda: "owl:topObjectProperty"))

    def some_of(self, names, least=2):
        return self.random.sample(names, self.random.randint(least, min(3, len(names))))

    def data_range(self, depth=1):
        def facet(datatype, names):
            return ("DatatypeRestriction", datatype,
                    *(f'xsd:{name} "{self.random.randint(0, 3)}"^^xsd:integer'
                      for name in self.some_of(names, 1)))

        def part():
            return self.data_range(depth - 1)

        return self.choose(
            ("", 3, lambda: self.pick(DATATYPES)),
            ("", 2, lambda: ("DataOneOf", *self.some_of(LITERALS, 1))),
            ("", 2, lambda: facet("xsd:integer", ["minInclusive", "maxExclusive"])),
            ("", 1, lambda: facet("xsd:decimal", ["minExclusive", "maxInclusive"])),
            ("", 1, lambda: facet("xsd:string", ["minLength", "maxLength"])),
            ("", depth, lambda: ("DataComplementOf", part())),
            ("", depth, lambda: (self.pick(["DataUnionOf", "DataIntersectionOf"]),
                                 part(), self.pick(DATATYPES[:-1]))))

    def expression(self, depth=2):
        if depth == 0 or self.random.random() < 0.25:
            return self.choose(
                ("", 12, lambda: self.pick(self.classes)), ("", 1, lambda: "owl:Thing"),
                ("nominal", 3, lambda: ("ObjectOneOf", *self.some_of(self.individuals, 1))))

        def part():
            return self.expression(depth - 1)

        def count(sort):
            return sort + self.pick(["Min", "Max", "Max", "Exact"]) + "Cardinality", \
                str(self.pick([1, 1, 2, 2, 3]))

        data = self.pick([":d0", ":d1"])
        return self.choose(
            ("", 3, lambda: ("ObjectIntersectionOf", part(), part())),
            ("", 5, lambda: ("ObjectSomeValuesFrom", self.any_role(), part())),
            ("union", 2, lambda: ("ObjectUnionOf", part(), part())),
            ("not", 2, lambda: ("ObjectComplementOf", part())),
            ("only", 3, lambda: ("ObjectAllValuesFrom", self.any_role(), part())),
            ("count", 4, lambda: (*count("Object"), self.role(self.simple), part())),
            ("nominal", 2, lambda: ("ObjectHasValue", self.role(), self.pick(self.individuals))),
            ("self", 1, lambda: ("ObjectHasSelf", self.role(self.simple))),
            ("data", 2, lambda: (self.pick(["DataSomeValuesFrom", "DataAllValuesFrom"]),
                                 data, self.data_range())),
            ("data", 1, lambda: ("DataHasValue", data, self.pick(LITERALS))),
            ("data count", 1, lambda: (*count("Data"), data, self.data_range())))

    def chain(self):
        at = self.random.randrange(2)
        result, lower = self.complex[at], self.simple + self.complex[:at]
        steps = [self.role(lower) for _ in range(self.pick([1, 1, 2]))]
        word = self.pick([[result, *steps], [*steps, result], [*steps, self.role(lower)]])
        return self.pick([("SubObjectPropertyOf", ("ObjectPropertyChain", *word), result)] * 2
                         + [("TransitiveObjectProperty", result),
                            ("SubObjectPropertyOf", steps[0], result)])

    def axiom(self):
        pick, expression = self.pick, self.expression
        named, simple, data = pick(self.classes), self.role(self.simple), pick([":d0", ":d1"])
        a, b = pick(self.individuals), pick(self.individuals)
        other = self.role([name for name in self.simple if name not in spell(simple)] or [":s9"])
        return self.choose(
            ("", 10, lambda: ("SubClassOf", named, expression())),
            ("", 4, lambda: ("SubClassOf", expression(), expression(1))),
            ("", 4, lambda: ("EquivalentClasses", named, ("ObjectIntersectionOf",
                                                          expression(), expression(1)))),
            ("", 2, lambda: ("EquivalentClasses", named, ("ObjectSomeValuesFrom",
                                                          self.role(), expression(1)))),
            ("", 1, lambda: ("DisjointClasses", *self.some_of(self.classes))),
            ("union", 0.5, lambda: ("DisjointUnion", named, *self.some_of(self.classes))),
            ("", 1, lambda: (pick(["ObjectPropertyDomain", "ObjectPropertyRange"]), self.role(),
                             expression(1))),
            ("", 2, lambda: ("SubObjectPropertyOf", simple, other)),
            ("chain", 5, self.chain),
            ("inverse", 0.5, lambda: ("SymmetricObjectProperty", simple)),
            ("functional", 2, lambda: ("FunctionalObjectProperty", simple)),
            ("self", 1, lambda: (pick(["Reflexive", "Irreflexive"]) + "ObjectProperty", simple)),
            ("apart", 1, lambda: ("AsymmetricObjectProperty", simple)),
            ("apart", 1, lambda: ("DisjointObjectProperties", simple, other)),
            ("facts", 4, lambda: ("ClassAssertion", expression(), a)),
            ("facts", 4, lambda: ("ObjectPropertyAssertion", self.role(), a, b)),
            ("facts", 1, lambda: ("NegativeObjectPropertyAssertion", simple, a, b)),
            ("facts", 1, lambda: (pick(["SameIndividual"] + ["DifferentIndividuals"] * 2),
                                  *self.some_of(self.individuals))),
            ("data", 1, lambda: pick([("FunctionalDataProperty", data),
                                      ("SubDataPropertyOf", ":d0", ":d1")])),
            ("data apart", 1, lambda: ("DisjointDataProperties", ":d0", ":d1")),
            ("data", 1, lambda: pick([("DataPropertyRange", data, self.data_range()),
                                      ("DataPropertyDomain", data, expression(1))])),
            ("data facts", 2, lambda: (pick(["", "", "Negative"]) + "DataPropertyAssertion",
                                       data, a, pick(LITERALS))),
            ("key facts", 1, lambda: ("HasKey", named, ("", simple), ("",))),
            ("key data facts", 1, lambda: ("HasKey", named, ("",), ("", data))))

    def case(self):
        """Axioms and questions. Where those are many, elsat reads them off its hierarchy."""
        axioms = [self.axiom() for _ in range(self.random.randint(4, 13))]
        supers = [*self.classes, "owl:Nothing"]
        questions = [("SubClassOf", a, b) for a in self.classes for b in supers if a != b]
        questions += [("ClassAssertion", b, a) for a in self.individuals for b in self.classes]
        questions = questions if self.random.random() < 0.7 else questions[::2]
        for _ in range(3):
            questions += [("SubClassOf", self.expression(1), self.expression(1)),
                          ("ClassAssertion", self.expression(1), self.pick(self.individuals))]
        return axioms, questions


class RandomVisitors(RandomOwl):
    """Unnamed elements point to individuals, which count them or restrict them."""

    def __init__(self, seed):
        super().__init__(seed)
        self.features -= {"data", "key", "top"}
        self.features |= {"inverse", "count", "nominal", "facts", "only"}
        self.classes, self.individuals = self.classes[:3], self.individuals[:2]
        self.simple = self.simple[:2]

    def axiom(self):
        named, other = self.pick(self.classes), self.pick([*self.classes, "owl:Thing"])
        someone, simple = self.pick(self.individuals), self.role(self.simple)
        count = str(self.random.randint(1, 3))
        said = self.pick([("ObjectMinCardinality", count, simple, other),
                          ("ObjectMaxCardinality", count, simple, other),
                          ("ObjectSomeValuesFrom", self.role(), other),
                          ("ObjectAllValuesFrom", self.role(), self.expression(1))])
        return self.choose(
            ("", 4, lambda: ("SubClassOf", named, ("ObjectHasValue", simple, someone))),
            ("", 4, lambda: ("ClassAssertion", said, someone)),
            ("", 4, lambda: ("SubClassOf", named, said)),
            ("", 1, lambda: ("FunctionalObjectProperty", simple)),
            ("", 1, lambda: ("ObjectPropertyRange", simple, said)),
            ("", 1, lambda: ("DisjointClasses", *self.some_of(self.classes))),
            ("", 2, super().axiom))

    def case(self):
        axioms, questions = super().case()
        for _ in range(4):
            limit = ("ObjectMaxCardinality", str(self.random.randint(1, 3)),
                     self.role(self.simple), self.pick(self.classes))
            questions += [("ClassAssertion", limit, self.pick(self.individuals)),
                          ("SubClassOf", self.pick(self.classes), limit)]
        return axioms[:8], questions


class RandomSwarm(RandomOwl):
    """Each case has very few names, and leans heavily on a few forms of axiom and expression, after
    Groce, Zhang, Eide, Chen and Regehr, "Swarm Testing"."""

    def __init__(self, seed):
        super().__init__(seed)
        self.features = set(FEATURES) - ({"data", "top"} if seed % 4 else set())
        self.classes, self.individuals = self.classes[:3], self.individuals[:3]
        self.simple = self.simple[:2]
        if not self.complex:
            self.features.remove("chain")
        self.leanings = collections.defaultdict(lambda: self.pick([0.02, 0.02, 0.02, 1, 4]))

    def choose(self, *options):
        return super().choose(*((needs, weight ** 0.5 * self.leanings[len(options), at], make)
                                for at, (needs, weight, make) in enumerate(options)))

    def expression(self, depth=2):
        return super().expression(1 if depth == 2 and self.random.random() < 0.7 else depth)
