package elsat.owlapi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.OWLOntologyChangeListener;

/**
 * The logical axioms and declarations of an imports closure as of the last flush, and the changes
 * since. A flush costs what the changes do, unless the imports have changed. No member waits for
 * reasoning, and the listener takes no lock, since its caller may hold that of the ontology.
 */
final class ReasonerAxioms implements OWLOntologyChangeListener {
  /** Axioms to add and to remove. */
  static final class Difference {
    final Set<OWLAxiom> added = new LinkedHashSet<>();
    final Set<OWLAxiom> removed = new LinkedHashSet<>();

    boolean isEmpty() {
      return added.isEmpty() && removed.isEmpty();
    }

    void append(Difference later) {
      later.added.stream().filter(axiom -> !removed.remove(axiom)).forEach(added::add);
      later.removed.stream().filter(axiom -> !added.remove(axiom)).forEach(removed::add);
    }
  }

  private final OWLOntology root;
  private final Queue<OWLOntologyChange> pending = new ConcurrentLinkedQueue<>();
  private volatile List<OWLOntology> closure;
  /** As the ontologies gave them at first. Most reasoners never need them as a set. */
  private List<OWLAxiom> first;
  private Set<OWLAxiom> held;
  /** What the native session lacks; null while that is all. */
  private Difference unsent;

  ReasonerAxioms(OWLOntology root) {
    this.root = root;
    closure = new ArrayList<>(root.getImportsClosure());
    first = axiomsOf(closure);
  }

  private static boolean counts(AxiomType<?> type) {
    return type.isLogical() || type == AxiomType.DECLARATION;
  }

  private static List<OWLAxiom> axiomsOf(Collection<OWLOntology> ontologies) {
    List<OWLAxiom> axioms = new ArrayList<>();
    for (OWLOntology ontology : ontologies) {
      AxiomType.AXIOM_TYPES.stream().filter(ReasonerAxioms::counts)
          .forEach(type -> axioms.addAll(ontology.getAxioms(type)));
    }
    return ontologies.size() == 1 ? axioms : new ArrayList<>(new LinkedHashSet<>(axioms));
  }

  @Override
  public void ontologiesChanged(List<? extends OWLOntologyChange> changes) {
    changes.stream().filter(change -> closure.contains(change.getOntology())).forEach(pending::add);
  }

  List<OWLOntologyChange> pendingChanges() {
    return new ArrayList<>(pending);
  }

  synchronized Difference pendingDifference() {
    return differenceBy(pendingChanges(), root.getImportsClosure());
  }

  synchronized void flush() {
    List<OWLOntologyChange> changes = new ArrayList<>();
    while (!pending.isEmpty()) {
      changes.add(pending.remove());
    }
    Set<OWLOntology> now = root.getImportsClosure();
    Difference difference = differenceBy(changes, now);
    closure = new ArrayList<>(now);
    difference.added.forEach(axiom -> held.add(axiom));
    difference.removed.forEach(axiom -> held.remove(axiom));
    if (unsent != null) {
      unsent.append(difference);
    }
  }

  synchronized boolean isSent() {
    return unsent != null && unsent.isEmpty();
  }

  /** Hands over what is to be added and removed. If that fails, it is offered again. */
  synchronized void send(BiConsumer<Collection<OWLAxiom>, Collection<OWLAxiom>> receiver) {
    if (unsent == null) {
      receiver.accept(held == null ? first : held, List.of());
    } else {
      receiver.accept(unsent.added, unsent.removed);
    }
    unsent = new Difference();
  }

  private Difference differenceBy(List<OWLOntologyChange> changes, Set<OWLOntology> now) {
    Set<OWLAxiom> touched = new LinkedHashSet<>();
    for (OWLOntologyChange change : changes) {
      if (change.isAxiomChange() && counts(change.getAxiom().getAxiomType())) {
        touched.add(change.getAxiom());
      }
    }
    Set<OWLOntology> before = Collections.newSetFromMap(new IdentityHashMap<>());
    before.addAll(closure);
    if (now.size() != before.size() || !before.containsAll(now)) {
      touched.addAll(held());
      touched.addAll(axiomsOf(now));
    }
    Difference difference = new Difference();
    for (OWLAxiom axiom : touched) {
      boolean there = now.stream().anyMatch(ontology -> ontology.containsAxiom(axiom));
      if (there != held().contains(axiom)) {
        (there ? difference.added : difference.removed).add(axiom);
      }
    }
    return difference;
  }

  private Set<OWLAxiom> held() {
    if (held == null) {
      held = new HashSet<>(first);
      first = null;
    }
    return held;
  }

  synchronized long countRules() {
    return held().stream().filter(axiom -> axiom.isOfType(AxiomType.SWRL_RULE)).count();
  }
}
