package elsat.owlapi;

import static elsat.owlapi.Ontologies.FACTORY;
import static elsat.owlapi.Ontologies.add;
import static elsat.owlapi.Ontologies.expression;
import static elsat.owlapi.Ontologies.remove;
import static elsat.owlapi.Ontologies.spell;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/**
 * Edits seeded random ontologies, and after each edit sets all answers against their definitions
 * in the OWL API's documentation, with HermiT deciding only what is entailed.
 */
class AgreementTest {
  private static final int SEEDS =
      Integer.parseInt(System.getenv().getOrDefault("ELSAT_SEEDS", "1"));
  private static final String[] EL = {
    "SubClassOf(C C)", "SubClassOf(C E)", "SubClassOf(E C)", "EquivalentClasses(C E)",
    "SubClassOf(C C)", "DisjointClasses(C E)", "SubObjectPropertyOf(R R)", "ClassAssertion(E I)",
    "ObjectPropertyDomain(R C)", "ObjectPropertyRange(R C)", "ObjectPropertyAssertion(R I I)",
    "SameIndividual(I I)", "SubDataPropertyOf(D D)", "DataPropertyDomain(D C)",
    "DataPropertyAssertion(D I \"1\"^^xsd:integer)"};
  private static final String[] BEYOND = {
    "SubClassOf(C ObjectUnionOf(C E))", "SubClassOf(ObjectComplementOf(C) E)",
    "SubClassOf(C ObjectAllValuesFrom(R C))", "InverseObjectProperties(R R)",
    "FunctionalObjectProperty(R)"};

  private Random random;
  private OWLReasoner ours;
  private OWLReasoner peer;

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String fill(String pattern) {
    return Pattern.compile("\\b[CERDI]\\b").matcher(pattern).replaceAll(
        found -> !"E".equals(found.group()) ? ":" + found.group() + random.nextInt(4)
            : fill(pick("C", "ObjectIntersectionOf(C C)", "ObjectSomeValuesFrom(R C)")));
  }

  @Test
  void elAgrees() {
    edit("el");
  }

  @Test
  void dlAgrees() {
    edit("dl");
  }

  private void edit(String logic) {
    int consistent = 0;
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      random = new Random(seed);
      OWLOntology ontology = Ontologies.of();
      ours = new ElsatReasonerFactory(logic, 1 + seed % 2).createNonBufferingReasoner(ontology);
      List<String> texts = new ArrayList<>();
      for (int step = 0; step < 4; step++) {
        if (step > 0) {
          remove(ontology, texts.remove(random.nextInt(texts.size())));
        }
        for (int count = 0; count < 4; count++) {
          texts.add(fill(pick("dl".equals(logic) && count == 0 ? BEYOND : EL)));
          add(ontology, texts.get(texts.size() - 1));
        }
        peer = new org.semanticweb.HermiT.ReasonerFactory().createReasoner(ontology);
        try {
          assertEquals(peer.isConsistent(), ours.isConsistent());
          if (peer.isConsistent()) {
            compareClasses(ontology, "dl".equals(logic));
            compareProperties(ontology, "dl".equals(logic));
            compareIndividuals(ontology);
            consistent++;
          }
        } catch (AssertionError error) {
          throw new AssertionError("seed " + seed + ": " + ontology.getAxioms(), error);
        }
      }
      ours.dispose();
    }
    assertTrue(consistent > 8);
  }

  private static <T> Set<T> those(Collection<? extends T> all, Predicate<T> test) {
    return all.stream().filter(test).collect(Collectors.toSet());
  }

  /** Those strictly over the one, or the lowest of them. */
  private static <T, N extends T> Set<N> over(T one, Set<N> names, BiPredicate<T, T> under,
      boolean direct) {
    BiPredicate<T, T> strictly = (a, b) -> under.test(a, b) && !under.test(b, a);
    Set<N> all = those(names, name -> strictly.test(one, name));
    return those(all, name -> !direct || all.stream().noneMatch(low -> strictly.test(low, name)));
  }

  private <T> BiPredicate<T, T> by(BiFunction<T, T, OWLAxiom> inclusion) {
    Map<OWLAxiom, Boolean> known = new HashMap<>();
    return (a, b) -> known.computeIfAbsent(inclusion.apply(a, b), peer::isEntailed);
  }

  private static <T, N extends OWLObject> void assertOrder(T one, Set<N> names,
      BiPredicate<T, T> under, Function<N, T> up, Node<N> same,
      Function<Boolean, NodeSet<N>> above, Function<Boolean, NodeSet<N>> below) {
    Set<T> all = names.stream().map(up).collect(Collectors.toSet());
    assertEquals(those(all, name -> under.test(one, name) && under.test(name, one)),
        same.getEntities(), "at " + one);
    for (boolean direct : List.of(true, false)) {
      assertEquals(over(one, all, under, direct), above.apply(direct).getFlattened(),
          "over " + one);
      assertEquals(over(one, all, (T a, T b) -> under.test(b, a), direct),
          below.apply(direct).getFlattened(), "under " + one);
    }
  }

  private void compareClasses(OWLOntology ontology, boolean dl) {
    Set<OWLClass> names = new HashSet<>(ontology.getClassesInSignature());
    names.addAll(List.of(FACTORY.getOWLThing(), FACTORY.getOWLNothing()));
    BiPredicate<OWLClassExpression, OWLClassExpression> under = by(FACTORY::getOWLSubClassOfAxiom);
    List<OWLClassExpression> asked = new ArrayList<>(names);
    asked.add(expression(fill("ObjectIntersectionOf(C ObjectSomeValuesFrom(R C))")));
    for (OWLClassExpression one : asked) {
      assertEquals(peer.isSatisfiable(one), ours.isSatisfiable(one));
      assertOrder(one, names, under, name -> name, ours.getEquivalentClasses(one),
          direct -> ours.getSuperClasses(one, direct), direct -> ours.getSubClasses(one, direct));
      for (boolean direct : List.of(true, false)) {
        Set<OWLClass> lower = over(one, names, (a, b) -> under.test(b, a), false);
        assertEquals(those(ontology.getIndividualsInSignature(), member -> isIn(member, one)
            && !(direct && lower.stream().anyMatch(low -> isIn(member, low)))),
            ours.getInstances(one, direct).getFlattened(), "in " + one);
      }
      if (dl) {
        assertEquals(those(names, name -> under.test(name, one.getObjectComplementOf())),
            ours.getDisjointClasses(one).getFlattened());
      }
    }
    for (OWLObjectProperty role : ontology.getObjectPropertiesInSignature()) {
      assertEquals(those(names, name -> peer.isEntailed(
          FACTORY.getOWLObjectPropertyDomainAxiom(role, name))),
          ours.getObjectPropertyDomains(role, false).getFlattened());
      if (dl) {
        assertEquals(those(names, name -> peer.isEntailed(
            FACTORY.getOWLObjectPropertyRangeAxiom(role, name))),
            ours.getObjectPropertyRanges(role, false).getFlattened());
      }
    }
  }

  private boolean isIn(OWLIndividual member, OWLClassExpression expression) {
    return peer.isEntailed(FACTORY.getOWLSubClassOfAxiom(
        FACTORY.getOWLObjectOneOf(member), expression));
  }

  private void compareProperties(OWLOntology ontology, boolean dl) {
    Set<OWLObjectPropertyExpression> roles = new HashSet<>(
        List.of(FACTORY.getOWLTopObjectProperty(), FACTORY.getOWLBottomObjectProperty()));
    for (OWLObjectProperty role : ontology.getObjectPropertiesInSignature()) {
      roles.addAll(dl ? List.of(role, role.getInverseProperty()) : List.of(role));
    }
    BiPredicate<OWLObjectPropertyExpression, OWLObjectPropertyExpression> under =
        by(FACTORY::getOWLSubObjectPropertyOfAxiom);
    for (OWLObjectPropertyExpression one : roles) {
      assertOrder(one, roles, under, name -> name, ours.getEquivalentObjectProperties(one),
          direct -> ours.getSuperObjectProperties(one, direct),
          direct -> ours.getSubObjectProperties(one, direct));
    }
    for (OWLDataProperty one : ontology.getDataPropertiesInSignature()) {
      assertEquals(spell(peer.getSuperDataProperties(one, true)),
          spell(ours.getSuperDataProperties(one, true)));
      assertEquals(spell(peer.getSubDataProperties(one, false)),
          spell(ours.getSubDataProperties(one, false)));
      assertEquals(spell(peer.getDataPropertyDomains(one, false)),
          spell(ours.getDataPropertyDomains(one, false)));
    }
  }

  private void compareIndividuals(OWLOntology ontology) {
    Set<OWLNamedIndividual> all = ontology.getIndividualsInSignature();
    for (OWLNamedIndividual one : all) {
      assertEquals(spell(peer.getTypes(one, true)), spell(ours.getTypes(one, true)));
      assertEquals(spell(peer.getTypes(one, false)), spell(ours.getTypes(one, false)));
      assertEquals(those(all, other -> isIn(one, FACTORY.getOWLObjectOneOf(other))),
          ours.getSameIndividuals(one).getEntities());
      assertEquals(
          those(all, other -> isIn(one, FACTORY.getOWLObjectOneOf(other).getObjectComplementOf())),
          ours.getDifferentIndividuals(one).getFlattened());
      for (OWLObjectProperty role : ontology.getObjectPropertiesInSignature()) {
        assertEquals(those(all, other -> isIn(one, FACTORY.getOWLObjectHasValue(role, other))),
            ours.getObjectPropertyValues(one, role).getFlattened());
        assertEquals(those(all, other -> isIn(other, FACTORY.getOWLObjectHasValue(role, one))),
            ours.getObjectPropertyValues(one, role.getInverseProperty()).getFlattened());
      }
      for (OWLDataProperty data : ontology.getDataPropertiesInSignature()) {
        assertEquals(those(List.of(FACTORY.getOWLLiteral(1)),
            value -> isIn(one, FACTORY.getOWLDataHasValue(data, value))),
            ours.getDataPropertyValues(one, data));
      }
    }
  }
}
