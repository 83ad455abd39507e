package dev.ductile.binding.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reports the rows that changed to a list. */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public final class ListBinding<S, A, E extends @Nullable Object> extends Binding<S, A> {
  private final Function<? super S, ? extends List<E>> selector;
  private final Consumer<RowChanges<E>> list;
  private List<E> shown = List.of();

  public ListBinding(
      View<S, A> view,
      Function<? super S, ? extends List<E>> selector,
      Consumer<RowChanges<E>> list) {
    super(view);
    this.selector = requireNonNull(selector, "selector");
    this.list = list;
  }

  @Override
  void show(S state) {
    RowChanges<E> changes = RowChanges.between(shown, selector.apply(state));
    shown = changes.after();
    list.accept(changes);
  }
}
