package elsat.owlapi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.reasoner.AxiomNotInProfileException;
import org.semanticweb.owlapi.reasoner.ClassExpressionNotInProfileException;
import org.semanticweb.owlapi.reasoner.IndividualNodeSetPolicy;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.impl.DefaultNodeSet;
import org.semanticweb.owlapi.reasoner.impl.OWLClassNode;
import org.semanticweb.owlapi.reasoner.impl.OWLClassNodeSet;
import org.semanticweb.owlapi.reasoner.impl.OWLDataPropertyNodeSet;
import org.semanticweb.owlapi.reasoner.impl.OWLNamedIndividualNodeSet;
import org.semanticweb.owlapi.reasoner.impl.OWLObjectPropertyNodeSet;

/** Puts the OWL API's questions to a session, and its answers into nodes. For use in a call. */
final class Questions {
  private static final IRI EL = IRI.create("http://www.w3.org/ns/owl-profile/EL");
  private static final IRI DL = IRI.create("http://www.w3.org/ns/owl-profile/DL");

  private final Session session;
  private final OWLDataFactory factory;
  private final String logic;
  private final IndividualNodeSetPolicy policy;

  Questions(Session session, OWLDataFactory factory, String logic, IndividualNodeSetPolicy policy) {
    this.session = session;
    this.factory = factory;
    this.logic = logic;
    this.policy = policy;
  }

  private IRI profile() {
    return "el".equals(logic) ? EL : DL;
  }

  private UnsupportedOperationException beyond(OWLObject needed) {
    return new UnsupportedOperationException(
        "this question needs " + needed + ", which is beyond elsat's logic " + logic);
  }

  /** The expression, if the logic is complete where it is supposed, or else where it is sought. */
  OWLClassExpression covered(OWLClassExpression expression, boolean positive) {
    if (!session.covers(expression, positive)) {
      throw new ClassExpressionNotInProfileException(expression, profile());
    }
    return expression;
  }

  OWLClassExpression covered(OWLClassExpression expression) {
    return covered(covered(expression, true), false);
  }

  boolean areEntailed(Collection<? extends OWLAxiom> axioms) {
    List<OWLAxiom> asked = new ArrayList<>(axioms);
    int[] verdicts = session.decide(asked);
    OWLAxiom open = null;
    for (int at = 0; at < verdicts.length; at++) {
      if (verdicts[at] == Native.UNDECIDED) {
        open = asked.get(at);
      } else if (verdicts[at] != Native.ENTAILED) {
        return false;
      }
    }
    if (open != null) {
      throw new AxiomNotInProfileException(open, profile());
    }
    return true;
  }

  /** The candidates whose axioms follow. */
  private <T> List<T> those(Collection<T> candidates, Function<T, OWLAxiom> axiomOf) {
    List<T> all = new ArrayList<>(candidates);
    List<OWLAxiom> asked = all.stream().map(axiomOf).collect(Collectors.toList());
    int[] verdicts = session.decide(asked);
    List<T> found = new ArrayList<>();
    for (int at = 0; at < verdicts.length; at++) {
      if (verdicts[at] == Native.UNDECIDED) {
        throw beyond(asked.get(at));
      } else if (verdicts[at] == Native.ENTAILED) {
        found.add(all.get(at));
      }
    }
    return found;
  }

  private <T extends OWLObject> List<Set<T>> relatives(OWLObject expression, int direction,
      boolean direct, Class<T> type) {
    List<Set<T>> nodes = session.relatives(expression, direction, direct, type);
    if (nodes == null) {
      throw beyond(expression);
    }
    // A fresh name is in no node of the hierarchy.
    if (direction == Native.SAME && type.isInstance(expression)) {
      if (nodes.isEmpty()) {
        nodes.add(new HashSet<>());
      }
      nodes.get(0).add(type.cast(expression));
    }
    return nodes;
  }

  private static <T extends OWLObject> NodeSet<T> fill(DefaultNodeSet<T> set, List<Set<T>> nodes) {
    nodes.forEach(set::addSameEntities);
    return set;
  }

  NodeSet<OWLClass> classes(OWLClassExpression expression, int direction, boolean direct) {
    return fill(new OWLClassNodeSet(), relatives(expression, direction, direct, OWLClass.class));
  }

  Node<OWLClass> classNode(OWLClassExpression expression) {
    List<Set<OWLClass>> nodes = relatives(expression, Native.SAME, true, OWLClass.class);
    return nodes.isEmpty() ? new OWLClassNode() : new OWLClassNode(nodes.get(0));
  }

  /** The classes at the expression and those in that direction. If direct, the nearest of them. */
  NodeSet<OWLClass> classesFrom(OWLClassExpression expression, int direction, boolean direct) {
    List<Set<OWLClass>> nodes = relatives(expression, Native.SAME, true, OWLClass.class);
    if (!direct || nodes.isEmpty()) {
      nodes.addAll(relatives(expression, direction, direct, OWLClass.class));
    }
    return fill(new OWLClassNodeSet(), nodes);
  }

  /** The top and the bottom property are their own inverses. */
  static OWLObjectPropertyExpression simplified(OWLObjectPropertyExpression property) {
    return property.getNamedProperty().isBuiltIn() ? property.getNamedProperty() : property;
  }

  NodeSet<OWLObjectPropertyExpression> objectProperties(OWLObjectPropertyExpression property,
      int direction, boolean direct) {
    return fill(new OWLObjectPropertyNodeSet(),
        relatives(simplified(property), direction, direct, OWLObjectPropertyExpression.class));
  }

  Node<OWLObjectPropertyExpression> objectPropertyNode(OWLObjectPropertyExpression property) {
    return objectProperties(property, Native.SAME, true).iterator().next();
  }

  NodeSet<OWLDataProperty> dataProperties(OWLDataProperty property, int direction, boolean direct) {
    return fill(new OWLDataPropertyNodeSet(),
        relatives(property, direction, direct, OWLDataProperty.class));
  }

  Node<OWLDataProperty> dataPropertyNode(OWLDataProperty property) {
    return dataProperties(property, Native.SAME, true).iterator().next();
  }

  NodeSet<OWLObjectPropertyExpression> disjointProperties(OWLObjectPropertyExpression property) {
    return fill(new OWLObjectPropertyNodeSet(), disjoint(simplified(property),
        factory.getOWLBottomObjectProperty(), OWLObjectPropertyExpression.class,
        factory::getOWLDisjointObjectPropertiesAxiom));
  }

  NodeSet<OWLDataProperty> disjointProperties(OWLDataProperty property) {
    return fill(new OWLDataPropertyNodeSet(), disjoint(property,
        factory.getOWLBottomDataProperty(), OWLDataProperty.class,
        factory::getOWLDisjointDataPropertiesAxiom));
  }

  private <T extends OWLObject> List<Set<T>> disjoint(T property, T bottom, Class<T> type,
      Function<Set<T>, OWLAxiom> disjointness) {
    List<Set<T>> found = relatives(bottom, Native.SAME, true, type);
    List<Set<T>> others = relatives(bottom, Native.ABOVE, false, type);
    if (!found.get(0).contains(property)) {
      others.removeIf(node -> node.contains(property));
      others = those(others, node -> disjointness.apply(Set.of(property, node.iterator().next())));
    }
    found.addAll(others);
    return found;
  }

  NodeSet<OWLClass> types(OWLNamedIndividual individual, boolean direct) {
    return fill(new OWLClassNodeSet(), session.types(individual, direct));
  }

  Set<OWLNamedIndividual> same(OWLNamedIndividual individual) {
    Set<OWLNamedIndividual> same = session.instances(factory.getOWLObjectOneOf(individual), false);
    same.add(individual);
    return same;
  }

  NodeSet<OWLNamedIndividual> different(OWLNamedIndividual individual) {
    Set<OWLNamedIndividual> others = session.instances(factory.getOWLThing(), false);
    others.remove(individual);
    return grouped(
        those(others, other -> factory.getOWLDifferentIndividualsAxiom(individual, other)));
  }

  NodeSet<OWLNamedIndividual> grouped(Collection<OWLNamedIndividual> individuals) {
    OWLNamedIndividualNodeSet nodes = new OWLNamedIndividualNodeSet();
    Set<OWLNamedIndividual> placed = new HashSet<>();
    for (OWLNamedIndividual individual : individuals) {
      if (!placed.contains(individual)) {
        Set<OWLNamedIndividual> node =
            policy == IndividualNodeSetPolicy.BY_NAME ? Set.of(individual) : same(individual);
        placed.addAll(node);
        nodes.addSameEntities(node);
      }
    }
    return nodes;
  }
}
