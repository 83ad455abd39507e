package dev.ductile.draft;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A list draft that hands out drafts of its elements. Reading an element stores what its draft has
 * become. That takes a lock, since other threads may read the list once its edit has ended.
 */
@SuppressWarnings("serial") // Its value is serialized in its place.
final class NestedDraftList<E extends @Nullable Object, D extends @Nullable Object>
    extends DraftList<E> implements ListDraft<E, D> {
  private final Function<E, D> toDraft;
  private final Function<D, E> toValue;
  private final ElementDrafts<D> drafts = new ElementDrafts<>();

  NestedDraftList(DraftScope scope, List<E> base, Function<E, D> toDraft, Function<D, E> toValue) {
    super(scope, base);
    this.toDraft = toDraft;
    this.toValue = toValue;
  }

  @Override
  @SuppressWarnings("NullAway") // D allows null where E does.
  public synchronized D edit(int index) {
    int position = drafts.find(index);
    if (position >= 0) {
      return drafts.draft(position);
    }
    E element = stored(index);
    if (element == null) {
      return null;
    }
    D draft = toDraft.apply(element);
    drafts.add(index, draft);
    return draft;
  }

  @Override
  public void editWhere(Predicate<? super E> condition, Consumer<? super D> recipe) {
    scope.requireOpen();
    requireNonNull(condition, "condition");
    requireNonNull(recipe, "recipe");
    int expected = modCount;
    for (int index = 0; index < size(); index++) {
      if (condition.test(get(index))) {
        recipe.accept(edit(index));
      }
      requireUnmodified(expected);
    }
  }

  @Override
  public synchronized E get(int index) {
    int position = drafts.find(index);
    if (position >= 0) {
      store(index, toValue.apply(drafts.draft(position)));
    }
    return stored(index);
  }

  @Override
  public synchronized List<E> value() {
    for (int position = 0; position < drafts.count(); position++) {
      store(drafts.index(position), toValue.apply(drafts.draft(position)));
    }
    return super.value();
  }

  @Override
  void spliced(int from, int to, int count) {
    drafts.splice(from, to, count);
  }

  @Override
  void removed(BitSet indexes) {
    drafts.remove(indexes);
  }
}
