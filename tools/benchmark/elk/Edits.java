import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.semanticweb.elk.owlapi.ElkReasoner;
import org.semanticweb.elk.owlapi.ElkReasonerConfiguration;
import org.semanticweb.elk.owlapi.ElkReasonerFactory;
import org.semanticweb.elk.reasoner.config.ReasonerConfiguration;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.reasoner.InferenceType;

/**
 * Makes the edits of edit_benchmark in ELK's incremental mode, and prints figures as that does. The
 * arguments are the ontology, the threads, and a file with an axiom on each line. Changing the
 * OWLOntology is not timed.
 */
public final class Edits {
  private static final int GROUP = 10;
  private static final int WARM_UP_ROUNDS = 2;

  private final OWLOntology ontology;
  private final ElkReasoner reasoner;

  private Edits(OWLOntology ontology, String threads) {
    this.ontology = ontology;
    ElkReasonerConfiguration settings = new ElkReasonerConfiguration();
    ReasonerConfiguration elk = settings.getElkConfiguration();
    elk.setParameter(ReasonerConfiguration.NUM_OF_WORKING_THREADS, threads);
    elk.setParameter(ReasonerConfiguration.INCREMENTAL_MODE_ALLOWED, "true");
    reasoner = new ElkReasonerFactory().createReasoner(ontology, settings);
    reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY);
  }

  private void classify(String name, boolean counts) {
    long start = System.nanoTime();
    reasoner.flush();
    reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY);
    if (counts) {
      System.out.println(name + " " + (System.nanoTime() - start) / 1e9);
    }
  }

  private long countParents() {
    long count = 0;
    for (OWLClass named : ontology.getClassesInSignature()) {
      if (reasoner.isSatisfiable(named)) {
        count += reasoner.getSuperClasses(named, true).getNodes().size();
      }
    }
    return count;
  }

  private void edit(List<OWLAxiom> axioms, boolean counts) {
    for (int first = 0; first < axioms.size(); first += GROUP) {
      List<OWLAxiom> group = axioms.subList(first, Math.min(first + GROUP, axioms.size()));
      for (OWLAxiom axiom : group) {
        ontology.removeAxiom(axiom);
        classify("remove", counts);
      }
      if (counts && first + GROUP >= axioms.size()) {
        System.out.println("parents " + countParents());
      }
      for (OWLAxiom axiom : group) {
        ontology.addAxiom(axiom);
        classify("add", counts);
      }
    }
  }

  private static OWLAxiom parse(OWLOntologyManager manager, String line)
      throws OWLOntologyCreationException {
    OWLOntology alone =
        manager.loadOntologyFromOntologyDocument(
            new StringDocumentSource(
                "Ontology(" + line + ")", "urn:edit", new FunctionalSyntaxDocumentFormat(), null));
    OWLAxiom axiom = alone.getAxioms().iterator().next();
    manager.removeOntology(alone);
    return axiom;
  }

  /** Runs the benchmark. */
  public static void main(String[] arguments) throws IOException, OWLOntologyCreationException {
    OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
    OWLOntology ontology = manager.loadOntologyFromOntologyDocument(new File(arguments[0]));
    List<OWLAxiom> axioms = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of(arguments[2]))) {
      axioms.add(ontology.getAxiomsIgnoreAnnotations(parse(manager, line)).iterator().next());
    }
    Edits edits = new Edits(ontology, arguments[1]);
    for (int round = 0; round <= WARM_UP_ROUNDS; round++) {
      edits.edit(axioms, round == WARM_UP_ROUNDS);
    }
    edits.reasoner.dispose();
  }
}
