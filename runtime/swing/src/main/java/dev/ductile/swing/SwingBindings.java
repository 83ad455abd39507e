package dev.ductile.swing;

import static java.util.Objects.requireNonNull;

import dev.ductile.Dispatcher;
import dev.ductile.Store;
import dev.ductile.binding.internal.RowBinding;
import dev.ductile.binding.internal.TextBinding;
import dev.ductile.binding.internal.UiThread;
import dev.ductile.binding.internal.ValueBinding;
import dev.ductile.binding.internal.View;
import java.awt.EventQueue;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * Binds the controls of one view to a store. Use it only on the event dispatch thread; states may
 * come from any thread.
 *
 * <p>A binding has its first value when its method returns, and then each that differs by {@code
 * equals}. The state wins: a change by the user dispatches one action, and the control then shows
 * what the reducer kept. What a selector, a listener or the reducer of such an action throws later
 * goes to the thread's uncaught exception handler.
 *
 * @param <S> the state
 * @param <A> the actions
 */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public final class SwingBindings<S, A> implements Dispatcher<A>, AutoCloseable {
  private static final UiThread THREAD =
      new UiThread(
          "the event dispatch thread",
          EventQueue::isDispatchThread,
          EventQueue::invokeLater,
          "java.awt.EventDispatchThread");

  /**
   * Bound rows, whose selection the control keeps unless {@link #selection} is called.
   *
   * @param <S> the state
   * @param <A> the actions
   * @param <K> what tells the rows apart
   */
  public interface Rows<S, A, K> {
    /**
     * Keeps the selection in the state. A key without a row stays there, and is selected when its
     * row returns. The action gets the keys of the rows that the user has selected.
     *
     * @throws IllegalStateException if it is called twice
     */
    void selection(
        Function<? super S, ? extends Set<K>> selector,
        Function<? super Set<K>, ? extends A> action);
  }

  /**
   * A table's column.
   *
   * @param <E> the row
   * @param title its header
   * @param type the class of its values, by which the table renders and sorts them
   * @param value reads a row's cell
   */
  public record Column<E>(String title, Class<?> type, Function<? super E, ?> value) {
    /** Refuses null. */
    public Column {
      requireNonNull(title, "title");
      requireNonNull(type, "type");
      requireNonNull(value, "value");
    }
  }

  private final View<S, A> bindings;

  private SwingBindings(View<S, A> bindings) {
    this.bindings = bindings;
  }

  /** Starts the bindings of one view. Close them when the view goes. */
  public static <S, A> SwingBindings<S, A> of(Store<S, A> store) {
    return new SwingBindings<>(View.open(THREAD, store));
  }

  /**
   * Dispatches, and updates every open view before it returns. If a binding's listener is the
   * caller, the update follows that listener. It works after {@link #close} too.
   */
  @Override
  public void dispatch(A action) {
    bindings.dispatch(action);
  }

  /** Gives {@code view} the selected value. */
  public <V extends @Nullable Object> void value(
      Function<? super S, ? extends V> selector, Consumer<? super V> view) {
    bindings.add(new ValueBinding<S, A, V>(bindings, selector, view));
  }

  /**
   * Binds a control that holds one value, such as a check box.
   *
   * <pre>{@code
   * Consumer<Boolean> ticked = bind.input(App::done, box::setSelected, AppActions::done);
   * box.addItemListener(event -> ticked.accept(box.isSelected()));
   * }</pre>
   *
   * @return what the control's listener calls with its value. It dispatches only a change by the
   *     user
   */
  public <V extends @Nullable Object> Consumer<V> input(
      Function<? super S, ? extends V> selector,
      Consumer<? super V> view,
      Function<? super V, ? extends A> action) {
    requireNonNull(action, "action");
    var binding = new ValueBinding<S, A, V>(bindings, selector, view);
    bindings.add(binding);
    return value -> binding.changed(value, action, () -> {});
  }

  /**
   * Binds a field's text, and keeps its caret in place. It takes the document's {@code
   * DocumentFilter}. Null shows as empty.
   *
   * @throws IllegalArgumentException if the document is no {@code AbstractDocument}
   */
  public void text(
      JTextComponent field,
      Function<? super S, String> selector,
      Function<? super String, ? extends A> action) {
    bindings.requireOpen();
    BoundField bound = new BoundField(requireNonNull(field, "field"));
    var binding = new TextBinding<>(bindings, bound, selector, action);
    bound.attach(binding);
    bindings.add(binding);
  }

  /**
   * Gives a list its model. Only the rows that changed are reported, and the selection follows each
   * row's key.
   */
  public <E, K> Rows<S, A, K> rows(
      JList<E> list,
      Function<? super S, ? extends List<E>> selector,
      Function<? super E, ? extends K> key) {
    bindings.requireOpen();
    return rows(new BoundList<>(requireNonNull(list, "list")), selector, key);
  }

  /**
   * Gives a table its model, as for a list. Set a {@code RowSorter} afterwards, or have the table
   * create one.
   */
  public <E, K> Rows<S, A, K> rows(
      JTable table,
      List<Column<E>> columns,
      Function<? super S, ? extends List<E>> selector,
      Function<? super E, ? extends K> key) {
    bindings.requireOpen();
    return rows(
        new BoundTable<>(requireNonNull(table, "table"), List.copyOf(columns)), selector, key);
  }

  private <E, K> Rows<S, A, K> rows(
      BoundRows<E> control,
      Function<? super S, ? extends List<E>> selector,
      Function<? super E, ? extends K> key) {
    var binding = new RowBinding<S, A, E, K>(bindings, control, selector, key);
    control.attach(binding);
    bindings.add(binding);
    return binding::storeSelection;
  }

  /**
   * Ends every binding. The controls keep what they show, and can be bound again. Closing twice is
   * harmless.
   */
  @Override
  public void close() {
    bindings.close();
  }
}
