package dev.ductile.samples.shell;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;

/** One sample application. */
public interface SampleApp {
  /** Returns the name that starts it. */
  String name();

  /** Returns one line on what it shows. */
  String summary();

  /** Returns terminal commands that show it at work. */
  List<String> demo();

  /** Creates its store and starts its background work. */
  Frontends start(AppContext context);

  /**
   * The two ways to connect a started app.
   *
   * @param window called on the event thread
   */
  record Frontends(Supplier<JComponent> window, Consumer<Terminal> terminal) {}
}
