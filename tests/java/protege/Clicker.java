import java.awt.Frame;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.prefs.Preferences;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.protege.osgi.framework.Launcher;

/**
 * Starts Protégé on a file, works its Reasoner menu, and prints the unsatisfiable classes. The
 * bundles have class loaders of their own, so their objects are reached by reflection.
 */
public final class Clicker {
  private static JFrame window;
  private static Object workspace;
  private static Object model;

  private Clicker() {}

  /** Takes the path of the ontology. */
  public static void main(String[] arguments) throws Exception {
    stayOffline();
    Launcher.main(arguments);
    try {
      waitFor(Clicker::findLoadedWindow);
      onScreen(Clicker::showEntities);
      click("elsat (OWL 2 EL)");
      reason("Start reasoner");
      click("elsat (OWL 2 DL)");
      reason("Start reasoner");
      onScreen(Clicker::removeDisjointness);
      reason("Synchronize reasoner");
    } catch (Exception failure) {
      failure.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
    Runtime.getRuntime().halt(0);
  }

  /** Protégé would look for updates and for registries. This fails those before they connect. */
  private static void stayOffline() {
    Preferences.userRoot()
        .node("PROTEGE_PREFERENCES/application_preferences")
        .node("org.protege.editor.core.update.PluginManager").putBoolean("CheckForUpdates", false);
    ProxySelector.setDefault(new ProxySelector() {
      @Override
      public List<Proxy> select(URI uri) {
        throw new IllegalArgumentException("offline");
      }

      @Override
      public void connectFailed(URI uri, SocketAddress address, IOException failure) {
        throw new IllegalStateException(failure);
      }
    });
  }

  private static Object call(Object target, String name, Object... arguments) throws Exception {
    for (Method method : target.getClass().getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
        method.setAccessible(true);
        return method.invoke(target, arguments);
      }
    }
    throw new NoSuchMethodException(name);
  }

  private static <T> T onScreen(Callable<T> action) throws Exception {
    FutureTask<T> task = new FutureTask<>(action);
    SwingUtilities.invokeLater(task);
    return task.get();
  }

  private static void waitFor(Callable<Boolean> condition) throws Exception {
    while (!onScreen(condition)) {
      Thread.sleep(100);
    }
  }

  private static Set<?> axioms() throws Exception {
    return (Set<?>) call(call(model, "getActiveOntology"), "getLogicalAxioms");
  }

  private static boolean findLoadedWindow() throws Exception {
    for (Frame frame : Frame.getFrames()) {
      if (frame.isVisible() && "WorkspaceFrame".equals(frame.getClass().getSimpleName())) {
        window = (JFrame) frame;
        Field field = frame.getClass().getDeclaredField("workspace");
        field.setAccessible(true);
        workspace = field.get(frame);
        model = call(workspace, "getOWLModelManager");
        return !axioms().isEmpty();
      }
    }
    return false;
  }

  private static Object showEntities() throws Exception {
    JComponent tab =
        (JComponent) call(workspace, "getWorkspaceTab", "org.protege.editor.owl.OWLEntitesTab");
    ((JTabbedPane) tab.getParent()).setSelectedComponent(tab);
    return tab;
  }

  private static void click(String text) throws Exception {
    onScreen(() -> {
      Arrays.stream(window.getJMenuBar().getComponents()).filter(JMenu.class::isInstance)
          .flatMap(menu -> Arrays.stream(((JMenu) menu).getMenuComponents()))
          .filter(JMenuItem.class::isInstance).map(JMenuItem.class::cast)
          .filter(item -> text.equals(item.getText())).findFirst().orElseThrow().doClick();
      return null;
    });
  }

  private static void reason(String item) throws Exception {
    click(item);
    waitFor(() -> "INITIALIZED".equals(
        ((Enum<?>) call(call(model, "getOWLReasonerManager"), "getReasonerStatus")).name()));
    Object bottom = onScreen(() -> call(call(model, "getReasoner"), "getUnsatisfiableClasses"));
    Set<String> names = new TreeSet<>();
    for (Object named : (Iterable<?>) bottom) {
      names.add(named.toString());
    }
    System.out.println("unsatisfiable: " + String.join(" ", names));
    // The views ask the reasoner about what is selected.
    for (Object entity : (Set<?>) call(call(model, "getActiveOntology"), "getSignature")) {
      onScreen(() -> call(call(workspace, "getOWLSelectionModel"), "setSelectedEntity", entity));
    }
  }

  private static Object removeDisjointness() throws Exception {
    Object axiom = axioms().stream().filter(one -> one.toString().startsWith("DisjointClasses"))
        .findFirst().orElseThrow();
    return call(call(model, "getOWLOntologyManager"), "removeAxiom",
        call(model, "getActiveOntology"), axiom);
  }
}
