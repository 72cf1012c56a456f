package elsat.owlapi;

import static elsat.owlapi.Ontologies.FACTORY;
import static elsat.owlapi.Ontologies.add;
import static elsat.owlapi.Ontologies.dataProperty;
import static elsat.owlapi.Ontologies.expression;
import static elsat.owlapi.Ontologies.individual;
import static elsat.owlapi.Ontologies.named;
import static elsat.owlapi.Ontologies.property;
import static elsat.owlapi.Ontologies.remove;
import static elsat.owlapi.Ontologies.spell;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.NullReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.ReasonerInternalException;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.semanticweb.owlapi.reasoner.SimpleConfiguration;
import org.semanticweb.owlapi.reasoner.TimeOutException;

/** Timeouts, interruption, progress, failures, threads and memory. */
class ControlTest {
  private static final ElsatReasonerFactory EL = new ElsatReasonerFactory();
  private static final ElsatReasonerFactory DL = new ElsatReasonerFactory("dl");
  private static final String HARD = pigeons(10);

  /** Notes its tasks, and opens a latch when the classification starts. */
  private static final class Monitor extends NullReasonerProgressMonitor {
    private static final long serialVersionUID = 1;
    private final transient List<String> events = new ArrayList<>();
    private final transient CountDownLatch classifying = new CountDownLatch(1);

    @Override
    public void reasonerTaskStarted(String name) {
      events.add(name);
      if (CLASSIFYING.equals(name)) {
        classifying.countDown();
      }
    }

    @Override
    public void reasonerTaskStopped() {
      events.add("stop");
    }
  }

  /** No search by cases finds out soon that Loft is empty. Each hole has room for two. */
  private static String pigeons(int holes) {
    StringBuilder text = new StringBuilder();
    for (int pigeon = 0; pigeon <= 2 * holes; pigeon++) {
      text.append("SubClassOf(:Loft ObjectUnionOf(");
      for (int hole = 0; hole < holes; hole++) {
        text.append(" :p").append(pigeon).append("in").append(hole);
      }
      text.append("))");
    }
    for (int hole = 0; hole < holes; hole++) {
      for (int one = 0; one <= 2 * holes; one++) {
        for (int two = 0; two < one; two++) {
          for (int three = 0; three < two; three++) {
            text.append(String.format(
                "SubClassOf(ObjectIntersectionOf(:p%2$din%1$d :p%3$din%1$d :p%4$din%1$d)"
                + " owl:Nothing)", hole, one, two, three));
          }
        }
      }
    }
    return text.toString();
  }

  private static void assertRecovers(OWLReasoner reasoner) {
    remove(reasoner.getRootOntology(), HARD);
    add(reasoner.getRootOntology(), "SubClassOf(:A :B)");
    reasoner.flush();
    assertEquals("B", spell(reasoner.getSuperClasses(named("A"), true)));
  }

  @Test
  void timeoutsLeaveTheReasonerUsable() {
    OWLReasoner reasoner = DL.createReasoner(Ontologies.of(HARD), new SimpleConfiguration(1500));
    assertThrows(TimeOutException.class, () -> reasoner.isSatisfiable(named("Loft")));
    assertRecovers(reasoner);
  }

  private static OWLReasoner stoppedBy(BiConsumer<OWLReasoner, Thread> stop) throws Exception {
    Monitor monitor = new Monitor();
    OWLReasoner reasoner = DL.createReasoner(Ontologies.of(HARD), new SimpleConfiguration(monitor));
    FutureTask<?> task = new FutureTask<>(reasoner::getUnsatisfiableClasses);
    Thread asker = new Thread(task);
    asker.start();
    monitor.classifying.await();
    Thread.sleep(100);
    reasoner.flush();
    assertEquals(List.of(), reasoner.getPendingChanges());
    stop.accept(reasoner, asker);
    assertInstanceOf(ReasonerInterruptedException.class,
        assertThrows(ExecutionException.class, task::get).getCause());
    assertEquals("stop", monitor.events.get(monitor.events.size() - 1));
    return reasoner;
  }

  @Test
  void anotherThreadCanStopTheWork() throws Exception {
    assertRecovers(stoppedBy((reasoner, asker) -> reasoner.interrupt()));
    assertRecovers(stoppedBy((reasoner, asker) -> asker.interrupt()));
    OWLReasoner disposed = stoppedBy((reasoner, asker) -> reasoner.dispose());
    assertThrows(IllegalStateException.class, disposed::isConsistent);
    disposed.dispose();
  }

  @Test
  void eachTaskIsReportedOnce() {
    Monitor monitor = new Monitor();
    OWLReasoner reasoner =
        EL.createReasoner(Ontologies.of("ClassAssertion(:A :a)"), new SimpleConfiguration(monitor));
    reasoner.interrupt();
    reasoner.precomputeInferences(InferenceType.CLASS_ASSERTIONS, InferenceType.DISJOINT_CLASSES);
    reasoner.getTypes(individual("a"), true);
    assertEquals(List.of("Loading", "stop", "Checking consistency", "stop", "Classifying", "stop",
        "Realizing", "stop"), monitor.events);
  }

  @Test
  void nativeFailuresAreExceptions() {
    OWLOntology ontology = Ontologies.of("SubClassOf(:A :B)");
    OWLReasoner reasoner = EL.createNonBufferingReasoner(ontology);
    OWLAxiom huge = FACTORY.getOWLDataPropertyAssertionAxiom(
        dataProperty("d"), individual("a"), "x".repeat(17 << 20));
    ontology.getOWLOntologyManager().addAxiom(ontology, huge);
    assertTrue(assertThrows(ReasonerInternalException.class, reasoner::isConsistent).getMessage()
        .contains("longer than the limit"));
    ontology.getOWLOntologyManager().removeAxiom(ontology, huge);
    assertRecovers(reasoner);
  }

  private static OWLClassExpression nested(int depth) {
    OWLClassExpression expression = named("A");
    for (int level = 0; level < depth; level++) {
      expression = FACTORY.getOWLObjectSomeValuesFrom(property("r"), expression);
    }
    return expression;
  }

  @Test
  void deepExpressionsNeedNoStackOfTheCaller() throws Exception {
    OWLReasoner reasoner = EL.createReasoner(Ontologies.of("SubClassOf(:A owl:Nothing)"));
    FutureTask<Boolean> task = new FutureTask<>(() -> reasoner.isSatisfiable(nested(1990)));
    new Thread(null, task, "small", 200_000).start();
    assertFalse(task.get());
    assertThrows(ReasonerInternalException.class, () -> reasoner.isSatisfiable(nested(2010)));
  }

  @Test
  void threadsTakeTurns() {
    OWLReasoner reasoner = EL.createReasoner(Ontologies.of("SubClassOf(:A :B)"));
    List<CompletableFuture<String>> answers = IntStream.range(0, 100)
        .mapToObj(at -> FACTORY.getOWLObjectIntersectionOf(named("A"), named("X" + at)))
        .map(asked -> CompletableFuture.supplyAsync(
            () -> spell(reasoner.getSuperClasses(asked, false)), work -> new Thread(work).start()))
        .collect(Collectors.toList());
    answers.forEach(answer -> assertEquals("A B owl:Thing", answer.join()));
  }

  private static long residentMegabytes() throws IOException {
    String status = Files.readString(Path.of("/proc/self/status"));
    return Long.parseLong(status.replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1")) >> 10;
  }

  /** A deep hierarchy of classes that matter has quadratically many subsumers. */
  @Test
  void disposeFreesTheMemory() throws IOException {
    OWLReasoner reasoner = EL.createReasoner(Ontologies.of(IntStream.range(0, 5000)
        .mapToObj(at -> String.format("SubClassOf(:C%d :C%d) SubClassOf(ObjectIntersectionOf("
            + ":C%1$d :X) :D%1$d)", at, at + 1)).toArray(String[]::new)));
    reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY);
    long before = residentMegabytes();
    reasoner.dispose();
    assertTrue(residentMegabytes() < before - 30);
  }
}
