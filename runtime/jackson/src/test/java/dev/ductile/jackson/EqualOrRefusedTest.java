package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.jackson.Fixtures.jsonOf;
import static dev.ductile.jackson.Fixtures.refusal;
import static dev.ductile.jackson.Fixtures.stored;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.ductile.jackson.internal.equality.Difference;
import dev.ductile.jackson.internal.equality.Difference.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent")
class EqualOrRefusedTest {
  private static Difference tolerated(Object action) {
    return jsonOf(action.getClass()).store(action).tolerated();
  }

  interface Named {
    default String getName() {
      return "anonymous";
    }
  }

  record Helped(String name, boolean active, List<String> tags) implements Named {
    public boolean isActive() {
      return !active;
    }

    @JsonIgnore
    public int getTags() {
      return tags.size();
    }
  }

  @Test
  void helpersNeverStandInForComponents() {
    var action = new Helped("Ada", true, List.of("a"));
    assertThat(stored(action)).isEqualTo(action);
  }

  record Paths(List<Path> all, Map<Path, Integer> sizes) {}

  @Test
  void pathsStayRelativeOrAbsolute() {
    var all = List.of(Path.of("a b/../c%20"), Path.of("a b").toAbsolutePath(), Path.of("."));
    var action = new Paths(all, Map.of(all.get(0), 1, all.get(1), 2, Path.of("[1]"), 3));
    assertThat(stored(action)).isEqualTo(action);
  }

  interface Marker {}

  record Inner(int amount) implements Marker {}

  record Outer(Record any, List<Marker> marked) {}

  @Test
  void actionsOfTheCatalogMayBeDeclaredByAnOpenType() {
    var json = jsonOf(Outer.class, Inner.class);
    var action = new Outer(new Outer(null, List.of()), List.of(new Inner(1)));
    String line = json.store(action).json();
    assertThat(line).contains("[{\"@type\":\"U\",\"amount\":1}]");
    assertThat(json.read(line)).isEqualTo(action);
  }

  record Open(Marker shape) {}

  @Test
  void whatCannotBeReadIsRefusedThoughItCanBeSent() {
    assertThat(refusal(new Open(new Inner(1))))
        .contains("component \"shape\": Marker is abstract. Make it sealed");
    assertThat(jsonOf(Open.class).write(new Open(new Inner(1)))).contains("\"amount\":1");
  }

  record Titled(String name) {
    Titled {
      name = "Dr. " + name;
    }
  }

  record Staff(List<Titled> all) {}

  @Test
  void refusalNamesTheComponentBothValuesAndWhatToDo() {
    assertThat(refusal(new Staff(List.of(new Titled("Ada")))))
        .startsWith(
            "Cannot store T, component \"all[0].name\": the String \"Dr. Ada\" would come back as"
                + " the String \"Dr. Dr. Ada\". Give the mapper");
  }

  record Vague(Number amount, Collection<String> names, Optional<String> note) {}

  @Test
  @SuppressWarnings("NullOptional")
  void valueThatWouldChangeItsKindIsRefused() {
    assertThat(refusal(new Vague(1L, null, Optional.empty()))).contains("Declare the component");
    assertThat(refusal(new Vague(1, Set.of("a"), Optional.empty())))
        .contains("a set of size 1 would come back as a list");
    assertThat(refusal(new Vague(1, null, null))).contains("component \"note\": null would");
    assertThat(tolerated(new Vague(1, new ArrayDeque<>(List.of("b", "a")), Optional.empty())))
        .isNull();
  }

  @SuppressWarnings("NonApiType")
  record Ordered(SortedSet<Integer> sorted, HashSet<Integer> hashed, Set<Integer> any) {}

  @Test
  void orderCountsWhereThereIsOne() {
    SortedSet<Integer> descending = new TreeSet<>(List.of(1, 2)).descendingSet();
    assertThat(refusal(new Ordered(descending, null, null))).contains("another order");
    assertThat(refusal(new Ordered(null, new LinkedHashSet<>(descending), null)))
        .contains("another order");
    var kept = (Ordered) stored(new Ordered(null, null, Collections.unmodifiableSet(descending)));
    assertThat(kept.any()).containsExactly(2, 1).inOrder();
    var roomy = new HashSet<Integer>(1024);
    roomy.addAll(List.of(1, 16, 32, 2));
    assertThat(tolerated(new Ordered(null, roomy, null))).isNull();
  }

  static final class Bean {
    public int shown;
    private int hidden;

    int hidden() {
      return hidden;
    }
  }

  record NoEquals(int[][] grid, Bean bean, AtomicLong count, Pattern pattern, Set<byte[]> keys) {}

  @Test
  void valueWithoutEqualsCountsByItsContent() {
    Bean bean = new Bean();
    bean.shown = 1;
    var keys = Set.of(new byte[] {1}, new byte[] {2});
    assertThat(
            tolerated(
                new NoEquals(
                    new int[][] {{1}}, bean, new AtomicLong(2), Pattern.compile("a"), keys)))
        .isNull();
    bean.hidden = 2;
    assertThat(refusal(new NoEquals(null, bean, null, null, null))).contains("\"bean.hidden\"");
    Pattern flagged = Pattern.compile("a", Pattern.CASE_INSENSITIVE);
    assertThat(refusal(new NoEquals(null, null, null, flagged, null))).contains("\"pattern\"");
  }

  record Failed(Exception cause) {}

  @Test
  void exceptionCountsByItsMessageAndCauses() {
    assertThat(tolerated(new Failed(new Exception("a", new Throwable("b"))))).isNull();
    Difference subclass = tolerated(new Failed(new IOException("down", new Error("why"))));
    assertThat(subclass.kind()).isEqualTo(Kind.EXCEPTION_CLASS);
    assertThat(subclass.path()).isEqualTo("cause");
  }

  record Cached(String id, @JsonIgnore String cache) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Cached cached && id.equals(cached.id);
    }

    @Override
    public int hashCode() {
      return id.hashCode();
    }
  }

  record Forgetful(String id, @JsonIgnore String secret) {}

  @Test
  void ignoredComponentIsRefusedUnlessEqualsIgnoresItToo() {
    assertThat(stored(new Cached("a", "b"))).isEqualTo(new Cached("a", null));
    assertThat(refusal(new Forgetful("a", "b"))).contains("\"secret\"");
  }

  record Box<T>(T content) {}

  record Loose<N extends Number>(Map<String, Object> meta, N size, Box<Number> typed) {}

  @Test
  void untypedValueIsToleratedButHidesNoOtherDifference() {
    assertThat(tolerated(new Loose<>(Map.of("a", List.of(1, "b")), 1, null))).isNull();
    assertThat(tolerated(new Loose<>(Map.of("a", new Inner(1)), 1, null)).path())
        .isEqualTo("meta[a]");
    assertThat(tolerated(new Loose<>(null, 1L, null)).kind()).isEqualTo(Kind.UNTYPED);
    assertThat(refusal(new Loose<>(null, 1L, new Box<>(1L)))).contains("\"typed.content\"");
  }
}
