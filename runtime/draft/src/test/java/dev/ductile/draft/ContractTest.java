package dev.ductile.draft;

import static com.google.common.collect.testing.features.CollectionFeature.SERIALIZABLE;
import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.testing.FeatureSpecificTestSuiteBuilder;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.SortedMapTestSuiteBuilder;
import com.google.common.collect.testing.SortedSetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.TestStringSortedMapGenerator;
import com.google.common.collect.testing.TestStringSortedSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.features.SetFeature;
import dev.ductile.draft.frozen.Large;
import java.util.Arrays;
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
import java.util.function.UnaryOperator;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import org.junit.jupiter.api.Test;

/** Guava's suites for the java.util contracts, on drafts and on their results. */
class ContractTest {
  private static final List<Feature<?>> READABLE =
      List.of(CollectionSize.ANY, CollectionFeature.KNOWN_ORDER);
  private static final List<Feature<?>> NULL_ELEMENTS =
      List.of(CollectionFeature.ALLOWS_NULL_VALUES);
  private static final List<Feature<?>> NULL_ENTRIES =
      List.of(
          MapFeature.ALLOWS_NULL_KEYS,
          MapFeature.ALLOWS_NULL_VALUES,
          MapFeature.ALLOWS_ANY_NULL_QUERIES);

  private final DraftScope scope = new DraftScope();

  private static void run(
      FeatureSpecificTestSuiteBuilder<?, ?> builder, List<Feature<?>> nulls, Feature<?>... more) {
    TestResult result = new TestResult();
    builder
        .named("suite")
        .withFeatures(READABLE)
        .withFeatures(nulls)
        .withFeatures(more)
        .createTestSuite()
        .run(result);
    List<TestFailure> failures = Collections.list(result.failures());
    failures.addAll(Collections.list(result.errors()));
    assertThat(failures.stream().limit(5).toList()).isEmpty();
    assertThat(result.runCount()).isGreaterThan(100);
  }

  private static void lists(UnaryOperator<List<String>> form, Feature<?>... features) {
    var generator =
        new TestStringListGenerator() {
          @Override
          protected List<String> create(String[] elements) {
            return form.apply(Arrays.asList(elements));
          }
        };
    run(ListTestSuiteBuilder.using(generator), NULL_ELEMENTS, features);
  }

  private static void sets(UnaryOperator<Set<String>> form, Feature<?>... features) {
    var generator =
        new TestStringSetGenerator() {
          @Override
          protected Set<String> create(String[] elements) {
            return form.apply(new LinkedHashSet<>(Arrays.asList(elements)));
          }
        };
    run(SetTestSuiteBuilder.using(generator), NULL_ELEMENTS, features);
  }

  private static Map<String, String> fill(
      Map<String, String> map, Map.Entry<String, String>[] entries) {
    Arrays.stream(entries).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    return map;
  }

  private static void maps(UnaryOperator<Map<String, String>> form, Feature<?>... features) {
    var generator =
        new TestStringMapGenerator() {
          @Override
          protected Map<String, String> create(Map.Entry<String, String>[] entries) {
            return form.apply(fill(new LinkedHashMap<>(), entries));
          }
        };
    run(MapTestSuiteBuilder.using(generator), NULL_ENTRIES, features);
  }

  @Test
  void listResults() {
    lists(Drafts::copyOf, SERIALIZABLE);
    lists(Large::list, SERIALIZABLE);
  }

  @Test
  void setResults() {
    sets(Drafts::copyOf, SERIALIZABLE);
    sets(Large::set, SERIALIZABLE);
  }

  @Test
  void mapResults() {
    maps(Drafts::copyOf, SERIALIZABLE);
    maps(Large::map, SERIALIZABLE);
  }

  @Test
  void sortedResults() {
    var sets =
        new TestStringSortedSetGenerator() {
          @Override
          protected SortedSet<String> create(String[] elements) {
            return (SortedSet<String>) Drafts.copyOf(new TreeSet<>(Arrays.asList(elements)));
          }
        };
    run(SortedSetTestSuiteBuilder.using(sets), List.of(), SERIALIZABLE);
    var maps =
        new TestStringSortedMapGenerator() {
          @Override
          protected SortedMap<String, String> create(Map.Entry<String, String>[] entries) {
            return (SortedMap<String, String>) Drafts.copyOf(fill(new TreeMap<>(), entries));
          }
        };
    run(
        SortedMapTestSuiteBuilder.using(maps),
        List.of(MapFeature.ALLOWS_NULL_VALUES),
        SERIALIZABLE);
  }

  @Test
  void listDrafts() {
    Feature<?>[] features = {
      ListFeature.GENERAL_PURPOSE, CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION
    };
    lists(scope::list, features);
    lists(
        list -> scope.list(Large.list(list), StringBuilder::new, StringBuilder::toString),
        features);
  }

  @Test
  void setDrafts() {
    Feature<?>[] features = {
      SetFeature.GENERAL_PURPOSE, CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION
    };
    sets(scope::set, features);
    sets(set -> scope.set(Large.set(set)), features);
  }

  @Test
  void mapDrafts() {
    Feature<?>[] features = {
      MapFeature.GENERAL_PURPOSE,
      MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
      CollectionFeature.SUPPORTS_ITERATOR_REMOVE
    };
    maps(scope::map, features);
    maps(map -> scope.map(Large.map(map), StringBuilder::new, StringBuilder::toString), features);
  }
}
