package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.ductile.jackson.internal.text.Limits;
import dev.ductile.undo.History;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A state comes back equal, or is refused. */
class StateJsonTest {
  static <S> S back(StateJson<S> json, S state) {
    S read = json.read(json.write(state));
    assertThat(read).isEqualTo(state);
    return read;
  }

  static String refusal(Executable work) {
    return assertThrows(StateJsonException.class, work).getMessage();
  }

  /** Reads JSON that is written with single quotes. */
  static <S> S read(StateJson<S> json, String text) {
    return json.read(text.replace('\'', '"'));
  }

  record Everything(
      String name,
      int count,
      double ratio,
      BigDecimal price,
      Shop.Colour colour,
      LocalDate due,
      Optional<String> coupon,
      String note,
      Set<String> tags,
      List<Shop.Shape> shapes,
      Map<Desk.Cell, String> cells,
      Desk queued) {}

  static final Everything EVERYTHING =
      new Everything(
          "Ada € \ud800",
          -3,
          1e10,
          new BigDecimal("12.50"),
          Shop.Colour.RED,
          LocalDate.of(2024, 2, 29),
          Optional.empty(),
          null,
          new LinkedHashSet<>(List.of("b", "a")),
          List.of(new Shop.Shape.Dot(), new Shop.Shape.Circle(2)),
          Map.of(new Desk.Cell(1, "A"), "x"),
          DeskActions.rename("Kim"));

  /** Stored data. Every later version must read this file to this state. */
  @Test
  void writesAndReadsFormat1() throws IOException {
    String text = Files.readString(Path.of("src/test/resources/state-format-1.json")).strip();
    var json = StateJson.of(Everything.class).migrate(state -> state);
    assertThat(json.write(EVERYTHING)).isEqualTo(text);
    assertThat(json.read(text)).isEqualTo(EVERYTHING);
  }

  record Page<T>(List<T> items, Map<String, T> pinned) {}

  @Test
  void stateMayBeSealedGenericOrAPlainValue() {
    back(StateJson.of(Shop.Shape.class), new Shop.Shape.Dot());
    back(StateJson.of(Shop.Shape.Circle.class), new Shop.Shape.Circle(1));
    back(StateJson.of(int.class), 7);
    back(StateJson.of(String.class), "");
    back(StateJson.of(Shop.Colour.class), Shop.Colour.RED);
    back(
        StateJson.of(new TypeReference<Page<Shop.Shape>>() {}),
        new Page<>(List.of(new Shop.Shape.Dot()), Map.of("a", new Shop.Shape.Circle(1))));
  }

  @Test
  void stateThatIsAnOptionalMayBeEmpty() {
    var json = StateJson.of(new TypeReference<Optional<Desk.Cell>>() {});
    back(json, Optional.of(new Desk.Cell(1, "A")));
    back(json, Optional.empty());
    assertThat(read(json.migrate(state -> state), "{'state':null,'version':1}")).isEmpty();
  }

  @Test
  void historyGoesOnWhereItLeftOff() {
    var history =
        History.<Shop.Shape>of(new Shop.Shape.Dot(), 5)
            .push(new Shop.Shape.Circle(1))
            .push(new Shop.Shape.Circle(2), "drag");
    var json = StateJson.of(new TypeReference<History<Shop.Shape>>() {});
    assertThat(back(json, history).push(new Shop.Shape.Circle(3), "drag").undo().present())
        .isEqualTo(new Shop.Shape.Circle(1));
    assertThat(back(json, history.undo()).redo().present()).isEqualTo(new Shop.Shape.Circle(2));
  }

  record Loose(Object value) {}

  record Failed(Exception cause) {}

  @Test
  void whatALogOnlyWarnsOfIsRefused() {
    var json = StateJson.of(Loose.class);
    back(json, new Loose(List.of("plain", 1, Map.of("a", true))));
    assertThat(refusal(() -> json.write(new Loose(1L))))
        .contains("component \"value\": it is declared as Object");
    assertThat(refusal(() -> StateJson.of(Failed.class).write(new Failed(new IOException("no")))))
        .contains("component \"cause\": its IOException comes back");
    assertThat(
            refusal(
                () ->
                    StateJson.of(Page.class).write(new Page<>(List.of(new Loose(null)), Map.of()))))
        .contains("give StateJson.of a TypeReference");
  }

  record Timer(Runnable cancel) {}

  @Test
  void whatCannotBeWrittenIsRefusedByComponent() {
    assertThat(refusal(() -> StateJson.of(Timer.class).write(new Timer(() -> {}))))
        .contains("component \"cancel\"");
  }

  record Holder(
      Collection<String> any,
      List<List<String>> nested,
      Optional<Set<String>> optional,
      SortedSet<String> sorted,
      NavigableMap<String, List<String>> byName,
      Map<List<String>, Integer> byList,
      ArrayList<String> own,
      LinkedHashSet<String> ownSet) {}

  @Test
  void onlyCollectionsDeclaredByAnInterfaceAreUnmodifiable() {
    List<String> list = List.of("b", "a");
    Holder read =
        back(
            StateJson.of(Holder.class),
            new Holder(
                list,
                List.of(list),
                Optional.of(Set.of("a")),
                new TreeSet<>(list),
                new TreeMap<>(Map.of("a", list)),
                Map.of(list, 1),
                new ArrayList<>(list),
                new LinkedHashSet<>(list)));
    for (Collection<?> each :
        List.of(
            read.any(),
            read.nested(),
            read.nested().get(0),
            read.optional().orElseThrow(),
            read.sorted(),
            read.byName().keySet(),
            read.byName().get("a"),
            read.byList().values(),
            read.byList().keySet().iterator().next())) {
      assertThrows(UnsupportedOperationException.class, each::clear);
    }
    assertThat(read.own().add("c") && read.ownSet().add("c")).isTrue();
  }

  record Person(String name, int age, Optional<String> nick) {
    public List<String> getPets() {
      return new ArrayList<>();
    }
  }

  @Test
  void strayOrMissingMemberSuggestsAMigrationWhateverTheMapper() {
    var lenient =
        ActionJson.defaultMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    var json = StateJson.of(new TypeReference<List<Person>>() {}, lenient);
    assertThat(read(json, "{'version':1,'state':[{'name':null,'age':1}]}"))
        .containsExactly(new Person(null, 1, Optional.empty()));
    Map.of(
            "'age':1",
            "name",
            "'name':'a'",
            "age",
            "'name':'a','age':1,'fax':1",
            "fax",
            "'name':'a','age':1,'pets':['Tom']",
            "pets")
        .forEach(
            (members, fault) ->
                assertThat(refusal(() -> read(json, "{'version':1,\n'state':[{" + members + "}]}")))
                    .containsMatch(
                        "at line 2, column \\d+, component \"\\[0]\\."
                            + fault
                            + "\".*add a migration"));
  }

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Sparse(String name, List<String> tags) {}

  record Cached(String id, @JsonIgnore String cache) {}

  @Test
  void componentsAreWrittenThoughTheMapperWouldLeaveThemOutUnlessIgnored() {
    back(StateJson.of(Sparse.class), new Sparse(null, List.of()));
    back(StateJson.of(Cached.class), new Cached("a", null));
    var mapper =
        ActionJson.defaultMapper()
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
            .enable(SerializationFeature.INDENT_OUTPUT, SerializationFeature.WRAP_ROOT_VALUE);
    assertThat(StateJson.of(Desk.Cell.class, mapper).write(new Desk.Cell(1, null)))
        .isEqualTo("{\"version\":1,\"state\":{\"row\":1,\"column\":null}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ` `                                       | is empty
      [1]                                       | line 1, column 1 is no JSON object
      {'state':1}                               | has no "version"
      {'version':1}                             | has no "state"
      {'version':1,'state':null}                | cannot be null
      {'version':0,'state':1}                   | whole number from 1
      {'version':'1','state':1}                 | whole number from 1
      {'version':1.0,'state':1}                 | whole number from 1
      {'state':'x','more':1,'version':2}        | has version 2, but this program knows versions up to 1
      {'version':4294967297,'state':1}          | has version 4294967297
      {'version':1,'state':1,'note':2}          | "note" at line 1, column 31 is outside the state
      {'version':1,'state':1,'state':2}         | Duplicate
      {'version':1,'state':1}{}                 | column 24: more follows
      {'version':1,'state':1                    | Broken JSON at line 1, column 23
      """)
  void brokenEnvelopeIsRefusedWithItsCause(String text, String cause) {
    assertThat(refusal(() -> read(StateJson.of(Integer.class), text))).contains(cause);
  }

  @Test
  void noClassIsLoadedByName() {
    var json = StateJson.of(Shop.Load.class);
    for (String members :
        List.of(
            "'named':'java.io.File'",
            "'keyed':{'java.io.File':''}",
            "'typed':['java.io.File','a']")) {
      assertThat(refusal(() -> read(json, "{'version':1,'state':{" + members + "}}")))
          .contains("never loaded by name");
    }
  }

  sealed interface Chain {
    record End() implements Chain {}

    record Link(Chain next) implements Chain {}
  }

  @Test
  void sealedTypesNestUpToTheLimitAndNoFurther() {
    var json = StateJson.of(Chain.class);
    Chain chain = new Chain.End();
    // The envelope and the end are a level each.
    for (int level = 2; level < Limits.STATE.depth(); level++) {
      chain = new Chain.Link(chain);
    }
    String text = json.write(back(json, chain));
    assertThat(json.migrate(state -> state).read(text)).isEqualTo(chain);
    Chain deeper = new Chain.Link(chain);
    assertThat(refusal(() -> json.write(deeper))).contains("limit of 200 levels");
    assertThat(
            refusal(
                () ->
                    json.read(
                        text.replace("{\"@type\":\"End\"}", "{\"@type\":\"Link\",\"next\":{}}"))))
        .contains("limit of 200 levels");
  }

  @Test
  void largeStateComesBackInItsOrder() {
    var json = StateJson.of(new TypeReference<Map<String, Integer>>() {});
    Map<String, Integer> state = new LinkedHashMap<>();
    for (int i = 100_000; i > 0; i--) {
      state.put("key " + i, i);
    }
    assertThat(
            List.copyOf(json.read(json.write(state)).entrySet())
                .equals(List.copyOf(state.entrySet())))
        .isTrue();
  }
}
