"""Asks dl about axioms in functional syntax, with short names for the long words."""

import re

from harness import CommandTest

WORDS = {"And": "ObjectIntersectionOf", "Or": "ObjectUnionOf", "Not": "ObjectComplementOf",
         "Some": "ObjectSomeValuesFrom", "Only": "ObjectAllValuesFrom", "One": "ObjectOneOf",
         "Min": "ObjectMinCardinality", "Max": "ObjectMaxCardinality", "Inv": "ObjectInverseOf",
         "Value": "ObjectHasValue", "Sub": "SubClassOf", "Is": "ClassAssertion",
         "Has": "ObjectPropertyAssertion", "Chain": "ObjectPropertyChain"}


def spell(text):
    return re.sub(r"\b(\w+)\(", lambda word: WORDS.get(word[1], word[1]) + "(", text)


class DlTest(CommandTest):
    def axioms(self, *axioms, name="in.ofn"):
        return self.ontology(*map(spell, axioms), name=name)

    def dl(self, axioms, *arguments, status=0):
        return self.elsat("--logic", "dl", "--timeout", "20", self.axioms(*axioms), *arguments,
                          status=status)

    def check_consistent(self, axioms, expected=True):
        with self.subTest(axioms=axioms):
            self.dl(axioms, "--strict", "--consistent", status=0 if expected else 1)

    def check_entails(self, axioms, question, expected=True):
        self.check_consistent(axioms)
        with self.subTest(axioms=axioms, question=question):
            self.dl(axioms, "--strict", "--entails", self.axioms(question, name="asked.ofn"),
                    status=0 if expected else 1)
