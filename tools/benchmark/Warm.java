import elsat.owlapi.ElsatReasonerFactory;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.semanticweb.elk.owlapi.ElkReasonerConfiguration;
import org.semanticweb.elk.owlapi.ElkReasonerFactory;
import org.semanticweb.elk.reasoner.config.ReasonerConfiguration;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.RemoveAxiom;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/**
 * Times elsat and ELK in turn, in one JVM: from an ontology in memory to the class hierarchy, and
 * from one edit to the hierarchy again. Each line of the output is a name and a figure.
 */
public final class Warm {
  private static final int WARMING_RUNS = 3;

  private final OWLOntology ontology;
  private final int threads;

  private Warm(OWLOntology ontology, int threads) {
    this.ontology = ontology;
    this.threads = threads;
  }

  /** Takes the file, and the numbers of threads, of runs, and of axioms to edit. */
  public static void main(String[] arguments) throws OWLOntologyCreationException {
    Warm warm = new Warm(OWLManager.createOWLOntologyManager()
        .loadOntologyFromOntologyDocument(new File(arguments[0])), Integer.parseInt(arguments[1]));
    List<String> names = List.of("elsat", "elk");
    for (int run = -WARMING_RUNS; run < Integer.parseInt(arguments[2]); run++) {
      for (String name : names) {
        warm.classify(name, run < 0 ? "warming" : name + "-fresh");
      }
    }
    for (String name : names) {
      warm.edit(name, Integer.parseInt(arguments[3]));
    }
  }

  private OWLReasoner create(String name, boolean incremental) {
    if ("elsat".equals(name)) {
      return new ElsatReasonerFactory("el", threads).createReasoner(ontology);
    }
    ElkReasonerConfiguration configuration = new ElkReasonerConfiguration();
    ReasonerConfiguration settings = configuration.getElkConfiguration();
    settings.setParameter(ReasonerConfiguration.NUM_OF_WORKING_THREADS, String.valueOf(threads));
    settings.setParameter(ReasonerConfiguration.INCREMENTAL_MODE_ALLOWED,
        String.valueOf(incremental));
    return new ElkReasonerFactory().createReasoner(ontology, configuration);
  }

  private static void time(String label, Runnable work) {
    long start = System.nanoTime();
    work.run();
    System.out.println(label + " " + (System.nanoTime() - start) / 1e9);
  }

  private void classify(String name, String label) {
    System.gc();
    List<OWLReasoner> made = new ArrayList<>();
    time(label, () -> {
      made.add(create(name, false));
      made.get(0).precomputeInferences(InferenceType.CLASS_HIERARCHY);
    });
    made.get(0).dispose();
  }

  /** The first half of the edits warms up. All are undone, so that both start alike. */
  private void edit(String name, int count) {
    List<OWLAxiom> axioms = new ArrayList<>(ontology.getAxioms(AxiomType.SUBCLASS_OF));
    axioms.addAll(ontology.getAxioms(AxiomType.EQUIVALENT_CLASSES));
    Collections.sort(axioms);
    Collections.shuffle(axioms, new Random(1));
    axioms = axioms.subList(0, Math.min(2 * count, axioms.size()));
    OWLOntologyManager manager = ontology.getOWLOntologyManager();
    OWLReasoner reasoner = create(name, true);
    Runnable update = () -> {
      reasoner.flush();
      reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY);
    };
    update.run();
    System.out.println(name + "-digest " + digest(reasoner));
    for (int at = 0; at < 2 * axioms.size(); at++) {
      OWLAxiom axiom = axioms.get(at / 2);
      manager.applyChange(
          at % 2 == 0 ? new RemoveAxiom(ontology, axiom) : new AddAxiom(ontology, axiom));
      time(at < axioms.size() ? "warming" : name + "-edit", update);
    }
    manager.removeAxioms(ontology, new HashSet<>(axioms));
    update.run();
    System.out.println(name + "-digest " + digest(reasoner));
    reasoner.dispose();
    manager.addAxioms(ontology, new HashSet<>(axioms));
  }

  private int digest(OWLReasoner reasoner) {
    int sum = 0;
    for (OWLClass named : ontology.getClassesInSignature()) {
      sum += (named + " " + new TreeSet<>(reasoner.getSuperClasses(named, true).getFlattened())
          + new TreeSet<>(reasoner.getEquivalentClasses(named).getEntities())).hashCode();
    }
    return sum;
  }
}
