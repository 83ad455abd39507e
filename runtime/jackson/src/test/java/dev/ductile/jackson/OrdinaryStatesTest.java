package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.ductile.Reducer;
import dev.ductile.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a service's records commonly have does not keep them from being stored. */
class OrdinaryStatesTest {
  record Line(int quantity, int cents) {
    @JsonProperty
    int total() {
      return quantity * cents;
    }

    @JsonProperty("factors")
    List<Integer> getParts() {
      return List.of(quantity, cents);
    }
  }

  @Test
  void computedMemberIsLeftOutOfAStateAndPassedOverInAnAction() {
    var json = StateJson.of(Line.class);
    assertThat(json.write(new Line(2, 150)))
        .isEqualTo("{\"version\":1,\"state\":{\"quantity\":2,\"cents\":150}}");
    assertThat(Fixtures.jsonOf(Line.class).write(new Line(2, 150))).contains("\"total\":300");
    assertThat(Fixtures.stored(new Line(2, 150))).isEqualTo(new Line(2, 150));
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = JsonTypeInfo.As.EXISTING_PROPERTY,
      property = "kind")
  sealed interface Payment {
    @JsonTypeName("card")
    record Card(String reference) implements Payment {
      @JsonProperty
      String kind() {
        return "card";
      }
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
  sealed interface Delivery {
    sealed interface Post extends Delivery {
      record Parcel(int grams) implements Post {}
    }

    record Pickup() implements Delivery {}
  }

  record Order(Payment payment, List<Delivery> deliveries) {}

  @Test
  void sealedTypeWithItsOwnMarkerNeedsNoListOfSubtypes() {
    var json = StateJson.of(Order.class);
    var order =
        new Order(
            new Payment.Card("r"), List.of(new Delivery.Post.Parcel(1), new Delivery.Pickup()));
    assertThat(json.write(order)).contains("{\"kind\":\"Parcel\",\"grams\":1}");
    assertThat(json.read(json.write(order))).isEqualTo(order);
  }

  record Key(String text, Map<String, Integer> inner) {}

  record Texts(
      String text,
      Map<String, String> byText,
      Map<Key, Character> byRecord,
      Map<Character, Object> byLetter) {}

  @Test
  void anyTextIsStorableAnywhere(@TempDir Path folder) throws IOException {
    List<String> pieces =
        List.of(
            "\ud83d", "\ude00", "\\", "u", "\\ud83d", "\"", "\n", "\0", "\ufeff", "\uffff", "{",
            "@type", "payload", " ");
    var states = StateJson.of(Texts.class);
    var actions = Fixtures.jsonOf(Texts.class);
    Reducer<List<Object>, Object> collect =
        (all, action) -> Stream.concat(all.stream(), Stream.of(action)).toList();
    Random random = new Random(1);
    Path path = folder.resolve("texts.json");
    Path lines = folder.resolve("texts.jsonl");
    List<Object> logged;
    try (var log = ActionLog.open(lines, actions)) {
      var store = Store.builder(collect, List.of()).enhancer(log.recorder()).build();
      for (int i = 0; i < 300; i++) {
        String text =
            random.ints(1 + i % 4, 0, pieces.size()).mapToObj(pieces::get).collect(joining());
        var texts =
            new Texts(
                text,
                Map.of(text, text),
                Map.of(new Key(text, Map.of(text, 1)), text.charAt(0)),
                Map.of(text.charAt(0), Map.of(text, text)));
        store.dispatch(texts);
        Files.writeString(path, states.write(texts));
        assertThat(states.read(Files.readString(path))).isEqualTo(texts);
        try (var file = StateFile.open(path, states.migrate(state -> state))) {
          assertThat(file.saved()).hasValue(texts);
        }
      }
      logged = store.getState();
    }
    Files.writeString(
        lines, "{\"type\":\"T\",\"byText\":{\"\\ud83d\":\"cut", StandardOpenOption.APPEND);
    try (var warnings = new Fixtures.Warnings()) {
      assertThat(ActionLog.replay(lines, actions, collect, List.of()).state()).isEqualTo(logged);
      assertThat(warnings.all).hasSize(1);
    }
  }
}
