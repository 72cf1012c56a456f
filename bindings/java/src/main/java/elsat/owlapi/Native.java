package elsat.owlapi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.semanticweb.owlapi.reasoner.ReasonerInternalException;

/**
 * The calls into the native library. Text is UTF-8, questions hold the ids of terms, and answers
 * hold the handles of {@link Glossary}. A list of nodes has the size of each before its members. A
 * failure is a ReasonerInternalException.
 */
final class Native {
  static final int ABOVE = 0;
  static final int BELOW = 1;
  static final int SAME = 2;

  static final int UNDECIDED = -1;
  static final int ENTAILED = 1;

  private static boolean loaded;

  private Native() {}

  /** Unpacks the library from the jar, loads it, and deletes the files again. */
  static synchronized void load() {
    if (loaded) {
      return;
    }
    String platform = System.getProperty("os.name").toLowerCase(Locale.ROOT) + "-"
        + System.getProperty("os.arch").replace("amd64", "x86_64");
    try (InputStream index = Native.class.getResourceAsStream(platform + "/index.txt")) {
      if (index == null) {
        throw new ReasonerInternalException("this elsat.jar has no native library for " + platform);
      }
      load(platform, new String(index.readAllBytes(), StandardCharsets.UTF_8).split("\n"));
      loaded = true;
    } catch (IOException | UnsatisfiedLinkError error) {
      throw new ReasonerInternalException("elsat's native library cannot be loaded. It needs a "
          + "system as new as the one that built it, and a java.io.tmpdir from which programs may "
          + "run: " + error, error);
    }
  }

  private static void load(String platform, String[] names) throws IOException {
    Path folder = Files.createTempDirectory("elsat").toAbsolutePath();
    try {
      for (String name : names) {
        try (InputStream library = Native.class.getResourceAsStream(platform + "/" + name)) {
          Files.copy(library, folder.resolve(name));
        }
      }
      System.load(folder.resolve("libelsat_jni.so").toString());
    } finally {
      for (String name : names) {
        Files.deleteIfExists(folder.resolve(name));
      }
      Files.delete(folder);
    }
  }

  /** Gives the address of a new session. */
  static native long open(byte[] logic, int threads);

  static native void close(long session);

  /** The number of the construct that has this name in functional syntax. */
  static native int kindOf(byte[] name);

  /** Makes the work fail soon. Like the next, it may be called while another thread works. */
  static native void cancel(long session);

  /** How many classes are settled, and of how many, if the logic counts them. */
  static native int[] progress(long session);

  /** Must follow a cancellation or a failure. The axioms stay, and all answers are forgotten. */
  static native void resume(long session);

  /** Gives the ids of the terms that an {@link Encoder} has written. */
  static native int[] read(long session, int[] code, byte[] texts, int handles);

  /** Counts how often each axiom is there. It does no reasoning, and is never cancelled. */
  static native void edit(long session, int[] added, int[] removed);

  /** What is beyond the logic, one kind a line. */
  static native byte[] gaps(long session, boolean onlyNew);

  /** All that follows here is asked of consistent ontologies only, except for decide. */
  static native boolean isConsistent(long session);

  static native void classify(long session);

  static native void realize(long session);

  static native void relate(long session);

  static native void classifyProperties(long session, boolean data);

  /** Whether the logic is complete for a class expression that is supposed, or else asked for. */
  static native boolean covers(long session, int expression, boolean positive);

  /** For each axiom ENTAILED, UNDECIDED or 0. */
  static native int[] decide(long session, int[] axioms);

  /** The relatives of a class by its handle, or null if they take reasoning. It needs no stack. */
  static native int[] lookUp(long session, int handle, int direction, boolean direct);

  /** The nodes around a class or property expression, or null if that is beyond the logic. */
  static native int[] relatives(long session, int term, int direction, boolean direct);

  /** A list of nodes. */
  static native int[] types(long session, int individual, boolean direct);

  static native int[] instances(long session, int expression, boolean direct);

  static native int[] values(long session, int individual, int property);
}
