package dev.ductile.jackson.internal.equality;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.ductile.jackson.internal.equality.Difference.Kind;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Holds a value against what its JSON reads back as. It is {@code equals}, except that order
 * counts, and that a value without an {@code equals} is compared by its content.
 */
public final class Comparison {
  private static final Comparator<?> NATURAL = Comparator.<String>naturalOrder();
  private final Contents contents;
  private final boolean heedsComparators;

  // Records and collections in a cycle cannot be written, but annotated beans can.
  private @Nullable Set<Object> beansUnderWay;

  public Comparison(Contents contents) {
    this(contents, false);
  }

  private Comparison(Contents contents, boolean heedsComparators) {
    this.contents = contents;
    this.heedsComparators = heedsComparators;
  }

  /** Returns one that also finds a {@link Kind#COMPARATOR}, if there is nothing worse. */
  public static Comparison heedingComparators(Contents contents) {
    return new Comparison(contents, true);
  }

  /** Returns the first difference that is not tolerable, else the first that is, else null. */
  public @Nullable Difference find(
      @Nullable Object written, @Nullable Object read, JavaType declared) {
    if (written == read || (written instanceof String && written.equals(read))) {
      return null;
    }
    Difference found =
        written == null || read == null
            ? Difference.between(written, read)
            : compare(written, read, declared);
    return found != null && !found.isTolerable() && declared.isJavaLangObject() && isPlain(read)
        ? Difference.untyped(written, read)
        : found;
  }

  private @Nullable Difference orLostComparator(
      @Nullable Difference found, Object written, Object read) {
    Comparator<?> before = found == null && heedsComparators ? comparatorOf(written) : null;
    if (before == null) {
      return found;
    }
    // Comparators have no equals, so one that a constructor has put there is trusted.
    Comparator<?> after = comparatorOf(read);
    return after == null || (after.equals(NATURAL) && !before.equals(NATURAL))
        ? Difference.comparator()
        : null;
  }

  private static @Nullable Comparator<?> comparatorOf(Object collection) {
    Comparator<?> own;
    if (collection instanceof SortedSet<?> set) {
      own = set.comparator();
    } else if (collection instanceof SortedMap<?, ?> map) {
      own = map.comparator();
    } else {
      return null;
    }
    return own != null ? own : NATURAL;
  }

  private static boolean isPlain(@Nullable Object value) {
    return value == null
        || value instanceof Map
        || value instanceof List
        || value instanceof Object[]
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean;
  }

  private @Nullable Difference compare(Object written, Object read, JavaType declared) {
    if (written instanceof Record) {
      Difference found = byParts(written, read, declared);
      // A record's own equals may leave out a component that is not stored.
      return found != null && found.kind() == Kind.VALUE && areEqual(written, read) ? null : found;
    } else if (written instanceof Map<?, ?> map && read instanceof Map<?, ?> other) {
      return orLostComparator(Elements.ofMaps(this, map, other, declared), map, other);
    } else if (written instanceof Collection<?> all
        && read instanceof Collection<?> other
        && (all instanceof List || all instanceof Set || !Contents.hasOwnEquals(all))) {
      return orLostComparator(
          Elements.ofCollections(this, all, other, contentOf(declared)), all, other);
    } else if (written instanceof Object[] array && read instanceof Object[] other) {
      return Elements.ofCollections(
          this, Arrays.asList(array), Arrays.asList(other), contentOf(declared));
    } else if (written.getClass().isArray()) {
      return Objects.deepEquals(written, read) ? null : Difference.between(written, read);
    } else if (written instanceof Optional<?> one && read instanceof Optional<?> other) {
      return find(one.orElse(null), other.orElse(null), contentOf(declared));
    } else if (written instanceof AtomicReference<?> one
        && read instanceof AtomicReference<?> other) {
      return find(one.get(), other.get(), contentOf(declared));
    } else if (Contents.hasOwnEquals(written)) {
      return areEqual(written, read) ? null : explainUnequal(written, read, declared);
    } else if (written instanceof Throwable thrown && read instanceof Throwable other) {
      return ofExceptions(thrown, other, declared);
    }
    return ofBeans(written, read, declared);
  }

  /** Both ways, since a Date equals a Timestamp that does not equal it. */
  private static boolean areEqual(Object written, Object read) {
    return written.equals(read) && read.equals(written);
  }

  private static JavaType contentOf(JavaType declared) {
    JavaType content = declared.getContentType();
    return content != null ? content : declared.containedTypeOrUnknown(0);
  }

  private Difference explainUnequal(Object written, Object read, JavaType declared) {
    Difference inside =
        contents.partsOf(written, declared).complete() ? ofBeans(written, read, declared) : null;
    return inside != null ? inside : Difference.between(written, read);
  }

  private @Nullable Difference ofBeans(Object written, Object read, JavaType declared) {
    if (beansUnderWay == null) {
      beansUnderWay = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    Set<Object> underWay = beansUnderWay;
    if (!underWay.add(written)) {
      return null;
    }
    Difference found = byParts(written, read, declared);
    underWay.remove(written);
    return found;
  }

  private @Nullable Difference byParts(Object written, Object read, JavaType declared) {
    if (written.getClass() != read.getClass()) {
      return Difference.between(written, read);
    }
    Parts parts = contents.partsOf(written, declared);
    Difference tolerated = null;
    for (Parts.Part part : parts.all()) {
      Difference found = find(part.in(written), part.in(read), part.declared());
      if (found != null && !found.isTolerable()) {
        return found.under(part.member().getName());
      } else if (found != null && found.outranks(tolerated)) {
        tolerated = found.under(part.member().getName());
      }
    }
    boolean covered = parts.complete() || written instanceof Throwable;
    return covered || contents.lookAlike(written, read)
        ? tolerated
        : Difference.between(written, read);
  }

  /** The stack trace tells where it was made, and is not part of the value. */
  private @Nullable Difference ofExceptions(Throwable written, Throwable read, JavaType declared) {
    if (!Objects.equals(written.getMessage(), read.getMessage())) {
      return Difference.between(written.getMessage(), read.getMessage()).under("message");
    }
    JavaType throwable = TypeFactory.defaultInstance().constructType(Throwable.class);
    Difference cause = find(written.getCause(), read.getCause(), throwable);
    Difference own =
        written.getClass() == read.getClass()
            ? ofBeans(written, read, declared)
            : Difference.exceptionClass(written, read);
    return cause != null && (own == null || !cause.isTolerable()) ? cause.under("cause") : own;
  }
}
