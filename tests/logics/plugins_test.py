"""What a plugin's author meets: joins, --derive, and compile errors. $CHART is a plugin."""

import math
import os
import re
import subprocess
import unittest

from harness import ELSAT, PHARMACY, CommandTest

CHART = ["--logic", os.environ["CHART"]]
MEMBERS = {
    "kName": 'static constexpr auto kName = "a";',
    "kSummary": 'static constexpr auto kSummary = "a";',
    "Assertion": "using Assertion = int;",
    "Context": "using Context = int;",
    "Home": "elsat::ContextId Home(int) const;",
    "Add": "bool Add(int&, int) const;",
    "Initialize": "void Initialize(auto&) const {}",
    "Apply": "void Apply(int&, int, auto&) const {}",
    "IsClash": "bool IsClash(int) const;",
    "Rules": "std::vector<elsat::RuleInfo> Rules() const;",
    "Describe": "std::string Describe(int) const;",
}


class Joins(CommandTest):
    def sentence(self, words: int) -> str:
        return self.file("a.txt", "S S S\n" + "".join(f"S {at}\n" for at in range(words)))

    def test_each_way_to_bracket_a_sentence_is_one_derivation(self) -> None:
        for words, threads in (1, "1"), (6, "1"), (40, "2"):
            answer = self.answer(*CHART, self.sentence(words), "--explain", "S", str(words),
                                 "--weigh", "count", "--limit", "1", "--threads", threads)
            self.assertEqual(answer["weight"], math.comb(2 * words - 2, words - 1) // words)

    def test_a_plugin_with_the_member_row_lists_what_it_derives(self) -> None:
        rows = sorted(f"{a}\t{b}\n" for b in range(81) for a in range(b))
        done = self.elsat(*CHART, self.sentence(80), "--derive", "S", "--format", "tsv")
        self.assertEqual(done.stdout, "".join(rows))
        self.assertEqual(self.elsat(*CHART, self.sentence(1), "--derive", "S").stdout, "S(0, 1)\n")
        self.assertIn('but only of "S"', self.elsat(*CHART, "a.txt", "--derive", "T").stderr)
        self.assertIn("has the member Row", self.elsat(
            "--logic", os.environ["TOLD"], PHARMACY, "--derive", "S", status=2).stderr)


class CompileErrors(CommandTest):
    def test_a_misspelt_member_is_named_and_nothing_else_is(self) -> None:
        code = '#include "elsat/rules/plugin/plugin.h"\n'
        for wrong in [*MEMBERS, "Ask"]:
            body = " ".join(text.replace(name, name + "x", 1) if name == wrong else text
                            for name, text in MEMBERS.items())
            if wrong == "Ask":
                body += "int Ask(const elsat::Words&);"  # not const
            code += (f"struct No{wrong} {{ explicit No{wrong}(elsat::TextInput&); {body} }};\n"
                     f"auto no{wrong} = &elsat::kPluginTableFor<No{wrong}>;\n")
        roots = [f"-I{root}" for root in (ELSAT.parent / "include").iterdir()]
        done = subprocess.run([os.environ["CXX"], "-std=c++20", "-fsyntax-only", *roots,
                               self.file("a.cc", code)], cwd=self.folder, capture_output=True,
                              encoding="utf-8", check=False)
        errors = re.findall(r"error: (.*)", done.stderr)
        self.assertEqual(len(errors), len(MEMBERS), done.stderr)
        for name in MEMBERS:
            self.assertTrue(any(re.search(rf"system needs .*\b{name}(\(|\W?$)", error)
                                for error in errors), name)
        self.assertIn("Ask is not used: it must be", done.stderr)


if __name__ == "__main__":
    unittest.main()
