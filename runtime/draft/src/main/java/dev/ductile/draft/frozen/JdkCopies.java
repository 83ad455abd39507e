package dev.ductile.draft.frozen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** What is serialized: the JDK's own collections, so that no class of ours is part of a format. */
public final class JdkCopies {
  private JdkCopies() {}

  public static List<?> of(List<?> list) {
    return Collections.unmodifiableList(new ArrayList<>(list));
  }

  public static Set<?> of(Set<?> set) {
    return set instanceof SortedSet<?> sorted
        ? Collections.unmodifiableSortedSet(new TreeSet<>(sorted))
        : Collections.unmodifiableSet(new LinkedHashSet<>(set));
  }

  public static Map<?, ?> of(Map<?, ?> map) {
    return map instanceof SortedMap<?, ?> sorted
        ? Collections.unmodifiableSortedMap(new TreeMap<>(sorted))
        : Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }
}
