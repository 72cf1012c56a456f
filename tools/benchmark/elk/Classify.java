import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.semanticweb.elk.exceptions.ElkException;
import org.semanticweb.elk.loading.Owl2StreamLoader;
import org.semanticweb.elk.owl.interfaces.ElkClass;
import org.semanticweb.elk.owl.parsing.javacc.Owl2FunctionalStyleParserFactory;
import org.semanticweb.elk.reasoner.Reasoner;
import org.semanticweb.elk.reasoner.ReasonerFactory;
import org.semanticweb.elk.reasoner.completeness.Incompleteness;
import org.semanticweb.elk.reasoner.config.ReasonerConfiguration;
import org.semanticweb.elk.reasoner.taxonomy.model.Taxonomy;
import org.semanticweb.elk.reasoner.taxonomy.model.TaxonomyNode;

/**
 * Classifies a file in functional syntax with ELK and its own parser, which spares it the OWL API.
 * The arguments are the ontology, the threads, the file for the hierarchy, and a number of further
 * rounds in the JVM that is then warm. If there are any, it reports the time of the fastest.
 */
public final class Classify {
  private Classify() {}

  private static String iri(ElkClass named) {
    return named.getIri().getFullIriAsString();
  }

  private static void write(Taxonomy<ElkClass> taxonomy, Writer out) throws IOException {
    for (TaxonomyNode<ElkClass> node : taxonomy.getNodes()) {
      if (node.size() > 1) {
        out.write("EquivalentClasses");
        for (ElkClass member : node) {
          out.write("\t" + iri(member));
        }
        out.write("\n");
      }
      if (node == taxonomy.getBottomNode()) {
        continue;
      }
      for (TaxonomyNode<ElkClass> parent : node.getDirectSuperNodes()) {
        out.write("SubClassOf\t" + iri(node.getCanonicalMember()) + "\t"
            + iri(parent.getCanonicalMember()) + "\n");
      }
    }
  }

  private static void classify(String ontology, String threads, String answer)
      throws IOException, ElkException, InterruptedException {
    ReasonerConfiguration settings = ReasonerConfiguration.getConfiguration();
    settings.setParameter(ReasonerConfiguration.NUM_OF_WORKING_THREADS, threads);
    settings.setParameter(ReasonerConfiguration.INCREMENTAL_MODE_ALLOWED, "false");
    Reasoner reasoner = new ReasonerFactory().createReasoner(
        new Owl2StreamLoader.Factory(new Owl2FunctionalStyleParserFactory(), new File(ontology)),
        settings);
    try (Writer out = Files.newBufferedWriter(Path.of(answer))) {
      write(Incompleteness.getValue(reasoner.getTaxonomyQuietly()), out);
    }
    reasoner.shutdown();
  }

  /** See the class. */
  public static void main(String[] arguments)
      throws IOException, ElkException, InterruptedException {
    classify(arguments[0], arguments[1], arguments[2]);
    double[] seconds = new double[Integer.parseInt(arguments[3])];
    for (int round = 0; round < seconds.length; round++) {
      System.gc();
      long start = System.nanoTime();
      classify(arguments[0], arguments[1], arguments[2]);
      seconds[round] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.stream(seconds).min().ifPresent(least -> System.err.println("own figures: " + least));
    System.exit(0);
  }
}
