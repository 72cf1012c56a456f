package elsat.owlapi;

import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;

/** Makes the tests' inputs from functional syntax, and spells their answers. */
final class Ontologies {
  static final OWLDataFactory FACTORY = OWLManager.getOWLDataFactory();
  private static final String NS = "http://example.org/";
  private static final OWLOntologyManager PARSING = OWLManager.createOWLOntologyManager();

  private Ontologies() {}

  static OWLOntology of(String... axioms) {
    try {
      return OWLManager.createOWLOntologyManager()
          .createOntology(axioms(String.join("\n", axioms)));
    } catch (OWLOntologyCreationException error) {
      throw new IllegalStateException(error);
    }
  }

  static Set<OWLAxiom> axioms(String text) {
    try {
      OWLOntology read = PARSING.createOntology();
      new OWLFunctionalSyntaxOWLParser().parse(
          new StringDocumentSource("Prefix(:=<" + NS + ">) Ontology(" + text + ")"), read,
          new OWLOntologyLoaderConfiguration());
      PARSING.removeOntology(read);
      return read.getAxioms();
    } catch (OWLOntologyCreationException | IOException error) {
      throw new IllegalStateException(error);
    }
  }

  static OWLAxiom axiom(String text) {
    return axioms(text).iterator().next();
  }

  static OWLClassExpression expression(String text) {
    return ((OWLSubClassOfAxiom) axiom("SubClassOf(" + text + " owl:Thing)")).getSubClass();
  }

  static OWLClass named(String name) {
    return FACTORY.getOWLClass(IRI.create(NS + name));
  }

  static OWLObjectProperty property(String name) {
    return FACTORY.getOWLObjectProperty(IRI.create(NS + name));
  }

  static OWLDataProperty dataProperty(String name) {
    return FACTORY.getOWLDataProperty(IRI.create(NS + name));
  }

  static OWLNamedIndividual individual(String name) {
    return FACTORY.getOWLNamedIndividual(IRI.create(NS + name));
  }

  static void add(OWLOntology ontology, String text) {
    ontology.getOWLOntologyManager().addAxioms(ontology, axioms(text));
  }

  static void remove(OWLOntology ontology, String text) {
    ontology.getOWLOntologyManager().removeAxioms(ontology, axioms(text));
  }

  /** As in "A=B". */
  static String spell(Node<?> node) {
    return node.getEntities().stream().map(one -> one.toString().replaceAll("<" + NS + "|>", ""))
        .sorted().collect(Collectors.joining("="));
  }

  /** As in "A=B C". */
  static String spell(NodeSet<?> nodes) {
    return nodes.getNodes().stream().map(Ontologies::spell).sorted()
        .collect(Collectors.joining(" "));
  }
}
