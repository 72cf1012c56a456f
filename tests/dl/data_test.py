"""The OWL 2 datatype map. The sizes of the ranges follow from its specification."""

import unittest

from asking import DlTest


def restrict(datatype, bound=None, **facets):
    typed = " ".join(f'xsd:{facet} "{value}"^^{bound or datatype}'
                     for facet, value in facets.items())
    return f"DatatypeRestriction({datatype} {typed})"


def pattern(text):
    return restrict("xsd:string", pattern=text)


def both(*ranges):
    return f"DataIntersectionOf({' '.join(ranges)})"


class Datatypes(DlTest):
    def check_size(self, values, size):
        if size:
            self.check_consistent([f"Is(DataMinCardinality({size} :d {values}) :a)"])
        self.check_consistent([f"Is(DataMinCardinality({size + 1} :d {values}) :a)"], False)

    def check_infinite(self, values):
        self.check_consistent([f"Is(DataMinCardinality(1000000 :d {values}) :a)"])

    def check_same(self, one, other, expected=True):
        self.check_consistent(["FunctionalDataProperty(:d)", f"DataPropertyAssertion(:d :a {one})",
                               f"DataPropertyAssertion(:d :a {other})"], expected)

    def test_numbers(self):
        self.check_size("xsd:byte", 256)
        self.check_size(both("xsd:nonNegativeInteger", "xsd:nonPositiveInteger"), 1)
        between = restrict("xsd:decimal", minExclusive="0.5", maxInclusive="3")
        self.check_infinite(between)
        self.check_size(both(between, "xsd:integer"), 3)
        third = restrict("owl:rational", minInclusive="1/3", maxInclusive="2/6")
        self.check_size(third, 1)
        self.check_size(both(third, "xsd:decimal"), 0)
        self.check_infinite(both("owl:real", "DataComplementOf(owl:rational)"))
        self.check_same('"1.0"^^xsd:decimal', '"+01"^^xsd:byte')

    def test_floats_are_discrete_and_apart_from_other_numbers(self):
        self.check_size(restrict("xsd:float", minInclusive="16777216", maxInclusive="16777220"), 3)
        self.check_size(restrict("xsd:double", minInclusive="0", maxInclusive="0"), 2)  # and -0
        self.check_size(restrict("xsd:float", minExclusive="0", maxExclusive="1.4e-45"), 0)
        self.check_size(both("xsd:float", "xsd:double"), 0)
        ordered = restrict("xsd:float", minInclusive="-INF")
        self.check_size(both("xsd:float", f"DataComplementOf({ordered})"), 1)  # NaN
        self.check_same('"1"^^xsd:float', '"1"^^xsd:integer', False)
        self.check_same('"0"^^xsd:float', '"-0"^^xsd:float', False)
        self.check_same('"NaN"^^xsd:double', '"NaN"^^xsd:double')
        self.check_same('"16777217"^^xsd:float', '"16777216"^^xsd:float')

    def test_an_instant_has_a_value_in_each_time_zone(self):
        noon = "2020-02-29T12:00:00Z"
        self.check_size(restrict("xsd:dateTime", minInclusive=noon, maxInclusive=noon), 28 * 60 + 1)
        self.check_same(f'"{noon}"^^xsd:dateTime', '"2020-02-29T13:00:00+01:00"^^xsd:dateTime',
                        False)
        self.check_same('"2020-02-28T24:00:00Z"^^xsd:dateTime',
                        '"2020-02-29T00:00:00.0Z"^^xsd:dateTimeStamp')

    def test_a_local_time_is_ordered_only_beyond_fourteen_hours(self):
        late = "DataSomeValuesFrom(:d {})".format(
            restrict("xsd:dateTime", minExclusive="2020-01-01T00:00:00Z"))
        for time, expected in (("14:00:01", True), ("13:59:59", False), ("00:00:01Z", True)):
            self.check_entails([f'DataPropertyAssertion(:d :a "2020-01-01T{time}"^^xsd:dateTime)'],
                               f"Is({late} :a)", expected)

    def test_strings(self):
        self.check_size(pattern("[a-c]{2}|x?"), 11)
        self.check_size(both(pattern("(ab)*"), restrict("xsd:string", "xsd:int", maxLength=5)), 3)
        self.check_size(both(pattern("a+"), f"DataComplementOf({pattern('(aa)*a?')})"), 0)
        self.check_size(both(pattern("[a ]{3}"), "xsd:token"), 2)  # "aaa" and "a a"
        self.check_size(both(pattern("[a-z-[b-y]]"), "xsd:NCName"), 2)
        self.check_size(restrict("xsd:string", "xsd:int", length=0), 1)
        self.check_infinite(pattern("a*"))
        self.check_same('"a"', '"a@"^^rdf:PlainLiteral')
        self.check_same('"a"', '"a"^^xsd:anyURI', False)

    def test_language_tags(self):
        english = 'DataSomeValuesFrom(:d DatatypeRestriction(rdf:PlainLiteral rdf:langRange "en"))'
        for literal, expected in (('"a"@en-GB', True), ('"a"@eng', False), ('"a"', False)):
            self.check_entails([f"DataPropertyAssertion(:d :a {literal})"], f"Is({english} :a)",
                               expected)

    def test_binary_data_and_truth_values(self):
        self.check_size(restrict("xsd:hexBinary", "xsd:int", maxLength=1), 257)
        self.check_size(both("xsd:hexBinary", "xsd:base64Binary"), 0)
        self.check_size("xsd:boolean", 2)
        self.check_same('"0a"^^xsd:hexBinary', '"0A"^^xsd:hexBinary')

    def test_disjoint_properties_share_the_values_out(self):
        axioms = ["DisjointDataProperties(:d :e)", "Is(DataMinCardinality(200 :d xsd:byte) :a)"]
        self.check_consistent([*axioms, "Is(DataMinCardinality(56 :e xsd:byte) :a)"])
        self.check_consistent([*axioms, "Is(DataMinCardinality(57 :e xsd:byte) :a)"], False)

    def test_a_key_with_two_values_tells_only_two_individuals_apart(self):
        axioms = ["HasKey(:A () (:d))", "Sub(:A DataSomeValuesFrom(:d xsd:boolean))",
                  "Is(:A :a)", "Is(:A :b)", "DifferentIndividuals(:a :b :c)"]
        self.check_consistent(axioms)
        self.check_consistent([*axioms, "Is(:A :c)"], False)

    def test_a_datatype_that_is_also_declared_a_class_is_both(self):
        path = self.file("in.ttl", """@prefix owl: <http://www.w3.org/2002/07/owl#> .
            <http://www.w3.org/2001/XMLSchema#boolean> a owl:Class .""")
        self.assertIn("#boolean\tsubClassOf", self.elsat(path, "--format", "tsv").stdout)


if __name__ == "__main__":
    unittest.main()
