"""The jar in its hosts: a program of the user's, ROBOT and Protégé. They come from Maven."""

import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from harness import DATA, ELSAT, ROOT, CommandTest

JAR = ROOT / "bindings" / "java" / "target" / "elsat.jar"
HERE = Path(__file__).resolve().parent
JAVA = ["java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]


def jars_of(pom: Path, name: str) -> Path:
    folder = ELSAT.parent / "java" / name
    shutil.rmtree(folder, ignore_errors=True)
    subprocess.run(["mvn", "-q", "-B", "-f", pom, f"-DoutputDirectory={folder}",
                    "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies"],
                   check=True)
    return folder


class HostTest(CommandTest):
    def run_in_folder(self, *words, status: int = 0, **variables: str) -> str:
        done = subprocess.run(["timeout", "240", *words], cwd=self.folder, encoding="utf-8",
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False,
                              env={**os.environ, **variables})
        self.assertEqual(done.returncode, status, done.stdout)
        return done.stdout


class Robot(HostTest):
    @classmethod
    def setUpClass(cls) -> None:
        cls.jars = jars_of(ROOT / "tools" / "benchmark" / "pom.xml", "robot")

    def setUp(self) -> None:
        super().setUp()
        (self.folder / "data").symlink_to(DATA)
        (self.folder / "bindings").symlink_to(ROOT / "bindings")
        self.file("robot", f'#!/bin/sh\nexec {" ".join(JAVA)} -Duser.home="$HOME" '
                  f'-cp "{self.jars}/*" org.obolibrary.robot.CommandLineInterface "$@"\n')
        (self.folder / "robot").chmod(0o755)

    def robot(self, words: str, status: int = 0) -> str:
        return self.run_in_folder("./robot", *words.split(), status=status,
                                  ROBOT_PLUGINS_DIRECTORY=str(JAR.parent))

    def read(self, name: str) -> str:
        return (self.folder / name).read_text("utf-8")

    def test_the_lines_of_the_readme_write_what_elk_makes_robot_write(self) -> None:
        lines = re.search(r"(?ms)^```sh\nmvn -f bindings/java package.*?\n(.*?)^```",
                          (ROOT / "README.md").read_text("utf-8"))[1]
        self.run_in_folder("bash", "-ec", lines, HOME=str(self.folder),
                           PATH=f"{self.folder}:{os.environ['PATH']}")
        self.robot("reason --input data/clinic.ofn --output elk.ofn")
        self.assertEqual(self.read("reasoned.ofn"), self.read("elk.ofn"))

    def test_dl_takes_the_options_of_reason_and_writes_what_hermit_does(self) -> None:
        options = "-i data/family.ofn -a true -t structural -d true -n true -e asserted-only"
        printed = self.robot(f"elsat:reason -r dl {options} convert -o ours.ofn")
        self.robot(f"reason -r hermit {options} -o theirs.ofn")
        self.assertEqual(self.read("ours.ofn"), self.read("theirs.ofn"))
        self.assertRegex(self.read("ours.ofn"), "is_inferred.*Heir.*QueensChild")
        self.assertNotIn("warning", printed)

    def test_a_gap_is_printed_and_an_empty_property_fails(self) -> None:
        self.ontology("SubClassOf(:A ObjectUnionOf(:B :C)) ObjectPropertyDomain(:r owl:Nothing)")
        printed = self.robot("elsat:reason -i in.ofn -o out.ofn", status=1)
        self.assertRegex(printed, "elsat: warning: .*ObjectUnionOf.*--reasoner dl")
        self.assertRegex(printed, "unsatisfiable property: .*/r")
        self.assertFalse((self.folder / "out.ofn").exists())

    def test_the_program_of_the_manual_loads_no_library_of_debian_but_the_basic_ones(self) -> None:
        self.run_in_folder(ROOT / "tools" / "tangle", ROOT / "docs" / "java.md", ".")
        printed = self.run_in_folder(*JAVA, "-cp", f"{JAR}:{self.jars}/*", "Parents.java",
                                     LD_DEBUG="libs", LD_DEBUG_OUTPUT="loaded")
        shown = re.search(r"(?ms)^```text\n(.*?)^```", (ROOT / "docs" / "java.md").read_text())[1]
        self.assertTrue(printed.endswith(shown), printed)
        loaded = re.findall(r"calling init: (.*/lib(?:absl|tbb|gmp|bdd|utf8|expat).*)",
                            "".join(log.read_text() for log in self.folder.glob("loaded.*")))
        self.assertGreater(len(loaded), 3)
        self.assertEqual([path for path in loaded if os.path.exists(path)], [])


class Protege(HostTest):
    LAUNCHER = "protege-launcher|org.apache.felix.main|slf4j-api|logback|maven-artifact|guava"
    # Those of one group start together.
    GROUPS = ["protege-common|slf4j-api|logback|guava|jsr305|commons-io|log4j-over|jul-to",
              "org.eclipse.equinox.(common|supplement)|org.osgi.service.log",
              "org.eclipse.equinox.registry|protege-editor-core",
              "protege-editor-owl|owlapi-osgi|org.apache.servicemix|org.eclipse.jgit|JavaEWAH"
              "|jaxb-api|javax.activation"]

    def test_both_reasoners_are_in_the_menu_and_follow_an_edit(self) -> None:
        jars = list(jars_of(HERE / "protege" / "pom.xml", "protege").iterdir())
        folders = {f"bundles{at}": [jar for jar in jars if re.match(names, jar.name)]
                   for at, names in enumerate(self.GROUPS)} | {"plugins": [JAR]}
        for name, members in folders.items():
            (self.folder / name).mkdir()
            for jar in members:
                (self.folder / name / jar.name).symlink_to(jar)
        self.file("config.xml", "<launch><frameworkProperties>"
                  '<property name="org.osgi.framework.bootdelegation" value="sun.*,com.sun.*"/>'
                  "</frameworkProperties>"
                  + "".join(f'<bundles><search path="{name}"/></bundles>' for name in folders)
                  + "</launch>")
        self.ontology("SubClassOf(:E :A) SubClassOf(:E :B) DisjointClasses(:A :B)",
                      "SubClassOf(:D ObjectUnionOf(:E ObjectComplementOf(:D)))",
                      'ObjectPropertyAssertion(:r :a :b) DataPropertyAssertion(:d :a "1")')
        path = ":".join(str(jar) for jar in jars if re.match(self.LAUNCHER, jar.name))
        printed = self.run_in_folder(
            "xvfb-run", "--auto-servernum", *JAVA, "-cp", path, f"-Duser.home={self.folder}",
            f"-Djava.io.tmpdir={self.folder}", "-Dorg.protege.launch.config=config.xml",
            HERE / "protege" / "Clicker.java", "in.ofn", LC_ALL="C.UTF-8")
        self.assertEqual(
            [re.findall(r"(\w+)>", line) for line in re.findall("unsatisfiable:.*", printed)],
            [["E"], ["D", "E"], []], printed)
        self.assertNotRegex(printed, r"at elsat\.|Uncaught|view content")


if __name__ == "__main__":
    unittest.main()
