"""The wheel, in a fresh environment outside the checkout."""

import re
import subprocess
import sys
import tomllib
import unittest
from pathlib import Path

from harness import DATA, ROOT, CommandTest

RUNTIME = re.compile(r"(ld-linux.*|lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+))\.so")


def output_of(*words: str | Path) -> str:
    return subprocess.check_output(words, text=True, cwd="/")


class Wheel(CommandTest):
    def test_the_module_and_the_command_need_only_the_c_and_cxx_runtimes(self) -> None:
        output_of(sys.executable, "-m", "venv", "--without-pip", self.folder)
        python = self.folder / "bin" / "python"
        output_of(sys.executable, "-m", "pip", "--python", python, "--disable-pip-version-check",
                  "install", "--no-index", *(ROOT / "build" / "wheel").glob("*.whl"))
        asked = str(DATA / "clinic.ofn"), "--explain", "thumb", "body part"
        expected = self.elsat(*asked).stdout
        self.assertEqual(output_of(self.folder / "bin" / "elsat", *asked), expected)
        program = "import elsat, sys; print(elsat.load(sys.argv[1]).explain(*sys.argv[3:]))"
        self.assertEqual(output_of(python, "-I", "-c", program, *asked), expected)

        [package] = self.folder.glob("lib/*/site-packages/elsat")
        self.assertTrue((package / "py.typed").exists() and (package / "_core.pyi").exists())
        for binary in package / "bin" / "elsat", *package.glob("_core.*.so"):
            found = dict(re.findall(r"(\S+) => (\S+)", output_of("ldd", binary)))
            self.assertIn("libtbb.so.12", found)
            for name, path in found.items():
                self.assertTrue(RUNTIME.match(name) or path.startswith(str(package)), path)

    def test_a_failed_build_names_each_package_and_the_tests_use_its_pinned_tools(self) -> None:
        project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
        advice = project["tool"]["scikit-build"]["messages"]["after-failure"].split()
        for package in output_of(ROOT / "tools" / "packages", "--list", "build").split():
            self.assertIn(package, advice)
        pinned = (ROOT / "bindings" / "python" / "requirements.txt").read_text("utf-8").split()
        self.assertLessEqual(set(project["build-system"]["requires"]), set(pinned))


if __name__ == "__main__":
    unittest.main()
