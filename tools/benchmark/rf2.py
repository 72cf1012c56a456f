"""Writes a synthetic ontology as a release in RF2, with tables in SNOMED CT's proportions.

A concept has a full name, a preferred term and up to three more synonyms, some of them inactive.
Each of those has a row in the language reference sets of both US and GB English. Rows are shuffled,
since a release's are in no order that a reader could use.
"""

import random
import re
from collections.abc import Sequence
from pathlib import Path

DATE = "20250101"
MODULE = "900000000000207008"
FULL_NAME, SYNONYM = "900000000000003001", "900000000000013009"
PREFERRED, ACCEPTABLE = "900000000000548007", "900000000000549004"
US, GB = "900000000000509007", "900000000000508004"
WORDS = ("acute chronic congenital left right structure disorder lesion of with proximal distal "
         "entire product containing procedure repair excision finding injury fracture").split()
TABLES = {
    "axioms": ("Terminology/sct2_sRefset_OWLExpressionSnapshot",
               "refsetId referencedComponentId owlExpression"),
    "concepts": ("Terminology/sct2_Concept_Snapshot", "definitionStatusId"),
    "descriptions": ("Terminology/sct2_Description_Snapshot-en",
                     "conceptId languageCode typeId term caseSignificanceId"),
    "language": ("Refset/Language/der2_cRefset_LanguageSnapshot-en",
                 "refsetId referencedComponentId acceptabilityId"),
}


class Release:
    def __init__(self, roles: Sequence[str], classes: Sequence[str], axioms: Sequence[str],
                 seed: int) -> None:
        self.random = random.Random(seed).random  # the one method that is stable across versions
        self.roles = set(roles)
        self.ids = {name: f"{100000 + at}00{at % 10}" for at, name in enumerate([*roles, *classes])}
        self.axioms = [re.sub(r":(\w+)", lambda name: ":" + self.ids[str(name[1])], axiom)
                       for axiom in axioms]
        self.labels = {name: self.term(name) for name in self.ids}
        self.rows: dict[str, list[str]] = {table: [] for table in TABLES}

    def term(self, name: str) -> str:
        return " ".join([name, *(WORDS[int(self.random() * len(WORDS))] for _ in range(3))])

    def uuid(self) -> str:
        digits = "".join(f"{int(self.random() * 2**48):012x}" for _ in range(3))
        return f"{digits[:8]}-{digits[8:12]}-{digits[12:16]}-{digits[16:20]}-{digits[20:32]}"

    def add(self, table: str, key: str, *cells: str, active: bool = True) -> None:
        self.rows[table].append("\t".join([key, DATE, str(int(active)), MODULE, *cells]) + "\r\n")

    def describe(self, concept: str, kind: str, term: str, acceptability: str,
                 active: bool = True) -> None:
        key = f"{1000000 + len(self.rows['descriptions'])}013"
        self.add("descriptions", key, concept, "en", kind, term, "900000000000448009",
                 active=active)
        for dialect in (US, GB):
            self.add("language", self.uuid(), dialect, key, acceptability, active=active)

    def write(self, folder: Path) -> None:
        for name, concept in self.ids.items():
            self.add("concepts", concept, "900000000000074008")
            tag = "attribute" if name in self.roles else name.rstrip("0123456789").lower()
            self.describe(concept, FULL_NAME, f"{self.labels[name]} ({tag})", PREFERRED)
            self.describe(concept, SYNONYM, self.labels[name], PREFERRED)
            for _ in range(int(self.random() * 4)):
                self.describe(concept, SYNONYM, self.term(name), ACCEPTABLE, self.random() < 0.7)
        self.add("axioms", self.uuid(), "762103008", "734146004",
                 "Prefix(:=<http://snomed.info/id/>)")
        for axiom in self.axioms:
            self.add("axioms", self.uuid(), "733073007", re.findall(r":(\d+)", axiom)[0], axiom)
        for table, (name, columns) in TABLES.items():
            path = folder / "Snapshot" / f"{name}_INT_{DATE}.txt"
            path.parent.mkdir(parents=True, exist_ok=True)
            header = "\t".join(f"id effectiveTime active moduleId {columns}".split()) + "\r\n"
            rows = sorted(self.rows.pop(table), key=lambda _: self.random())
            path.write_bytes((header + "".join(rows)).encode())

    def functional(self) -> str:
        return "\n".join([
            "Prefix(:=<http://snomed.info/id/>)", "Ontology(",
            *(f"Declaration({'ObjectProperty' if name in self.roles else 'Class'}(:{concept}))"
              for name, concept in self.ids.items()),
            *self.axioms,
            *(f'AnnotationAssertion(rdfs:label :{concept} "{self.labels[name]}"@en)'
              for name, concept in self.ids.items()),
            ")\n"])
