package elsat.owlapi;

import static elsat.owlapi.Ontologies.FACTORY;
import static elsat.owlapi.Ontologies.add;
import static elsat.owlapi.Ontologies.axiom;
import static elsat.owlapi.Ontologies.axioms;
import static elsat.owlapi.Ontologies.dataProperty;
import static elsat.owlapi.Ontologies.expression;
import static elsat.owlapi.Ontologies.individual;
import static elsat.owlapi.Ontologies.named;
import static elsat.owlapi.Ontologies.property;
import static elsat.owlapi.Ontologies.remove;
import static elsat.owlapi.Ontologies.spell;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.model.AddImport;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.RemoveImport;
import org.semanticweb.owlapi.reasoner.AxiomNotInProfileException;
import org.semanticweb.owlapi.reasoner.ClassExpressionNotInProfileException;
import org.semanticweb.owlapi.reasoner.FreshEntitiesException;
import org.semanticweb.owlapi.reasoner.FreshEntityPolicy;
import org.semanticweb.owlapi.reasoner.InconsistentOntologyException;
import org.semanticweb.owlapi.reasoner.IndividualNodeSetPolicy;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.NullReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;
import org.semanticweb.owlapi.reasoner.UnsupportedEntailmentTypeException;

/** What the documentation of OWLReasoner promises about changes, errors and limits of the logic. */
class ContractTest {
  private static final ElsatReasonerFactory EL = new ElsatReasonerFactory();
  private static final ElsatReasonerFactory DL = new ElsatReasonerFactory("dl");

  private static String parents(OWLReasoner reasoner, String name) {
    return spell(reasoner.getSuperClasses(named(name), true));
  }

  @Test
  void bufferedChangesWaitForFlush() {
    OWLOntology ontology = Ontologies.of("SubClassOf(:A :B)");
    OWLReasoner reasoner = EL.createReasoner(ontology);
    remove(ontology, "SubClassOf(:A :B)");
    add(ontology, "SubClassOf(:A :C) SubClassOf(:A :D)");
    remove(ontology, "SubClassOf(:A :D)");
    assertEquals("B", parents(reasoner, "A"));
    assertEquals(4, reasoner.getPendingChanges().size());
    assertEquals(axioms("SubClassOf(:A :C)"), reasoner.getPendingAxiomAdditions());
    assertEquals(axioms("SubClassOf(:A :B)"), reasoner.getPendingAxiomRemovals());
    assertTrue(reasoner.isPrecomputed(InferenceType.CLASS_HIERARCHY));
    reasoner.flush();
    assertFalse(reasoner.isPrecomputed(InferenceType.CLASS_HIERARCHY));
    assertEquals(List.of(), reasoner.getPendingChanges());
    assertEquals("C", parents(reasoner, "A"));
    assertEquals("C", spell(reasoner.getSubClasses(FACTORY.getOWLThing(), true)));
  }

  @Test
  void axiomsStayUntilTheirLastCopyGoes() throws OWLOntologyCreationException {
    String annotated = "SubClassOf(Annotation(rdfs:comment \"x\") :A :B)";
    OWLOntology root = Ontologies.of("SubClassOf(:A :B)", annotated);
    OWLOntologyManager manager = root.getOWLOntologyManager();
    IRI iri = IRI.create("urn:imported");
    OWLOntology imported = manager.createOntology(axioms(annotated + "SubClassOf(:B :C)"), iri);
    OWLReasoner reasoner = EL.createNonBufferingReasoner(root);
    assertEquals("owl:Thing", parents(reasoner, "B"));
    manager.applyChange(new AddImport(root, FACTORY.getOWLImportsDeclaration(iri)));
    assertEquals("C", parents(reasoner, "B"));
    for (String copy : List.of("SubClassOf(:A :B)", annotated)) {
      remove(root, copy);
      assertEquals(List.of(), reasoner.getPendingChanges());
      assertEquals("B", parents(reasoner, "A"));
    }
    add(imported, "SubClassOf(:A :D)");
    assertEquals("B D", parents(reasoner, "A"));
    manager.applyChange(new RemoveImport(root, FACTORY.getOWLImportsDeclaration(iri)));
    assertEquals("owl:Thing", parents(reasoner, "A"));
  }

  @Test
  void inconsistencyIsThrownUntilItIsMended() {
    OWLOntology ontology = Ontologies.of("ClassAssertion(:A :a) SubClassOf(:A owl:Nothing)");
    OWLReasoner reasoner = EL.createNonBufferingReasoner(ontology);
    assertFalse(reasoner.isConsistent());
    assertTrue(reasoner.isEntailed(axiom("SubClassOf(:X :Y)")));
    assertThrows(InconsistentOntologyException.class, reasoner::getUnsatisfiableClasses);
    assertThrows(InconsistentOntologyException.class,
        () -> reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY));
    remove(ontology, "ClassAssertion(:A :a)");
    assertEquals("A=owl:Nothing", spell(reasoner.getUnsatisfiableClasses()));
  }

  @Test
  void freshEntitiesFollowThePolicy() {
    OWLOntology ontology = Ontologies.of("SubClassOf(owl:Thing :T) SubClassOf(:A :B)");
    OWLReasoner allowing = EL.createReasoner(ontology);
    assertEquals("T=owl:Thing", parents(allowing, "X"));
    assertEquals("X", spell(allowing.getEquivalentClasses(named("X"))));
    assertEquals("owl:Nothing", spell(allowing.getSubClasses(named("X"), false)));
    assertEquals("T=owl:Thing", spell(allowing.getTypes(individual("x"), true)));
    assertEquals("x", spell(allowing.getSameIndividuals(individual("x"))));
    assertEquals("r", spell(allowing.getEquivalentObjectProperties(property("r"))));
    assertEquals("owl:topDataProperty",
        spell(allowing.getSuperDataProperties(dataProperty("d"), false)));
    OWLReasoner refusing = EL.createReasoner(ontology,
        new SimpleConfiguration(FreshEntityPolicy.DISALLOW, Long.MAX_VALUE));
    assertEquals("B", parents(refusing, "A"));
    assertEquals(List.of(named("X")), List.copyOf(assertThrows(FreshEntitiesException.class,
        () -> refusing.isEntailed(axiom("SubClassOf(:A :X)"))).getEntities()));
  }

  @Test
  void individualsAreGroupedByThePolicy() {
    OWLOntology ontology = Ontologies.of("SameIndividual(:a :b) ClassAssertion(:A :a)");
    assertEquals("a b", spell(EL.createReasoner(ontology).getInstances(named("A"), true)));
    OWLReasoner grouping = EL.createReasoner(ontology, new SimpleConfiguration(
        new NullReasonerProgressMonitor(), FreshEntityPolicy.ALLOW, Long.MAX_VALUE,
        IndividualNodeSetPolicy.BY_SAME_AS));
    assertEquals("a=b", spell(grouping.getInstances(named("A"), true)));
  }

  @Test
  void disjointPropertiesAreFoundThroughTheHierarchy() {
    OWLReasoner reasoner = DL.createReasoner(Ontologies.of(
        "DisjointObjectProperties(:r :s) SubObjectPropertyOf(:t :s) DisjointDataProperties(:d :e)",
        "EquivalentDataProperties(:e :f)"));
    assertEquals("owl:bottomObjectProperty s t",
        spell(reasoner.getDisjointObjectProperties(property("r"))));
    assertEquals("e=f owl:bottomDataProperty",
        spell(reasoner.getDisjointDataProperties(dataProperty("d"))));
  }

  @Test
  void questionsBeyondTheLogicThrow() {
    OWLOntology ontology = Ontologies.of("SubClassOf(:A :B) ObjectPropertyRange(:r :A)");
    OWLClassExpression only = expression("ObjectAllValuesFrom(:r :B)");
    OWLReasoner el = EL.createReasoner(ontology);
    assertThrows(ClassExpressionNotInProfileException.class, () -> el.getSubClasses(only, true));
    assertThrows(ClassExpressionNotInProfileException.class, () -> el.isSatisfiable(only));
    assertThrows(AxiomNotInProfileException.class,
        () -> el.isEntailed(axiom("SubClassOf(ObjectAllValuesFrom(:r :B) :A)")));
    assertThrows(UnsupportedEntailmentTypeException.class,
        () -> el.isEntailed(axiom("Declaration(Class(:A))")));
    assertThrows(UnsupportedOperationException.class, () -> el.getDisjointClasses(named("A")));
    assertThrows(UnsupportedOperationException.class,
        () -> el.getObjectPropertyRanges(property("r"), true));
    assertThrows(UnsupportedOperationException.class,
        () -> el.getInverseObjectProperties(property("r")));
    assertEquals("owl:Thing", spell(DL.createReasoner(ontology).getEquivalentClasses(only)));
    assertThrows(IllegalArgumentException.class, () -> new ElsatReasonerFactory("ql"));
  }

  @Test
  void gapsFollowTheEdits() {
    OWLOntology ontology = Ontologies.of("SubClassOf(:A :B)");
    ElsatReasoner reasoner = EL.createNonBufferingReasoner(ontology);
    assertEquals(List.of(), reasoner.getGaps());
    String beyond = "SubClassOf(:A ObjectUnionOf(:B :C)) DLSafeRule("
        + "Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(:C Variable(:x))))";
    add(ontology, beyond);
    assertEquals(List.of("ObjectUnionOf on the superclass side (1 axiom)", "SWRL rules (1)"),
        reasoner.getGaps());
    remove(ontology, beyond);
    assertEquals(List.of(), reasoner.getGaps());
  }

  /** Each line's last axiom follows from the others, and not without the first. */
  @Test
  void everyConstructKeepsItsMeaning() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/constructs.txt"));
    assertTrue(lines.size() > 30);
    for (String line : lines) {
      String[] parts = line.split(" \\| ");
      OWLAxiom goal = axiom(parts[parts.length - 1]);
      OWLOntology ontology = Ontologies.of(Arrays.copyOf(parts, parts.length - 1));
      OWLReasoner reasoner = DL.createNonBufferingReasoner(ontology);
      assertTrue(reasoner.isConsistent() && reasoner.isEntailed(goal), line);
      remove(ontology, parts[0]);
      assertFalse(reasoner.isEntailed(goal), line);
      reasoner.dispose();
    }
  }
}
