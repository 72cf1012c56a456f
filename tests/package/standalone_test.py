"""The executable that $STANDALONE names, in a root folder that holds nothing but it and data/."""

import gzip
import lzma
import os
import shutil
import subprocess
import sys
import unittest

from harness import DATA, CommandTest

ALONE = ["unshare", *([] if os.geteuid() == 0 else ["--map-root-user"]), "--root"]
SKIPPED = 77


class Standalone(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        shutil.copy(os.environ["STANDALONE"], self.folder)
        shutil.copytree(DATA, self.folder, dirs_exist_ok=True)

    def alone(self, *arguments: str) -> tuple[int, str, str]:
        done = subprocess.run([*ALONE, self.folder, "/elsat", *arguments], capture_output=True,
                              encoding="utf-8", timeout=120, check=False)
        return done.returncode, done.stdout, done.stderr

    def same(self, *arguments: str, status: int = 0) -> None:
        expected = self.elsat("-q", *arguments, status=status)
        self.assertEqual(self.alone("-q", *arguments), (status, expected.stdout, expected.stderr))

    def test_it_answers_as_the_command_does(self) -> None:
        large = self.ontology(*(f"SubClassOf(:C{at} ObjectSomeValuesFrom(:r :C{at // 2}))"
                                f"SubClassOf(ObjectSomeValuesFrom(:r :C{at}) :C{at // 3})"
                                for at in range(1, 3000)))
        self.same(large, "--threads", "4", "--format", "tsv")
        self.same("clinic.ofn", "--explain", "thumb", "body part", "--repairs", "--proof")
        self.same("clinic.ofn", "--logic", "el.rules", "--realize")
        self.same("kitchen.ofn", "--logic", "dl")
        self.same("pharmacy.ofn", "--check", status=1)
        self.same("seating.cnf", "--explain-clash")
        self.same("none.ofn", status=2)
        self.assertEqual(self.alone("clinic.ofn", "--reason", "-o", "release.owl.gz")[0], 0)
        self.assertEqual(gzip.decompress((self.folder / "release.owl.gz").read_bytes()).decode(),
                         self.elsat("clinic.ofn", "--reason", "--format", "rdfxml").stdout)
        self.same("release.owl.gz")

    def test_it_reads_unicode_and_latin_1_as_the_c_library_does(self) -> None:
        label = "é€\U0001d11e" * 20_000
        text = f'\ufeffOntology(SubClassOf(<a> <b>) AnnotationAssertion(rdfs:label <a> "{label}"))'
        for encoding in "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be":
            half = "\ud800 ".encode(encoding, "surrogatepass")
            for tail, status in (b"", 0), (b"x", 2), (half, 2):
                (self.folder / "in.ofn").write_bytes(text.encode(encoding) + tail)
                self.same("in.ofn", "--convert", status=status)
        xml = self.elsat("clinic.ofn", "--convert", "--format", "owx").stdout.partition("\n")[2]
        for encoding in "ISO-8859-1", "KOI8-R":
            (self.folder / f"{encoding}.owx").write_bytes(
                f'<?xml version="1.0" encoding="{encoding}"?>{xml.replace(">arm<", ">ärm<")}'
                .encode("latin-1"))
        self.same("ISO-8859-1.owx")
        self.assertIn("save the file as UTF-8", self.alone("KOI8-R.owx")[2])

    def test_it_says_what_it_cannot_do(self) -> None:
        (self.folder / "a.ofn.xz").write_bytes(lzma.compress((DATA / "clinic.ofn").read_bytes()))
        for arguments in ["a.ofn.xz"], ["clinic.ofn", "--logic", "./plugin.so"]:
            status, _, message = self.alone(*arguments)
            self.assertEqual(status, 2)
            self.assertIn("the standalone elsat loads no library", message)


if __name__ == "__main__":
    if subprocess.call([*ALONE, "/", "true"]) != 0:
        print("skipped: this user may not change the root folder")
        sys.exit(SKIPPED)
    unittest.main()
