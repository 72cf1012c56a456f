package elsat.owlapi;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.FreshEntitiesException;
import org.semanticweb.owlapi.reasoner.FreshEntityPolicy;
import org.semanticweb.owlapi.reasoner.InconsistentOntologyException;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a native session in step with an ontology, and asks it in terms of the OWL API's objects.
 * Each call of the reasoner is one {@link #call}, and the other members are for use inside one.
 */
final class Session {
  private static final Logger LOGGER = LoggerFactory.getLogger(ElsatReasoner.class);
  private static final String RULES = "SWRL rules";

  private final String logic;
  private final OWLOntology root;
  private final ReasonerAxioms axioms;
  private final boolean buffering;
  private final boolean allowsFresh;
  private final Worker worker;
  private final Set<InferenceType> computed = EnumSet.noneOf(InferenceType.class);
  private Glossary glossary = new Glossary();
  private Boolean consistent;
  private boolean hasNewRules;

  Session(String logic, int threads, OWLOntology root, ReasonerAxioms axioms, BufferingMode mode,
      OWLReasonerConfiguration configuration) {
    this.logic = logic;
    this.root = root;
    this.axioms = axioms;
    this.buffering = mode == BufferingMode.BUFFERING;
    this.allowsFresh = configuration.getFreshEntityPolicy() == FreshEntityPolicy.ALLOW;
    this.worker = new Worker(logic, threads, configuration, this::forgetAnswers);
    OWLDataFactory factory = root.getOWLOntologyManager().getOWLDataFactory();
    worker.runHere(session -> glossary.send(session, List.of(
        factory.getOWLThing(), factory.getOWLNothing(),
        factory.getOWLTopObjectProperty(), factory.getOWLBottomObjectProperty(),
        factory.getOWLTopDataProperty(), factory.getOWLBottomDataProperty())));
  }

  private void forgetAnswers() {
    computed.clear();
    consistent = null;
  }

  void interrupt() {
    worker.interrupt();
  }

  void dispose() {
    worker.shutDown();
    synchronized (this) {
      worker.release();
      glossary = new Glossary();
    }
  }

  /** Takes in the changes, checks the objects for fresh entities, and then asks. */
  synchronized <T> T call(Collection<? extends OWLObject> about, Supplier<T> question) {
    worker.begin();
    if (!buffering) {
      axioms.flush();
    }
    if (!allowsFresh) {
      refuseFreshEntities(about);
    }
    if (!axioms.isSent()) {
      worker.run(ReasonerProgressMonitor.LOADING, session -> {
        axioms.send((added, removed) -> edit(session, added, removed));
        return null;
      });
    }
    if (consistent == null) {
      consistent = worker.run("Checking consistency", Native::isConsistent);
      warnOfGaps();
    }
    return question.get();
  }

  /** The same for a question that makes no sense of an inconsistent ontology. */
  <T> T ask(Supplier<T> question, OWLObject... about) {
    return call(List.of(about), () -> {
      if (!consistent) {
        throw new InconsistentOntologyException();
      }
      return question.get();
    });
  }

  private void refuseFreshEntities(Collection<? extends OWLObject> about) {
    Set<OWLEntity> fresh = about.stream().flatMap(object -> object.getSignature().stream())
        .filter(entity -> !entity.isBuiltIn())
        .filter(entity -> !root.containsEntityInSignature(entity, Imports.INCLUDED))
        .collect(Collectors.toSet());
    if (!fresh.isEmpty()) {
      throw new FreshEntitiesException(fresh);
    }
  }

  private void edit(long session, Collection<OWLAxiom> added, Collection<OWLAxiom> removed) {
    List<OWLAxiom> coming = withoutRules(added);
    Native.edit(session, glossary.send(session, coming),
        glossary.send(session, withoutRules(removed)));
    hasNewRules |= coming.size() < added.size();
    forgetAnswers();
  }

  private static List<OWLAxiom> withoutRules(Collection<OWLAxiom> all) {
    List<OWLAxiom> kept = new ArrayList<>(all);
    kept.removeIf(axiom -> axiom.getAxiomType() == AxiomType.SWRL_RULE);
    return kept;
  }

  private void warnOfGaps() {
    List<String> gaps = nativeGaps(true);
    if (hasNewRules) {
      gaps.add(RULES);
      hasNewRules = false;
    }
    if (!gaps.isEmpty()) {
      LOGGER.warn("Consequences may be missed, since this is beyond elsat's logic {}: {}", logic,
          String.join("; ", gaps));
    }
  }

  private List<String> nativeGaps(boolean onlyNew) {
    byte[] lines = run(session -> Native.gaps(session, onlyNew));
    return new String(lines, StandardCharsets.UTF_8).lines()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  List<String> gaps() {
    List<String> gaps = nativeGaps(false);
    long rules = axioms.countRules();
    if (rules > 0) {
      gaps.add(RULES + " (" + rules + ")");
    }
    return gaps;
  }

  boolean isConsistent() {
    return consistent;
  }

  synchronized boolean isPrecomputed(InferenceType type) {
    if (!buffering) {
      axioms.flush();
    }
    return axioms.isSent() && computed.contains(type);
  }

  /**
   * Protégé precomputes all of these after each edit. In el, what concerns properties would cost
   * far more than the edit, and is quick enough to wait until it is asked for.
   */
  Set<InferenceType> precomputable() {
    Set<InferenceType> types =
        EnumSet.of(InferenceType.CLASS_HIERARCHY, InferenceType.CLASS_ASSERTIONS);
    if (!"el".equals(logic)) {
      types.addAll(List.of(
          InferenceType.OBJECT_PROPERTY_HIERARCHY, InferenceType.DATA_PROPERTY_HIERARCHY,
          InferenceType.OBJECT_PROPERTY_ASSERTIONS, InferenceType.DATA_PROPERTY_ASSERTIONS));
    }
    return types;
  }

  void precompute(InferenceType type) {
    if (computed.contains(type)) {
      return;
    }
    switch (type) {
      case CLASS_HIERARCHY:
        perform(ReasonerProgressMonitor.CLASSIFYING, Native::classify);
        break;
      case CLASS_ASSERTIONS:
        precompute(InferenceType.CLASS_HIERARCHY);
        perform(ReasonerProgressMonitor.REALIZING, Native::realize);
        break;
      case OBJECT_PROPERTY_HIERARCHY:
      case DATA_PROPERTY_HIERARCHY:
        boolean data = type == InferenceType.DATA_PROPERTY_HIERARCHY;
        perform("Classifying properties", session -> Native.classifyProperties(session, data));
        break;
      default:
        perform("Relating individuals", Native::relate);
    }
    computed.add(type);
  }

  private void perform(String name, LongConsumer work) {
    worker.run(name, session -> {
      work.accept(session);
      return null;
    });
  }

  private <T> T run(LongFunction<T> work) {
    return worker.run(null, work);
  }

  boolean covers(OWLClassExpression expression, boolean positive) {
    return !expression.isAnonymous()
        || run(session -> Native.covers(session, glossary.send(session, expression), positive));
  }

  int[] decide(Collection<? extends OWLAxiom> asked) {
    return run(session -> Native.decide(session, glossary.send(session, asked)));
  }

  /** The members of the nodes around an expression, or null if that is beyond the logic. */
  <T extends OWLObject> List<Set<T>> relatives(OWLObject expression, int direction, boolean direct,
      Class<T> type) {
    int[] nodes = null;
    if (type == OWLClass.class) {
      precompute(InferenceType.CLASS_HIERARCHY);
      Integer handle = glossary.handleOf(expression);
      if (handle != null) {
        nodes = worker.runHere(session -> Native.lookUp(session, handle, direction, direct));
      }
    } else {
      precompute(type == OWLDataProperty.class ? InferenceType.DATA_PROPERTY_HIERARCHY
          : InferenceType.OBJECT_PROPERTY_HIERARCHY);
    }
    if (nodes == null) {
      nodes = run(session ->
          Native.relatives(session, glossary.send(session, expression), direction, direct));
    }
    return nodes == null ? null : glossary.nodes(nodes, type);
  }

  List<Set<OWLClass>> types(OWLNamedIndividual individual, boolean direct) {
    precompute(InferenceType.CLASS_ASSERTIONS);
    int[] nodes = run(session -> Native.types(session, glossary.send(session, individual), direct));
    return glossary.nodes(nodes, OWLClass.class);
  }

  Set<OWLNamedIndividual> instances(OWLClassExpression expression, boolean direct) {
    precompute(InferenceType.CLASS_ASSERTIONS);
    int[] found =
        run(session -> Native.instances(session, glossary.send(session, expression), direct));
    return glossary.objects(found, OWLNamedIndividual.class);
  }

  <T> Set<T> values(OWLNamedIndividual individual, OWLPropertyExpression property, Class<T> type) {
    precompute(property.isDataPropertyExpression() ? InferenceType.DATA_PROPERTY_ASSERTIONS
        : InferenceType.OBJECT_PROPERTY_ASSERTIONS);
    int[] found = run(session -> Native.values(
        session, glossary.send(session, individual), glossary.send(session, property)));
    return glossary.objects(found, type);
  }
}
