package elsat.robot;

import elsat.owlapi.ElsatReasoner;
import elsat.owlapi.ElsatReasonerFactory;
import java.util.ArrayList;
import java.util.List;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/**
 * The reasoners of one command. ROBOT never disposes of them, and hides warnings unless it is
 * verbose, so this does the one and prints the other.
 */
final class OneRun implements OWLReasonerFactory, AutoCloseable {
  private final String logic;
  private final ElsatReasonerFactory factory;
  private final List<OWLReasoner> made = new ArrayList<>();

  OneRun(String logic) {
    this.logic = logic;
    this.factory = new ElsatReasonerFactory(logic);
  }

  private OWLReasoner watch(ElsatReasoner reasoner) {
    made.add(reasoner);
    List<String> gaps = reasoner.getGaps();
    if (!gaps.isEmpty()) {
      System.err.println("elsat: warning: consequences may be missed, since this is beyond " + logic
          + ": " + String.join("; ", gaps) + ("el".equals(logic) ? "; try --reasoner dl" : ""));
    }
    return reasoner;
  }

  @Override
  public void close() {
    made.forEach(OWLReasoner::dispose);
  }

  @Override
  public String getReasonerName() {
    return factory.getReasonerName();
  }

  @Override
  public OWLReasoner createReasoner(OWLOntology ontology) {
    return watch(factory.createReasoner(ontology));
  }

  @Override
  public OWLReasoner createReasoner(OWLOntology ontology, OWLReasonerConfiguration settings) {
    return watch(factory.createReasoner(ontology, settings));
  }

  @Override
  public OWLReasoner createNonBufferingReasoner(OWLOntology ontology) {
    return watch(factory.createNonBufferingReasoner(ontology));
  }

  @Override
  public OWLReasoner createNonBufferingReasoner(OWLOntology ontology,
      OWLReasonerConfiguration settings) {
    return watch(factory.createNonBufferingReasoner(ontology, settings));
  }
}
