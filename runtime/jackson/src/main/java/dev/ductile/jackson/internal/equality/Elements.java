package dev.ductile.jackson.internal.equality;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Comparison} that pairs up the elements of two collections or maps. */
final class Elements<E extends @Nullable Object> {
  private final BiFunction<E, E, @Nullable Difference> compare;
  private final Function<E, @Nullable Object> keyOf;
  private final BiFunction<E, Integer, String> stepTo;

  private Elements(
      BiFunction<E, E, @Nullable Difference> compare,
      Function<E, @Nullable Object> keyOf,
      BiFunction<E, Integer, String> stepTo) {
    this.compare = compare;
    this.keyOf = keyOf;
    this.stepTo = stepTo;
  }

  static @Nullable Difference ofCollections(
      Comparison comparison, Collection<?> written, Collection<?> read, JavaType element) {
    if (written.size() != read.size()
        || (written instanceof Set && !(read instanceof Set))
        || (written instanceof List && !(read instanceof List))) {
      return Difference.between(written, read);
    }
    BiFunction<@Nullable Object, @Nullable Object, @Nullable Difference> compare =
        (one, other) -> comparison.find(one, other, element);
    Function<@Nullable Object, @Nullable Object> keyOf = one -> one;
    BiFunction<@Nullable Object, Integer, String> stepTo = (one, index) -> "[" + index + "]";
    return new Elements<@Nullable Object>(compare, keyOf, stepTo)
        .between(written, read, written, read);
  }

  static @Nullable Difference ofMaps(
      Comparison comparison, Map<?, ?> written, Map<?, ?> read, JavaType declared) {
    if (written.size() != read.size()) {
      return Difference.between(written, read);
    }
    JavaType key = declared.isMapLikeType() ? declared.getKeyType() : TypeFactory.unknownType();
    JavaType value = declared.isMapLikeType() ? declared.getContentType() : key;
    return new Elements<Map.Entry<?, ?>>(
            (one, other) -> {
              Difference inKey = comparison.find(one.getKey(), other.getKey(), key);
              return isFatal(inKey)
                  ? inKey
                  : worse(inKey, comparison.find(one.getValue(), other.getValue(), value));
            },
            Map.Entry::getKey,
            (one, index) -> "[" + one.getKey() + "]")
        .between(written.entrySet(), read.entrySet(), written.keySet(), read.keySet());
  }

  private static boolean isFatal(@Nullable Difference difference) {
    return difference != null && !difference.isTolerable();
  }

  private static @Nullable Difference worse(
      @Nullable Difference first, @Nullable Difference later) {
    return later != null && later.outranks(first) ? later : first;
  }

  private @Nullable Difference between(
      Collection<? extends E> written,
      Collection<? extends E> read,
      Collection<?> writtenKeys,
      Collection<?> readKeys) {
    Difference inOrder = inOrder(written, read);
    if (written instanceof List || written.size() < 2) {
      return inOrder;
    } else if (!isFatal(inOrder)) {
      return isByLuck(readKeys) && hasOrder(writtenKeys) ? Difference.order() : inOrder;
    }
    Difference inAnyOrder = inAnyOrder(written, read);
    return !isFatal(inAnyOrder) && hasOrder(writtenKeys) ? Difference.order() : inAnyOrder;
  }

  /** This also sees through wrappers and views, which a test for LinkedHashSet would not. */
  private static boolean hasOrder(Collection<?> keys) {
    return keys.spliterator().hasCharacteristics(Spliterator.ORDERED);
  }

  /** Whether the order rests on hash codes that the next run may not repeat, as an enum's. */
  private static boolean isByLuck(Collection<?> keys) {
    return !hasOrder(keys)
        && !keys.stream().allMatch(key -> key instanceof String || key instanceof Number);
  }

  private @Nullable Difference inOrder(
      Collection<? extends E> written, Iterable<? extends E> read) {
    Iterator<? extends E> others = read.iterator();
    Difference result = null;
    int index = 0;
    for (E one : written) {
      result = join(result, compare.apply(one, others.next()), one, index++);
      if (isFatal(result)) {
        break;
      }
    }
    return result;
  }

  private @Nullable Difference join(
      @Nullable Difference earlier, @Nullable Difference found, E element, int index) {
    return found != null && found.outranks(earlier)
        ? found.under(stepTo.apply(element, index))
        : earlier;
  }

  private @Nullable Difference inAnyOrder(
      Collection<? extends E> written, Collection<? extends E> read) {
    Map<@Nullable Object, List<E>> unpaired = new HashMap<>();
    read.forEach(
        other -> unpaired.computeIfAbsent(keyOf.apply(other), key -> new ArrayList<>()).add(other));
    List<E> withoutEqual = new ArrayList<>();
    Difference result = null;
    int index = 0;
    for (E one : written) {
      List<E> equal = unpaired.get(keyOf.apply(one));
      if (equal == null || equal.isEmpty()) {
        withoutEqual.add(one);
      } else {
        result = join(result, compare.apply(one, equal.remove(equal.size() - 1)), one, index++);
        if (isFatal(result)) {
          return result;
        }
      }
    }
    List<E> rest = new ArrayList<>();
    unpaired.values().forEach(rest::addAll);
    for (E one : withoutEqual) {
      result = join(result, takeByContent(one, rest), one, index++);
      if (isFatal(result)) {
        break;
      }
    }
    return result;
  }

  /** For what has no usable hash code, such as an array. */
  private @Nullable Difference takeByContent(E one, List<E> candidates) {
    Difference found = null;
    for (int i = 0; i < candidates.size(); i++) {
      found = compare.apply(one, candidates.get(i));
      if (!isFatal(found)) {
        candidates.remove(i);
        break;
      }
    }
    return found;
  }
}
