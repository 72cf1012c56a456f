"""Uses elsat from outside the checkout: its packages, and its source as a subproject.

$ELSAT_BUILD is the build folder. The programs are those that the manual spells out.
"""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# Optimising the small programs would only make the test slower.
CONFIGURE = ["cmake", "-B", "build", "-G", "Ninja", "-DCMAKE_CXX_FLAGS_RELEASE=-O0"]


def run(*command: str | Path, cwd: Path) -> str:
    done = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, f"{command}\n{done.stdout}\n{done.stderr}"
    return done.stdout


def tangle(page: str, scratch: Path) -> Path:
    run(ROOT / "tools" / "tangle", ROOT / "docs" / f"{page}.md", page, cwd=scratch)
    return scratch / page


class Installed(unittest.TestCase):
    scratch: Path
    prefix: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.scratch = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        run("cpack", "--config", Path(os.environ["ELSAT_BUILD"]) / "CPackConfig.cmake",
            cwd=cls.scratch)
        run("dpkg-deb", "--extract", next(cls.scratch.glob("*.deb")), "deb", cwd=cls.scratch)
        cls.prefix = cls.scratch / "deb" / "usr"
        os.environ["PATH"] = f"{cls.prefix / 'bin'}:{os.environ['PATH']}"
        os.environ["CMAKE_PREFIX_PATH"] = str(cls.prefix)

    def test_the_command_of_either_package_classifies_and_explains(self) -> None:
        archive = next(self.scratch.glob("*.tar.gz"))
        run("tar", "-xf", archive, cwd=self.scratch)
        for prefix in self.prefix, self.scratch / archive.name.removesuffix(".tar.gz"):
            elsat, data = prefix / "bin" / "elsat", prefix / "share" / "elsat"
            self.assertIn("finger amputation", run(elsat, "clinic.ofn", cwd=data))
            self.assertIn("1. 2 axioms", run(elsat, "--logic", "el.rules", "clinic.ofn",
                                             "--explain", "thumb", "body part", cwd=data))

    def test_the_debian_package_depends_on_the_libraries_of_the_command(self) -> None:
        depends = run("dpkg-deb", "--field", next(self.scratch.glob("*.deb")), "Depends",
                      cwd=self.scratch)
        for library in "libtbb", "libexpat", "libarchive", "libbdd", "zlib", "libstdc++":
            self.assertIn(library, depends)

    def test_every_released_header_is_installed(self) -> None:
        program = (ROOT / "tests/released/program.cc").read_text("utf-8")
        for header in re.findall(r'#include "(.*)"', program):
            self.assertTrue((self.prefix / "include" / header).is_file(), header)

    def test_the_man_page_has_every_option(self) -> None:
        page = (self.prefix / "share/man/man1/elsat.1").read_text("utf-8").replace("\\-", "-")
        for option in re.findall(r"--[a-z-]+", run("elsat", "--help", cwd=self.scratch)):
            self.assertIn(option, page)

    def test_bash_completes_options_and_logics(self) -> None:
        script = ("source share/bash-completion/completions/elsat;"
                  "_elsat elsat --explain-c elsat; echo ${COMPREPLY[*]};"
                  "_elsat elsat al --logic; echo ${COMPREPLY[*]}")
        self.assertEqual(run("bash", "-c", script, cwd=self.prefix), "--explain-clash\nalch\n")

    def test_the_program_of_the_manual_builds_and_prints_what_it_says(self) -> None:
        folder = tangle("library", self.scratch)
        run(*CONFIGURE, cwd=folder)
        run("cmake", "--build", "build", cwd=folder)
        self.assertEqual(run("build/example", ROOT / "data" / "clinic.ofn", cwd=folder),
                         (folder / "expected.txt").read_text("utf-8"))

    def test_the_plugin_of_the_tutorial_builds_loads_and_conforms(self) -> None:
        folder = tangle("tutorial", self.scratch)
        self.assertLess(sum((folder / name).read_text("utf-8").count("\n")
                            for name in ("routes.h", "plugin.cc")), 100)
        run(*CONFIGURE, cwd=folder)
        self.assertEqual(run("sh", "-e", "run.sh", cwd=folder),
                         (folder / "expected.txt").read_text("utf-8"))
        run("cmake", "--build", "build", cwd=folder)
        self.assertRegex(run("build/conformance", "build/libroutes.so", cwd=folder),
                         r"^passed, with \d\d+ consequences")
        self.assertEqual(run("build/embedded", "roads.txt", "2", cwd=folder), "consistent\n")


@unittest.skipUnless((ROOT / ".git").exists(), "this is no git checkout")
class Fetched(unittest.TestCase):
    def test_as_a_subproject_it_brings_the_library_and_nothing_else(self) -> None:
        folder = tangle("library", Path(self.enterContext(tempfile.TemporaryDirectory())))
        commit = run("git", "rev-parse", "HEAD", cwd=ROOT).strip()
        run(*CONFIGURE, f"-DELSAT_REPOSITORY={ROOT.as_uri()}", f"-DELSAT_COMMIT={commit}",
            "-DELSAT_UNITY=ON", cwd=folder)
        commands = run("ninja", "-C", "build", "-t", "commands", cwd=folder)
        self.assertNotRegex(commands, r"elsat-src/(tests|tools)/")
        own = next(line for line in commands.splitlines() if line.endswith("/library/main.cc"))
        self.assertNotRegex(own, r" -(Wall|Werror|O\d|fPIC|fsanitize|DNDEBUG)")
        run("cmake", "--build", "build", "--parallel", str(os.cpu_count()), cwd=folder)
        self.assertEqual(run("build/example", ROOT / "data" / "clinic.ofn", cwd=folder),
                         (folder / "expected.txt").read_text("utf-8"))


if __name__ == "__main__":
    unittest.main()
