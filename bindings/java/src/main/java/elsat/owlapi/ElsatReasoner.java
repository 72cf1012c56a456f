package elsat.owlapi;

import static elsat.owlapi.Native.ABOVE;
import static elsat.owlapi.Native.BELOW;

import java.util.Arrays;
import java.util.List;
import java.util.ResourceBundle;
import java.util.Set;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDataPropertyExpression;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.FreshEntityPolicy;
import org.semanticweb.owlapi.reasoner.IndividualNodeSetPolicy;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.UnsupportedEntailmentTypeException;
import org.semanticweb.owlapi.reasoner.impl.OWLNamedIndividualNode;
import org.semanticweb.owlapi.util.Version;

/**
 * An OWLReasoner whose reasoning is native. {@link ElsatReasonerFactory} makes one. Its methods may
 * be called from several threads, and take turns.
 */
public final class ElsatReasoner implements OWLReasoner {
  static final String NAME = "elsat";

  private final OWLOntology root;
  private final OWLOntologyManager manager;
  private final OWLDataFactory factory;
  private final BufferingMode mode;
  private final OWLReasonerConfiguration configuration;
  private final ReasonerAxioms axioms;
  private final Session session;
  private final Questions questions;

  ElsatReasoner(String logic, int threads, OWLOntology root, BufferingMode mode,
      OWLReasonerConfiguration configuration) {
    this.root = root;
    this.manager = root.getOWLOntologyManager();
    this.factory = manager.getOWLDataFactory();
    this.mode = mode;
    this.configuration = configuration;
    axioms = new ReasonerAxioms(root);
    session = new Session(logic, threads, root, axioms, mode, configuration);
    questions = new Questions(session, factory, logic, configuration.getIndividualNodeSetPolicy());
    manager.addOntologyChangeListener(axioms);
  }

  /**
   * The kinds of axioms that are beyond the logic, in words. All that is derived holds in any case,
   * and if there are none, nothing is missed.
   */
  public List<String> getGaps() {
    return session.call(List.of(), session::gaps);
  }

  @Override
  public String getReasonerName() {
    return NAME;
  }

  @Override
  public Version getReasonerVersion() {
    int[] parts = Arrays.stream(ResourceBundle.getBundle("elsat.owlapi.build").getString("version")
        .split("\\.")).mapToInt(Integer::parseInt).toArray();
    return new Version(parts[0], parts[1], parts[2], 0);
  }

  @Override
  public OWLOntology getRootOntology() {
    return root;
  }

  @Override
  public BufferingMode getBufferingMode() {
    return mode;
  }

  @Override
  public long getTimeOut() {
    return configuration.getTimeOut();
  }

  @Override
  public FreshEntityPolicy getFreshEntityPolicy() {
    return configuration.getFreshEntityPolicy();
  }

  @Override
  public IndividualNodeSetPolicy getIndividualNodeSetPolicy() {
    return configuration.getIndividualNodeSetPolicy();
  }

  @Override
  public void flush() {
    axioms.flush();
  }

  @Override
  public List<OWLOntologyChange> getPendingChanges() {
    return mode == BufferingMode.BUFFERING ? axioms.pendingChanges() : List.of();
  }

  @Override
  public Set<OWLAxiom> getPendingAxiomAdditions() {
    return mode == BufferingMode.BUFFERING ? axioms.pendingDifference().added : Set.of();
  }

  @Override
  public Set<OWLAxiom> getPendingAxiomRemovals() {
    return mode == BufferingMode.BUFFERING ? axioms.pendingDifference().removed : Set.of();
  }

  @Override
  public void interrupt() {
    session.interrupt();
  }

  @Override
  public void dispose() {
    manager.removeOntologyChangeListener(axioms);
    session.dispose();
  }

  @Override
  public void precomputeInferences(InferenceType... types) {
    session.ask(() -> {
      Arrays.stream(types).filter(session.precomputable()::contains).forEach(session::precompute);
      return null;
    });
  }

  @Override
  public boolean isPrecomputed(InferenceType type) {
    return session.isPrecomputed(type);
  }

  @Override
  public Set<InferenceType> getPrecomputableInferenceTypes() {
    return session.precomputable();
  }

  @Override
  public boolean isConsistent() {
    return session.call(List.of(), session::isConsistent);
  }

  @Override
  public boolean isSatisfiable(OWLClassExpression expression) {
    return session.ask(() -> {
      if (!expression.isAnonymous() && session.isPrecomputed(InferenceType.CLASS_HIERARCHY)) {
        return !questions.classNode(expression).isBottomNode();
      }
      return !questions.areEntailed(List.of(factory.getOWLSubClassOfAxiom(
          questions.covered(expression, true), factory.getOWLNothing())));
    }, expression);
  }

  @Override
  public boolean isEntailmentCheckingSupported(AxiomType<?> type) {
    return type.isLogical() && type != AxiomType.SWRL_RULE;
  }

  @Override
  public boolean isEntailed(OWLAxiom axiom) {
    return isEntailed(Set.of(axiom));
  }

  @Override
  public boolean isEntailed(Set<? extends OWLAxiom> asked) {
    for (OWLAxiom axiom : asked) {
      if (!isEntailmentCheckingSupported(axiom.getAxiomType())) {
        throw new UnsupportedEntailmentTypeException(axiom);
      }
    }
    return session.call(asked, () -> !session.isConsistent() || questions.areEntailed(asked));
  }

  @Override
  public Node<OWLClass> getUnsatisfiableClasses() {
    return getBottomClassNode();
  }

  @Override
  public Node<OWLClass> getTopClassNode() {
    return getEquivalentClasses(factory.getOWLThing());
  }

  @Override
  public Node<OWLClass> getBottomClassNode() {
    return getEquivalentClasses(factory.getOWLNothing());
  }

  @Override
  public NodeSet<OWLClass> getSubClasses(OWLClassExpression ce, boolean direct) {
    return session.ask(() -> questions.classes(questions.covered(ce), BELOW, direct), ce);
  }

  @Override
  public NodeSet<OWLClass> getSuperClasses(OWLClassExpression ce, boolean direct) {
    return session.ask(() -> questions.classes(questions.covered(ce), ABOVE, direct), ce);
  }

  @Override
  public Node<OWLClass> getEquivalentClasses(OWLClassExpression ce) {
    return session.ask(() -> questions.classNode(questions.covered(ce)), ce);
  }

  @Override
  public NodeSet<OWLClass> getDisjointClasses(OWLClassExpression ce) {
    return session.ask(() -> questions.classesFrom(ce.getObjectComplementOf(), BELOW, false), ce);
  }

  @Override
  public Node<OWLObjectPropertyExpression> getTopObjectPropertyNode() {
    return getEquivalentObjectProperties(factory.getOWLTopObjectProperty());
  }

  @Override
  public Node<OWLObjectPropertyExpression> getBottomObjectPropertyNode() {
    return getEquivalentObjectProperties(factory.getOWLBottomObjectProperty());
  }

  @Override
  public NodeSet<OWLObjectPropertyExpression> getSubObjectProperties(
      OWLObjectPropertyExpression pe, boolean direct) {
    return session.ask(() -> questions.objectProperties(pe, BELOW, direct), pe);
  }

  @Override
  public NodeSet<OWLObjectPropertyExpression> getSuperObjectProperties(
      OWLObjectPropertyExpression pe, boolean direct) {
    return session.ask(() -> questions.objectProperties(pe, ABOVE, direct), pe);
  }

  @Override
  public Node<OWLObjectPropertyExpression> getEquivalentObjectProperties(
      OWLObjectPropertyExpression pe) {
    return session.ask(() -> questions.objectPropertyNode(pe), pe);
  }

  @Override
  public NodeSet<OWLObjectPropertyExpression> getDisjointObjectProperties(
      OWLObjectPropertyExpression pe) {
    return session.ask(() -> questions.disjointProperties(pe), pe);
  }

  @Override
  public Node<OWLObjectPropertyExpression> getInverseObjectProperties(
      OWLObjectPropertyExpression pe) {
    return getEquivalentObjectProperties(pe.getInverseProperty());
  }

  @Override
  public NodeSet<OWLClass> getObjectPropertyDomains(OWLObjectPropertyExpression pe,
      boolean direct) {
    OWLClassExpression havers =
        factory.getOWLObjectSomeValuesFrom(Questions.simplified(pe), factory.getOWLThing());
    return session.ask(() -> questions.classesFrom(havers, ABOVE, direct), pe);
  }

  @Override
  public NodeSet<OWLClass> getObjectPropertyRanges(OWLObjectPropertyExpression pe, boolean direct) {
    return getObjectPropertyDomains(pe.getInverseProperty(), direct);
  }

  @Override
  public Node<OWLDataProperty> getTopDataPropertyNode() {
    return getEquivalentDataProperties(factory.getOWLTopDataProperty());
  }

  @Override
  public Node<OWLDataProperty> getBottomDataPropertyNode() {
    return getEquivalentDataProperties(factory.getOWLBottomDataProperty());
  }

  @Override
  public NodeSet<OWLDataProperty> getSubDataProperties(OWLDataProperty pe, boolean direct) {
    return session.ask(() -> questions.dataProperties(pe, BELOW, direct), pe);
  }

  @Override
  public NodeSet<OWLDataProperty> getSuperDataProperties(OWLDataProperty pe, boolean direct) {
    return session.ask(() -> questions.dataProperties(pe, ABOVE, direct), pe);
  }

  @Override
  public Node<OWLDataProperty> getEquivalentDataProperties(OWLDataProperty pe) {
    return session.ask(() -> questions.dataPropertyNode(pe), pe);
  }

  @Override
  public NodeSet<OWLDataProperty> getDisjointDataProperties(OWLDataPropertyExpression pe) {
    return session.ask(() -> questions.disjointProperties(pe.asOWLDataProperty()), pe);
  }

  @Override
  public NodeSet<OWLClass> getDataPropertyDomains(OWLDataProperty pe, boolean direct) {
    OWLClassExpression havers = pe.isTopEntity() ? factory.getOWLThing()
        : factory.getOWLDataSomeValuesFrom(pe, factory.getTopDatatype());
    return session.ask(() -> questions.classesFrom(havers, ABOVE, direct), pe);
  }

  @Override
  public NodeSet<OWLClass> getTypes(OWLNamedIndividual individual, boolean direct) {
    return session.ask(() -> questions.types(individual, direct), individual);
  }

  @Override
  public NodeSet<OWLNamedIndividual> getInstances(OWLClassExpression ce, boolean direct) {
    return session.ask(() -> questions.grouped(
        session.instances(direct ? questions.covered(ce) : questions.covered(ce, false), direct)),
        ce);
  }

  @Override
  public NodeSet<OWLNamedIndividual> getObjectPropertyValues(OWLNamedIndividual individual,
      OWLObjectPropertyExpression pe) {
    return session.ask(() -> questions.grouped(
        session.values(individual, Questions.simplified(pe), OWLNamedIndividual.class)),
        individual, pe);
  }

  @Override
  public Set<OWLLiteral> getDataPropertyValues(OWLNamedIndividual individual, OWLDataProperty pe) {
    if (pe.isTopEntity()) {
      throw new UnsupportedOperationException("the top data property has all values");
    }
    return session.ask(() -> session.values(individual, pe, OWLLiteral.class), individual, pe);
  }

  @Override
  public Node<OWLNamedIndividual> getSameIndividuals(OWLNamedIndividual individual) {
    return session.ask(() -> new OWLNamedIndividualNode(questions.same(individual)), individual);
  }

  @Override
  public NodeSet<OWLNamedIndividual> getDifferentIndividuals(OWLNamedIndividual individual) {
    return session.ask(() -> questions.different(individual), individual);
  }
}
