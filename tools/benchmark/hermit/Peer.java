import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import org.semanticweb.HermiT.Configuration;
import org.semanticweb.HermiT.Reasoner;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.reasoner.InferenceType;

/**
 * Runs HermiT. With a file, it classifies that. Without, it reads lines of an ontology and
 * questions, apart by tabs, and answers each line with one digit a question, "inconsistent", or
 * "failed" and why.
 */
public final class Peer {
  private static final long PATIENCE_MILLISECONDS = 1000;
  private static final Timer TIMER = new Timer(true);
  private static final Map<String, OWLAxiom> QUESTIONS = new HashMap<>();
  private static final OWLOntologyManager MANAGER = OWLManager.createOWLOntologyManager();

  private Peer() {}

  private static OWLOntology parse(String axioms) throws OWLOntologyCreationException {
    String text = "Prefix(:=<http://example.org/>) Ontology(" + axioms + ")";
    MANAGER.clearOntologies();
    return MANAGER.loadOntologyFromOntologyDocument(
        new StringDocumentSource(text, "urn:case", new FunctionalSyntaxDocumentFormat(), null));
  }

  private static OWLAxiom question(String text) throws OWLOntologyCreationException {
    OWLAxiom axiom = QUESTIONS.get(text);
    if (axiom == null) {
      axiom = parse(text).logicalAxioms().findAny().orElseThrow();
      QUESTIONS.put(text, axiom);
    }
    return axiom;
  }

  private static String answer(String[] parts) throws OWLOntologyCreationException {
    List<OWLAxiom> questions = new ArrayList<>();
    for (int at = 1; at < parts.length; at++) {
      questions.add(question(parts[at]));
    }
    Reasoner reasoner = new Reasoner(new Configuration(), parse(parts[0]));
    TimerTask stop =
        new TimerTask() {
          @Override
          public void run() {
            reasoner.interrupt();
          }
        };
    TIMER.schedule(stop, PATIENCE_MILLISECONDS, 1);
    try {
      if (!reasoner.isConsistent()) {
        return "inconsistent";
      }
      StringBuilder digits = new StringBuilder();
      for (OWLAxiom question : questions) {
        digits.append(reasoner.isEntailed(question) ? '1' : '0');
      }
      return digits.toString();
    } finally {
      stop.cancel();
    }
  }

  /** See the class. */
  public static void main(String[] arguments) throws Exception {
    if (arguments.length > 0) {
      Configuration settings = new Configuration();
      settings.ignoreUnsupportedDatatypes = true;
      File file = new File(arguments[0]);
      new Reasoner(settings, MANAGER.loadOntologyFromOntologyDocument(file))
          .precomputeInferences(InferenceType.CLASS_HIERARCHY);
      return;
    }
    BufferedReader input =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      try {
        System.out.println(answer(line.split("\t")));
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
        System.out.println("failed " + failure.getClass().getSimpleName());
      }
    }
  }
}
