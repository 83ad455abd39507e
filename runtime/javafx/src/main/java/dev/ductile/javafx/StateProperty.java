package dev.ductile.javafx;

import dev.ductile.binding.internal.ValueBinding;
import dev.ductile.binding.internal.View;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** A property that dispatches when it is set, and then takes the state's value. */
final class StateProperty<S, A, V extends @Nullable Object> extends SimpleObjectProperty<V> {
  final ValueBinding<S, A, V> binding;
  private final Function<? super V, ? extends A> action;

  StateProperty(
      View<S, A> view,
      Function<? super S, ? extends V> selector,
      Function<? super V, ? extends A> action) {
    this.action = action;
    this.binding = new ValueBinding<S, A, V>(view, selector, super::set);
  }

  @Override
  public void set(V value) {
    binding.changed(value, action, () -> super.set(value));
  }

  @Override
  public void bind(ObservableValue<? extends V> source) {
    throw new UnsupportedOperationException(
        "The state decides this property's value. Use bindBidirectional, or set it.");
  }
}
