package dev.ductile.javafx;

import static java.util.Objects.requireNonNull;

import dev.ductile.Dispatcher;
import dev.ductile.Store;
import dev.ductile.binding.internal.ListBinding;
import dev.ductile.binding.internal.RowBinding;
import dev.ductile.binding.internal.TextBinding;
import dev.ductile.binding.internal.UiThread;
import dev.ductile.binding.internal.ValueBinding;
import dev.ductile.binding.internal.View;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;

/**
 * Binds the controls of one view to a store. Use it only on the JavaFX application thread; states
 * may come from any thread.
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
public final class FxBindings<S, A> implements Dispatcher<A>, AutoCloseable {
  private static final UiThread THREAD =
      new UiThread(
          "the JavaFX application thread",
          Platform::isFxApplicationThread,
          Platform::runLater,
          "com.sun.glass.");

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

  private final View<S, A> bindings;

  private FxBindings(View<S, A> bindings) {
    this.bindings = bindings;
  }

  /** Starts the bindings of one view. Close them when the view goes. */
  public static <S, A> FxBindings<S, A> of(Store<S, A> store) {
    return new FxBindings<>(View.open(THREAD, store));
  }

  /**
   * Dispatches, and updates every open view before it returns. If a binding's listener is the
   * caller, the update follows that listener. It works after {@link #close} too.
   */
  @Override
  public void dispatch(A action) {
    bindings.dispatch(action);
  }

  /** Returns the selected value, for a control's property to bind to. */
  public <V extends @Nullable Object> ObservableValue<V> value(
      Function<? super S, ? extends V> selector) {
    ReadOnlyObjectWrapper<V> value = new ReadOnlyObjectWrapper<>();
    bindings.add(new ValueBinding<S, A, V>(bindings, selector, value::set));
    return value.getReadOnlyProperty();
  }

  /**
   * Returns the selected value as a property, for {@code
   * control.valueProperty().bindBidirectional(property)}. Setting it dispatches. It cannot be bound
   * to another value.
   */
  public <V extends @Nullable Object> Property<V> property(
      Function<? super S, ? extends V> selector, Function<? super V, ? extends A> action) {
    var property = new StateProperty<S, A, V>(bindings, selector, requireNonNull(action, "action"));
    bindings.add(property.binding);
    return property;
  }

  /**
   * Returns the selected list, unmodifiable. It reports only the rows that changed, and copies
   * none.
   */
  public <E extends @Nullable Object> ObservableList<E> list(
      Function<? super S, ? extends List<E>> selector) {
    StateList<E> list = new StateList<>();
    bindings.add(new ListBinding<S, A, E>(bindings, selector, list::show));
    return list;
  }

  /**
   * Binds a field's text, and keeps its caret in place. It takes the field's {@code TextFormatter}.
   * Null shows as empty.
   */
  public void text(
      TextInputControl field,
      Function<? super S, String> selector,
      Function<? super String, ? extends A> action) {
    bindings.requireOpen();
    BoundField bound = new BoundField(requireNonNull(field, "field"));
    var binding = new TextBinding<>(bindings, bound, selector, action);
    bound.attach(binding);
    bindings.add(binding);
  }

  /**
   * Gives a table its items, as {@link #list} does. The selection and the focus follow each row's
   * key. The headers cannot sort these rows: let the sort policy set a {@link #property}, and sort
   * in the selector.
   */
  public <E, K> Rows<S, A, K> rows(
      TableView<E> table,
      Function<? super S, ? extends List<E>> selector,
      Function<? super E, ? extends K> key) {
    bindings.requireOpen();
    return rows(new BoundTable<>(requireNonNull(table, "table")), selector, key);
  }

  /**
   * Gives a list its items, as {@link #list} does. The selection and the focus follow each row's
   * key.
   */
  public <E, K> Rows<S, A, K> rows(
      ListView<E> list,
      Function<? super S, ? extends List<E>> selector,
      Function<? super E, ? extends K> key) {
    bindings.requireOpen();
    return rows(new BoundList<>(requireNonNull(list, "list")), selector, key);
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
