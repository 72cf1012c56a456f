"""The names that users type, those that they are shown, and searching for one."""

import json
import unittest

from harness import CommandTest

TERMS = [("X:1", "Éclair", [("cream finger", "EXACT"), ("cake", "BROAD")]),
         ("X:2", "cake", [("bun and icing", "EXACT"), ("sweet", "EXACT")]),
         ("X:3", "cake tin", [("sweet", "EXACT")]), ("X:4", "tin of cake", []),
         ("X:5", "pancake", []), ("X:6", "Tin", []), ("X:7", "TIN", [])]
OBO = "".join(f"[Term]\nid: {key}\nname: {label}\n"
              + "".join(f'synonym: "{text}" {scope} []\n' for text, scope in synonyms)
              for key, label, synonyms in TERMS)
OBO += "[Term]\nid: X:8\nname: cake 0\nis_obsolete: true\n"
GRAPHS = json.dumps({"graphs": [{"nodes": [
    {"id": key, "lbl": label, "type": "CLASS", "meta": {"synonyms": [
        {"pred": f"has{scope.title()}Synonym", "val": text} for text, scope in synonyms]}}
    for key, label, synonyms in TERMS]}]})
TURTLE = "@prefix o: <http://www.geneontology.org/formats/oboInOwl#> .\n" + "".join(
    f'<http://purl.obolibrary.org/obo/{key.replace(":", "_")}> a owl:Class; rdfs:label "{label}"'
    + "".join(f'; o:has{scope.title()}Synonym "{text}"' for text, scope in synonyms) + " .\n"
    for key, label, synonyms in TERMS)


class NamesTest(CommandTest):
    def test_a_name_may_be_in_any_case_or_an_exact_synonym(self) -> None:
        for text in (OBO, GRAPHS, TURTLE):
            name = self.file("in", text)
            for typed, meant in (("éCLAIR", "Éclair"), ("Cream Finger", "Éclair"),
                                 ("x:1", "Éclair"), ("cake", "cake"),
                                 ("bun and icing", "cake"), ("TIN", "TIN"),
                                 ("Cake (X:2)", "cake"),
                                 ("CAKE and 'cream finger'", "cake and Éclair")):
                self.assertEqual(self.answer(name, "--query", typed)["query"], meant)
            for typed, listed in (("tin", 'X:6 ("Tin") or X:7 ("TIN")'),
                                  ("sweet", 'X:2 ("cake") or X:3 ("cake tin")')):
                self.assertIn("is ambiguous; write " + listed,
                              self.elsat(name, "--query", typed, status=2).stderr)

    def test_an_exact_name_of_an_individual_beats_a_class_in_other_case(self) -> None:
        name = self.ontology("ClassAssertion(:Thumb :thumb) SubClassOf(:Thumb :Digit)")
        self.assertEqual(self.answer(name, "--explain", "thumb", "digit")["sub"]["iri"],
                         "http://example.org/thumb")

    def test_entities_that_would_look_alike_show_their_ids(self) -> None:
        name = self.ontology("SubClassOf(:A :B) SubClassOf(:B <http://x/C>)",
                             "SubClassOf(<http://x/C> <http://y/C>) SubClassOf(<http://y/C> :D)",
                             'AnnotationAssertion(rdfs:label :A "bank"@en)',
                             'AnnotationAssertion(rdfs:label :B "bank")',
                             'AnnotationAssertion(rdfs:label :D "end")',
                             'AnnotationAssertion(rdfs:label :B "end"@sv)')
        shown = self.elsat(name, "--explain", "A", "end").stdout
        for axiom in ("bank (A) SubClassOf bank (B)", "<http://x/C> SubClassOf <http://y/C>",
                      "<http://y/C> SubClassOf end "):
            self.assertIn(axiom, shown)

    def test_a_common_relation_is_named_even_if_no_file_labels_it(self) -> None:
        name = self.file("in", "[Term]\nid: X:1\nrelationship: BFO:0000050 X:2\n")
        self.assertIn("X:1 SubClassOf part of (BFO:0000050) some X:2",
                      self.elsat(name, "--explain", "X:1", "'part of' some X:2").stdout)

    def test_the_language_picks_the_labels_in_every_syntax(self) -> None:
        labels = (("Gift", "de"), ("poison", "en"), ("Gifti", "de-CH"))
        rdfs = "http://www.w3.org/2000/01/rdf-schema#"

        def each(pattern: str, between: str = " ") -> str:
            return between.join(pattern.format(*label) for label in labels)

        for text in (
                "Ontology(Declaration(Class(<x:A>))"
                + each('AnnotationAssertion(rdfs:label <x:A> "{}"@{})') + ")",
                "<x:A> a owl:Class; rdfs:label " + each('"{}"@{}', ",") + " .",
                "Class: <x:A> Annotations: " + each('rdfs:label "{}"@{}', ","),
                '<Ontology><Declaration><Class IRI="x:A"/></Declaration>' + each(
                    f'<AnnotationAssertion><AnnotationProperty IRI="{rdfs}label"/><IRI>x:A</IRI>'
                    '<Literal xml:lang="{1}">{0}</Literal></AnnotationAssertion>') + "</Ontology>",
                f'<s:Class xmlns:s="{rdfs}" xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" '
                'r:about="x:A">' + each('<s:label xml:lang="{1}">{0}</s:label>') + "</s:Class>"):
            for language, label in (("de", "Gift"), ("DE-ch", "Gifti"), ("de-AT", "Gift"),
                                    ("fr", "poison")):
                done = self.elsat(self.file("in", text), "--language", language)
                self.assertIn(f"  {label} (A)\n", done.stdout)
                self.assertEqual("no label is in the language" in done.stderr, language == "fr")

    def test_a_search_puts_the_best_match_first(self) -> None:
        name = self.file("in", OBO)
        self.assertEqual(self.elsat(name, "--search", "CAKE").stdout.splitlines(), [
            "cake (X:2)", "Éclair (X:1)   synonym: cake", "cake tin (X:3)", "tin of cake (X:4)",
            "pancake (X:5)", "cake 0 (X:8)"])
        self.assertEqual(self.elsat(name, "--search", "fing cream", "--format", "tsv").stdout,
                         "http://purl.obolibrary.org/obo/X_1\tÉclair\tClass\texact synonym\t"
                         "cream finger\n")
        for text in ("x:5", "http://purl.obolibrary.org/obo/X_5"):
            self.assertEqual(self.answer(name, "--search", text)["matches"], [
                {"iri": "http://purl.obolibrary.org/obo/X_5", "label": "pancake", "id": "X:5",
                 "kind": "Class", "matched": "id", "text": "X:5"}])
        self.assertEqual(self.answer(name, "--search", "pie", status=1)["matches"], [])
        self.elsat(name, "--search", " ", status=2)


if __name__ == "__main__":
    unittest.main()
