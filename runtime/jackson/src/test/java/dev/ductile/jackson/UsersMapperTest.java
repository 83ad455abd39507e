package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.jackson.Fixtures.jsonOf;
import static dev.ductile.jackson.Fixtures.stored;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UsersMapperTest {
  record Dim(String room, Set<Integer> levels, Map<Desk.Cell, Double> cells) {}

  static Stream<ObjectMapper> mappers() {
    return Stream.of(
        new ObjectMapper(),
        new ObjectMapper() {},
        new ObjectMapper(new JsonFactory() {}),
        new ObjectMapper().enable(SerializationFeature.WRAP_ROOT_VALUE),
        new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS),
        JsonMapper.builder()
            .disable(JsonWriteFeature.QUOTE_FIELD_NAMES, JsonWriteFeature.WRITE_NAN_AS_STRINGS)
            .enable(SerializationFeature.INDENT_OUTPUT)
            .build());
  }

  @ParameterizedTest
  @MethodSource("mappers")
  void anyMapperStoresStandardJson(ObjectMapper mapper) {
    var action =
        new Dim(
            "hall", new LinkedHashSet<>(List.of(2, 1)), Map.of(new Desk.Cell(1, "A"), Double.NaN));
    assertThat(jsonOf(mapper, Dim.class).write(action)).isEqualTo(jsonOf(Dim.class).write(action));
    assertThat(stored(mapper, action)).isEqualTo(action);
  }

  @Test
  void lenientParserStaysLenient() {
    var mapper =
        JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build()
            .enable(JsonParser.Feature.ALLOW_SINGLE_QUOTES);
    assertThat(jsonOf(mapper, Dim.class).read("{'room':'hall', /* why */ 'type':'T',}"))
        .isEqualTo(new Dim("hall", null, null));
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes({@JsonSubTypes.Type(Open.class), @JsonSubTypes.Type(Both.class)})
  interface Door {}

  record Open(String door) implements Door {}

  record Both(Door other) implements Door {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  record Kinded(int size) {}

  @Test
  void typeInfoOnActionsGivesOneTypeMember() {
    var action = new Both(new Open("north"));
    assertThat(jsonOf(Both.class).write(action))
        .isEqualTo(
            "{\"type\":\"T\",\"other\":{\"type\":\"UsersMapperTest$Open\",\"door\":\"north\"}}");
    assertThat(stored(action)).isEqualTo(action);
    assertThat(jsonOf(Kinded.class).write(new Kinded(1))).contains("\"kind\":");
    assertThat(stored(new Kinded(1))).isEqualTo(new Kinded(1));
  }

  record Flattened(@JsonUnwrapped FormatTest.Pet pet) {}

  @Test
  void typeMemberOfAnotherOriginIsNested() {
    assertThat(jsonOf(Flattened.class).write(new Flattened(new FormatTest.Pet("cat", "Tom"))))
        .isEqualTo("{\"type\":\"T\",\"payload\":{\"type\":\"cat\",\"name\":\"Tom\"}}");
  }

  record Raw(@JsonRawValue String json) {}

  @Test
  void rawJsonWithLineBreaksIsWrittenOnOneLine() {
    assertThat(jsonOf(Raw.class).write(new Raw("{\r\n \"a\": [1.10,\n\"b\\n\"]\n}")))
        .isEqualTo("{\"type\":\"T\",\"json\":{\"a\":[1.10,\"b\\n\"]}}");
  }

  interface Marker {}

  record Ping() implements Marker {}

  static final class AlwaysPing extends JsonDeserializer<Marker> {
    @Override
    public Marker deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      parser.skipChildren();
      return new Ping();
    }
  }

  record ByModule(Marker inner, Map<Desk.Cell, Integer> cells) {}

  record ByAnnotation(@JsonDeserialize(using = AlwaysPing.class) Marker inner) {}

  @Test
  void usersOwnReadersKeepTheirFormat() {
    var cell = new Desk.Cell(1, "A");
    var module =
        new SimpleModule("mine")
            .addDeserializer(Marker.class, new AlwaysPing())
            .addKeyDeserializer(
                Desk.Cell.class,
                new KeyDeserializer() {
                  @Override
                  public Object deserializeKey(String key, DeserializationContext context) {
                    return cell;
                  }
                });
    var json = jsonOf(new ObjectMapper().registerModule(module), ByModule.class, Ping.class);
    assertThat(json.store(new ByModule(new Ping(), Map.of(cell, 1))).json())
        .isEqualTo("{\"type\":\"T\",\"inner\":{},\"cells\":{\"Cell[row=1, column=A]\":1}}");
    assertThat(jsonOf(ByAnnotation.class, Ping.class).store(new ByAnnotation(new Ping())).json())
        .isEqualTo("{\"type\":\"T\",\"inner\":{}}");
  }

  record Timed(Instant at) {}

  @Test
  void messagesLeaveOutJacksonsAdviceOnItsSettings() {
    var json = ActionJson.of(ShopActionTypes.catalog());
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    List<Executable> mistakes =
        new ArrayList<>(
            List.of(
                () -> json.write(ShopActions.anything(new Object())),
                () -> json.write(ShopActions.anything(cycle)),
                () -> json.write(ShopActions.anything(Collections.singletonMap(null, 1))),
                () -> jsonOf(new ObjectMapper(), Timed.class).write(new Timed(Instant.EPOCH))));
    for (String member :
        List.of(
            "ADD','amount':NaN}",
            "ADD','amount':+1}",
            "ADD','amount':'2'}",
            "ADD','amount':1.5}",
            "ADD', /* c */ 'amount':1}",
            "ADD','amount':[1}",
            "ADD','amount':[1",
            "NOTE','text':1}",
            "ORDER','colour':0}",
            "ORDER','colour':''}",
            "ORDER','lines':['a']}",
            "ORDER','lines':''}",
            "LOAD','typed':{'@class':'a'}}")) {
      mistakes.add(() -> json.read(("{'type':'shop/" + member).replace('\'', '"')));
    }
    for (Executable mistake : mistakes) {
      String message = assertThrows(ActionJsonException.class, mistake).getMessage();
      assertThat(message)
          .doesNotContainMatch("Feature|Config|enable|Creator|Serializer|Source|Validator|Module");
    }
  }
}
