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
  private @Nullable ElementDrafts<D> drafts;

  NestedDraftList(DraftScope scope, List<E> base, Function<E, D> toDraft, Function<D, E> toValue) {
    super(scope, base);
    this.toDraft = toDraft;
    this.toValue = toValue;
  }

  @Override
  @SuppressWarnings("NullAway") // D allows null where E does.
  public synchronized D edit(int index) {
    D known = drafts == null ? null : drafts.find(index);
    if (known != null) {
      return known;
    }
    E element = stored(index);
    if (element == null) {
      return null;
    }
    D draft = toDraft.apply(element);
    if (!scope.hasEnded()) {
      drafts = drafts != null ? drafts : new ElementDrafts<D>(stored());
      drafts.add(index, draft);
    }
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
    D draft = drafts == null ? null : drafts.find(index);
    if (draft != null) {
      store(index, toValue.apply(draft));
    }
    return stored(index);
  }

  @Override
  synchronized void settle() {
    if (drafts != null) {
      drafts.forEach((draft, index) -> store(index, toValue.apply(draft)));
      // They can change no more, and would keep the old elements alive.
      drafts = scope.hasEnded() ? null : drafts;
    }
  }

  @Override
  void spliced(int from, int to, int count) {
    if (drafts != null && to - from == drafts.size()) {
      drafts = null;
    } else if (drafts != null) {
      drafts.splice(from, to, count);
    }
  }

  @Override
  void removed(BitSet indexes) {
    if (drafts != null) {
      drafts.remove(indexes);
    }
  }
}
