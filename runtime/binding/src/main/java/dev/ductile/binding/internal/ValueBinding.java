package dev.ductile.binding.internal;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Hands a view each value that differs from the last, and may take changes from it. */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public final class ValueBinding<S, A, V extends @Nullable Object> extends Binding<S, A> {
  private static final Object NOTHING = new Object();

  private final Function<? super S, ? extends V> selector;
  private final Consumer<? super V> control;
  private @Nullable Object selected = NOTHING;
  private @Nullable Object inControl = NOTHING;

  public ValueBinding(
      View<S, A> view, Function<? super S, ? extends V> selector, Consumer<? super V> control) {
    super(view);
    this.selector = requireNonNull(selector, "selector");
    this.control = requireNonNull(control, "view");
  }

  @Override
  void show(S state) {
    V value = selector.apply(state);
    boolean isNews =
        !Objects.equals(value, selected)
            || (inControl != selected && !Objects.equals(value, inControl));
    // Even an equal one, since a large collection compares quickly only with its close versions.
    selected = value;
    inControl = value;
    if (isNews) {
      control.accept(value);
    }
  }

  /**
   * Takes a control's new value. The state answers later, since a control that is notifying cannot
   * be corrected.
   *
   * @param announce tells the control's listeners, if that is still to do
   */
  public void changed(V value, Function<? super V, ? extends A> action, Runnable announce) {
    if (view.isClosed()) {
      announce.run();
    }
    if (isDeaf() || Objects.equals(value, inControl)) {
      return;
    }
    boolean isTheUsers = !view.thread.isUpdating();
    inControl = value;
    exclusively(
        () -> {
          if (isTheUsers) {
            view.thread.flushAll();
            dispatch(() -> action.apply(value));
          }
          announce.run();
        });
    showAgain();
  }
}
