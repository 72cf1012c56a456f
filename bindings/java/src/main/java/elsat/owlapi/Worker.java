package elsat.owlapi;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongFunction;
import org.semanticweb.owlapi.reasoner.OWLReasonerConfiguration;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.TimeOutException;

/**
 * Owns a native session, and runs its work on a thread with a stack that is large enough. The
 * caller waits, and meanwhile reports progress and watches the clock. Only {@link #interrupt} may
 * be called by a second thread.
 */
final class Worker {
  private static final long STACK_BYTES = 64L << 20;
  private static final long POLL_MILLIS = 10;
  private static final Cleaner CLEANER = Cleaner.create();

  private final ReasonerProgressMonitor monitor;
  private final long timeoutNanos;
  private final Runnable onRestart;
  private final long session;
  private final Cleaner.Cleanable closer;
  private final ThreadPoolExecutor thread = new ThreadPoolExecutor(
      0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Worker::newThread);

  private volatile boolean interrupted;
  private volatile boolean closed;
  private boolean running;
  private long start;

  /** onRestart is told when the session has lost its answers. */
  Worker(String logic, int threads, OWLReasonerConfiguration configuration, Runnable onRestart) {
    Native.load();
    this.monitor = configuration.getProgressMonitor();
    this.timeoutNanos = TimeUnit.MILLISECONDS.toNanos(configuration.getTimeOut());
    this.onRestart = onRestart;
    long address = Native.open(logic.getBytes(StandardCharsets.UTF_8), threads);
    this.session = address;
    this.closer = CLEANER.register(this, () -> Native.close(address));
  }

  private static Thread newThread(Runnable work) {
    Thread made = new Thread(null, work, "elsat", STACK_BYTES);
    made.setDaemon(true);
    return made;
  }

  /** Starts the clock for one call of the reasoner. */
  void begin() {
    if (running) {
      throw new IllegalStateException("a progress monitor must not ask its reasoner");
    }
    interrupted = false;
    if (closed) {
      throw new IllegalStateException("this reasoner has been disposed of");
    }
    start = System.nanoTime();
  }

  void interrupt() {
    interrupted = true;
  }

  /** For what takes neither time nor stack. */
  <T> T runHere(LongFunction<T> work) {
    try {
      return work.apply(session);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Work with a name is a task for the progress monitor. */
  <T> T run(String name, LongFunction<T> work) {
    running = true;
    try {
      if (name != null) {
        monitor.reasonerTaskStarted(name);
        monitor.reasonerTaskBusy();
      }
      throwIfStopped();
      return await(name, CompletableFuture.supplyAsync(() -> work.apply(session), thread));
    } finally {
      try {
        if (name != null) {
          monitor.reasonerTaskStopped();
        }
      } finally {
        running = false;
        if (closed) {
          release();
          throw new ReasonerInterruptedException("the reasoner was disposed of");
        }
      }
    }
  }

  private <T> T await(String name, CompletableFuture<T> result) {
    boolean succeeded = false;
    try {
      while (!hasEnded(result)) {
        throwIfStopped();
        int[] progress = Native.progress(session);
        if (name != null && progress[0] < progress[1]) {
          monitor.reasonerTaskProgressChanged(progress[0], progress[1]);
        }
      }
      T value = result.join();
      succeeded = true;
      return value;
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error) {
        throw (Error) failure.getCause();
      }
      throw (RuntimeException) failure.getCause();
    } finally {
      if (!succeeded) {
        Native.cancel(session);
        result.exceptionally(ignored -> null).join();
        Native.resume(session);
        onRestart.run();
      }
    }
  }

  private static boolean hasEnded(CompletableFuture<?> result) {
    try {
      result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException unfinished) {
      return result.isDone();
    }
    return result.isDone();
  }

  private void throwIfStopped() {
    if (interrupted || closed || Thread.currentThread().isInterrupted()) {
      throw new ReasonerInterruptedException("the reasoning was interrupted");
    }
    if (System.nanoTime() - start > timeoutNanos) {
      throw new TimeOutException("the reasoning took longer than "
          + TimeUnit.NANOSECONDS.toMillis(timeoutNanos) + " ms");
    }
  }

  /** Any thread may call it. It stops the work, and refuses all more. */
  void shutDown() {
    closed = true;
  }

  /** Frees the session. If a progress monitor calls it, that waits until the work has stopped. */
  void release() {
    if (!running) {
      thread.shutdown();
      closer.clean();
    }
  }
}
