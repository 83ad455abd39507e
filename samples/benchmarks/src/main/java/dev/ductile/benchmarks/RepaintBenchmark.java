package dev.ductile.benchmarks;

import dev.ductile.Store;
import dev.ductile.effects.Effects;
import dev.ductile.samples.kanban.Boards;
import dev.ductile.samples.kanban.SearchEffect;
import dev.ductile.samples.kanban.state.AppAction;
import dev.ductile.samples.kanban.state.Board;
import dev.ductile.samples.kanban.state.Kanban;
import dev.ductile.samples.kanban.state.KanbanReducer;
import dev.ductile.samples.kanban.window.KanbanView;
import dev.ductile.samples.shell.Frames;
import dev.ductile.samples.ui.Windows;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.Window;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import javax.swing.JList;
import javax.swing.ListCellRenderer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** An edit in the kanban board's real window, from its dispatch until the display shows it. */
@State(Scope.Thread)
public class RepaintBenchmark {
  @Param("type 500")
  public String subject = "";

  private final Effects<Kanban, AppAction> effects = Effects.create();
  private Runnable edit = () -> {};

  /** Whether the card that is edited has been drawn. Only the event thread uses it. */
  private boolean drawn;

  public RepaintBenchmark() {}

  @Setup
  public void open() throws InterruptedException, InvocationTargetException {
    String[] words = subject.split(" ", -1);
    Board board = Boards.withCards(Integer.parseInt(words[1]));
    var store = Store.builder(KanbanReducer.INSTANCE, Kanban.of(board)).enhancer(effects).build();
    SearchEffect.addTo(effects);
    KanbanEdits edits = new KanbanEdits(words[0], board);
    EventQueue.invokeAndWait(
        () -> {
          Windows.installLook();
          KanbanView view = new KanbanView(store, subject);
          Frames.open(subject, view.page(), () -> {}).validate();
          watch(view.page(), edits.card);
          edit =
              () -> {
                drawn = false;
                view.dispatch(edits.next());
                view.select(edits.card);
              };
        });
  }

  private void watch(Component part, Long card) {
    if (part instanceof JList<?> list) {
      watchRows(list, card);
    } else if (part instanceof Container parent) {
      for (Component child : parent.getComponents()) {
        watch(child, card);
      }
    }
  }

  private <T> void watchRows(JList<T> list, Long card) {
    ListCellRenderer<? super T> renderer = list.getCellRenderer();
    list.setCellRenderer(
        (same, id, row, selected, focused) -> {
          drawn |= card.equals(id);
          return renderer.getListCellRendererComponent(same, id, row, selected, focused);
        });
  }

  @TearDown
  public void close() throws InterruptedException, InvocationTargetException {
    effects.close();
    EventQueue.invokeAndWait(() -> List.of(Window.getWindows()).forEach(Window::dispose));
  }

  @Benchmark
  public void editAndRepaint() throws InterruptedException, InvocationTargetException {
    EventQueue.invokeAndWait(edit);
    // The edit has queued its repaint ahead of this.
    EventQueue.invokeAndWait(
        () -> {
          if (!drawn) {
            throw new IllegalStateException("The edited card was not repainted.");
          }
          Toolkit.getDefaultToolkit().sync();
        });
  }
}
