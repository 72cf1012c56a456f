"""Input past a limit is refused, and input just inside it is served, in capped memory and time."""

import bz2
import gzip
import io
import lzma
import os
import resource
import struct
import subprocess
import unittest
import zipfile
from unittest import mock

from harness import ELSAT, CommandTest

CAPS = ("--max-memory", "600M", "--timeout", "60")
RDF = ('xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" '
       'xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" '
       'xmlns:owl="http://www.w3.org/2002/07/owl#"')


def nested(depth: int) -> dict[str, str]:
    """A ⊑ ∃r.∃r. … B in each syntax that can nest."""
    def wrap(start: str, core: str, end: str) -> str:
        return start * depth + core + end * depth

    return {
        "ofn": "Ontology(SubClassOf(<x:A> %s))" % wrap("ObjectSomeValuesFrom(<x:r> ", "<x:B>", ")"),
        "omn": "Ontology: ObjectProperty: <x:r> Class: <x:B> Class: <x:A> SubClassOf: "
               + wrap("<x:r> some (", "<x:B>", ")"),
        "krss": "(implies A %s)" % wrap("(some r ", "B", ")"),
        "ttl": "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n<x:A> owl:equivalentClass %s ."
               % wrap("[ a owl:Restriction; owl:onProperty <x:r>; owl:someValuesFrom ", "<x:B>",
                      "]"),
        "owx": '<Ontology xmlns="http://www.w3.org/2002/07/owl#"><SubClassOf><Class IRI="x:A"/>%s'
               "</SubClassOf></Ontology>"
               % wrap('<ObjectSomeValuesFrom><ObjectProperty IRI="x:r"/>', '<Class IRI="x:B"/>',
                      "</ObjectSomeValuesFrom>"),
        "rdf": f'<rdf:RDF {RDF}><owl:Class rdf:about="x:A"><rdfs:subClassOf>%s</rdfs:subClassOf>'
               "</owl:Class></rdf:RDF>"
               % wrap('<owl:Restriction><owl:onProperty rdf:resource="x:r"/><owl:someValuesFrom>',
                      '<owl:Class rdf:about="x:B"/>', "</owl:someValuesFrom></owl:Restriction>"),
    }


def zip_bomb(stem: str, content: bytes) -> bytes:
    """A thousand members with this content, which is packed only once."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(stem % 0, content)
    whole = buffer.getvalue()
    start, end = whole.rindex(b"PK\1\2"), whole.rindex(b"PK\5\6")
    local, entry = whole[:start], whole[start:end]
    entries = b"".join(entry[:42] + struct.pack("<I", at * len(local)) + entry[46:]
                       for at in range(1000))
    return local * 1000 + entries + struct.pack(
        "<4s4H2IH", b"PK\5\6", 0, 0, 1000, 1000, len(entries), 1000 * len(local), 0)


class LimitsTest(CommandTest):
    def refusal(self, name: str, content: str | bytes) -> str:
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return self.elsat(name, *CAPS, status=2).stderr

    def quadratic(self) -> str:
        """Each of 60,000 classes has all the earlier ones above it, and none is a mere twig."""
        return self.ontology(*(f"SubClassOf(:C{i + 1} ObjectIntersectionOf(:C{i} :D))"
                               for i in range(60_000)))

    def test_nesting(self) -> None:
        for syntax, text in nested(100_000).items():
            self.assertIn("deeper than the limit", self.refusal("deep." + syntax, text), syntax)
        for syntax, text in nested(950).items():
            (self.folder / "deep").write_text(text)
            self.assertIn("2 classes", self.elsat("deep", *CAPS).stderr, syntax)

    def test_the_deepest_nesting_fits_the_stacks_of_all_threads(self) -> None:
        deep = "ObjectSomeValuesFrom(:r ObjectIntersectionOf(:D " * 995 + ":%s" + "))" * 995
        name = self.ontology(*(f"SubClassOf(:A{i} {deep % 'B'})" for i in range(20)),
                             "SubClassOf(:B :C)", f"SubClassOf({deep % 'C'} :E)")
        (self.folder / "queries").write_text("".join(f"A{i}\tE\n" for i in range(4)))
        self.elsat(name, "--threads", "4", "--explain-each", "queries", *CAPS)
        for output in ("why.ttl", "why.ofn"):
            self.elsat(name, "--explain", "A0", "E", "-o", output, *CAPS)
            self.assertIn("1 inferred edge", self.elsat(output, *CAPS).stderr)

    def test_token_length(self) -> None:
        self.assertIn("longer than the limit",
                      self.refusal("a.ofn", f"Ontology(Declaration(Class(<x:{'a' * 17**6}>)))"))

    def test_operand_count(self) -> None:
        self.assertRegex(
            self.refusal("a.ofn", f"Prefix(:=<x:>) Ontology(SameIndividual({' :a' * 2**24}))"),
            r"a.ofn:1:\d+: .* past the limit of 16777215 operands")

    def test_sharing_of_a_list(self) -> None:
        uses = "".join(f"<x:A{i}> owl:unionOf _:list .\n" for i in range(50_000))
        self.assertIn("shared lists unfold past the limit", self.refusal(
            "a.ttl", f"_:list rdf:first <x:B>; rdf:rest ({' <x:B>' * 50_000}) .\n{uses}"))

    def test_a_chain_of_entities(self) -> None:
        def document(length: int) -> str:
            entities = "".join(f'<!ENTITY e{i + 1} "&e{i};">' for i in range(length))
            return (f'<!DOCTYPE rdf:RDF [<!ENTITY e0 "a">{entities}]><rdf:RDF {RDF}>'
                    f'<owl:Class rdf:about="x:&e{length};"><rdfs:label>&e{length};</rdfs:label>'
                    "</owl:Class></rdf:RDF>")

        self.assertIn("limit of 10000 entities", self.refusal("a.owl", document(100_000)))
        (self.folder / "a.owl").write_text(document(9_999))
        self.assertIn("a (a)", self.elsat("a.owl", *CAPS).stdout)

    def test_gzip_expansion(self) -> None:
        self.assertIn("expands", self.refusal("a.gz", gzip.compress(b" " * 10**7) * 1000))

    def test_archives_that_unpack_without_end(self) -> None:
        """Each would unpack to over ten times the cap on memory."""
        blank = b" " * 10**7
        for name, packed in (("a.xz", lzma.compress(blank, preset=0)),
                             ("a.bz2", bz2.compress(blank))):
            self.assertIn("expands past the limit", self.refusal(name, packed * 1000))
        self.assertIn("packed twice", self.refusal("b.xz", lzma.compress(lzma.compress(blank))))
        self.assertIn("packed twice", self.refusal("b.gz", gzip.compress(bz2.compress(blank))))
        for stem in ("a%03d.ofn", "sct2_Concept_Snapshot_%03d.txt"):
            self.assertIn("expands past the limit", self.refusal("a.zip", zip_bomb(stem, blank)))

    def test_entity_expansion(self) -> None:
        entities = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(12))
        self.assertRegex(
            self.refusal("a.owl", f'<!DOCTYPE rdf:RDF [<!ENTITY e0 "0123456789">{entities}]>'
                         f'<rdf:RDF {RDF}><owl:Class rdf:about="x:&e12;"/></rdf:RDF>'), "entit")

    def test_import_depth(self) -> None:
        for i in range(1, 300):
            (self.folder / f"{i}.ofn").write_text(f"Ontology(<x:{i}> Import(<x:{i + 1}>))")
        (self.folder / "catalog-v001.xml").write_text(
            '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">%s</catalog>'
            % "".join(f'<uri name="x:{i}" uri="{i}.ofn"/>' for i in range(1, 300)))
        self.assertIn("200", self.refusal("0.ofn", "Ontology(Import(<x:1>))"))

    def test_the_memory_limit_and_the_time_limit_are_exit_3(self) -> None:
        name = self.quadratic()
        for option, value in (("--max-memory", "200M"), ("--timeout", "0.2")):
            done = self.elsat(name, option, value, status=3)
            self.assertIn(option, done.stderr)
            self.assertEqual(done.stdout, "")

    def test_a_size_may_have_a_fraction(self) -> None:
        name = self.quadratic()
        for size in ("0.125G", "128 MiB", "131072kb", "134217728"):
            self.assertIn("128 MB", self.elsat(name, "--max-memory", size, status=3).stderr)
        for size in ("1,5G", "-1G", "G", "4X", "4GG", ""):
            self.assertIn("takes a size", self.elsat(name, "--max-memory", size, status=2).stderr)

    def test_the_default_limits_are_those_of_the_container(self) -> None:
        for path, text in {"proc/self/cgroup": "0::/job/step",
                           "proc/self/mountinfo": "1 0 0:1 / /groups rw - cgroup2 cgroup2 rw",
                           "groups/job/memory.max": str(200 << 20),
                           "groups/job/cpu.max": "50000 100000"}.items():
            (self.folder / path).parent.mkdir(parents=True, exist_ok=True)
            self.file(path, text + "\n")
        name = self.quadratic()
        with mock.patch.dict(os.environ, ELSAT_SYSTEM_ROOT=str(self.folder)):
            self.assertRegex(self.elsat(name, "--timeout", "60", status=3).stderr,
                             "memory limit of 1(69|70) MB, which is nearly all there is")
            self.assertRegex(self.elsat(name, "--consistent", "--stats", *CAPS).stderr,
                             r"\nthreads +1\n")

    def test_running_out_of_memory_is_a_message(self) -> None:
        name = self.quadratic()
        for threads in ("2", "200"):  # the stacks of the latter alone do not fit
            done = subprocess.run(
                [ELSAT, name, "--threads", threads], cwd=self.folder, capture_output=True,
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (1 << 29, 1 << 29)))
            self.assertEqual(done.returncode, 3, done.stderr)
            self.assertIn(b"out of memory", done.stderr)


if __name__ == "__main__":
    unittest.main()
