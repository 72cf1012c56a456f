"""Shapes that tempt a reasoner into quadratic work. The count of conclusions shows that none is."""

import re
import unittest
from collections.abc import Iterable

from harness import CommandTest

N = 100_000


def names(count: int) -> str:
    return " ".join(f":C{i}" for i in range(count))


class ShapesTest(CommandTest):
    def taxonomy(self, axioms: Iterable[str], work: int) -> list[str]:
        done = self.elsat(self.ontology(*axioms), "--format", "tsv", "--stats",
                          "--max-memory", "1G")
        self.assertLess(int(re.findall(r"conclusions +(\d+)", done.stderr)[0]), work)
        return re.sub(r"http://\S*[/#]", "", done.stdout).replace("\t", " ").splitlines()

    def test_a_chain(self) -> None:
        lines = self.taxonomy((f"SubClassOf(:C{i + 1} :C{i})" for i in range(N)), N)
        self.assertEqual(set(lines), {"C0 subClassOf Thing",
                                      *(f"C{i + 1} subClassOf C{i}" for i in range(N))})
        self.assertLess(len(self.elsat("in.ofn").stdout), 200 * N)

    def test_a_cycle(self) -> None:
        lines = self.taxonomy((f"SubClassOf(:C{i} :C{(i + 1) % N})" for i in range(N)), 2 * N)
        self.assertEqual(set(lines), {"C0 subClassOf Thing",
                                      *(f"C{i} equivalentTo C0" for i in range(1, N))})

    def test_many_children(self) -> None:
        lines = self.taxonomy((f"SubClassOf(:C{i} :A)" for i in range(N)), N)
        self.assertEqual(sum(line.endswith("subClassOf A") for line in lines), N)

    def test_many_conjuncts(self) -> None:
        lines = self.taxonomy([f"EquivalentClasses(:A ObjectIntersectionOf({names(N)}))",
                               f"SubClassOf(:B ObjectIntersectionOf({names(N)}))"], 10 * N)
        self.assertEqual([line for line in lines if line.startswith("B")], ["B subClassOf A"])
        self.assertEqual(sum(line.startswith("A subClassOf") for line in lines), N)

    def test_many_disjoint_classes(self) -> None:
        lines = self.taxonomy([f"DisjointClasses({names(10_000)})",
                               "SubClassOf(:A ObjectIntersectionOf(:C7 :C9999))"], N)
        self.assertEqual([line for line in lines if "Nothing" in line], ["A equivalentTo Nothing"])

    def test_a_deep_partonomy(self) -> None:
        parts = (f"SubClassOf(:C{i + 1} ObjectSomeValuesFrom(:partOf :C{i}))" for i in range(2000))
        lines = self.taxonomy([*parts, "TransitiveObjectProperty(:partOf)",
                               "EquivalentClasses(:Part ObjectSomeValuesFrom(:partOf :C0))"], N)
        self.assertEqual(sum(line.endswith("subClassOf Part") for line in lines), 2000)


if __name__ == "__main__":
    unittest.main()
