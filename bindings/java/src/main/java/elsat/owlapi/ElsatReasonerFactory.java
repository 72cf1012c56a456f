package elsat.owlapi;

import java.util.Objects;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.BufferingMode;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;

/** Makes elsat's reasoners. */
public final class ElsatReasonerFactory implements OWLReasonerFactory {
  private final String logic;
  private final int threads;

  /** For OWL 2 EL, on all cores. */
  public ElsatReasonerFactory() {
    this("el");
  }

  /** For the logic "el" or "dl", on all cores. */
  public ElsatReasonerFactory(String logic) {
    this(logic, 0);
  }

  /** With so many threads; 0 is one for each core. No answer depends on that. */
  public ElsatReasonerFactory(String logic, int threads) {
    if (!"el".equals(logic) && !"dl".equals(logic)) {
      throw new IllegalArgumentException("there is no logic \"" + logic + "\"; choose el or dl");
    }
    if (threads < 0) {
      throw new IllegalArgumentException("the number of threads must not be negative");
    }
    this.logic = logic;
    this.threads = threads;
  }

  @Override
  public String getReasonerName() {
    return ElsatReasoner.NAME;
  }

  @Override
  public ElsatReasoner createReasoner(OWLOntology ontology) {
    return createReasoner(ontology, new SimpleConfiguration());
  }

  @Override
  public ElsatReasoner createReasoner(OWLOntology ontology, OWLReasonerConfiguration settings) {
    return create(ontology, BufferingMode.BUFFERING, settings);
  }

  @Override
  public ElsatReasoner createNonBufferingReasoner(OWLOntology ontology) {
    return createNonBufferingReasoner(ontology, new SimpleConfiguration());
  }

  @Override
  public ElsatReasoner createNonBufferingReasoner(OWLOntology ontology,
      OWLReasonerConfiguration settings) {
    return create(ontology, BufferingMode.NON_BUFFERING, settings);
  }

  private ElsatReasoner create(OWLOntology ontology, BufferingMode mode,
      OWLReasonerConfiguration settings) {
    return new ElsatReasoner(logic, threads, Objects.requireNonNull(ontology, "ontology"), mode,
        Objects.requireNonNull(settings, "configuration"));
  }
}
