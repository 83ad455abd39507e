package dev.ductile.jackson3;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ductile.jackson.StateJson;
import dev.ductile.jackson.StateJsonException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.EnumNaming;
import tools.jackson.databind.annotation.JsonAppend;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.annotation.JsonPOJOBuilder;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.databind.util.StdConverter;

/** What is stored heeds the mapper where it is customised, and is as ever where it is not. */
class StoringTest {
  private final List<String> warnings = new ArrayList<>();
  private final Logger logger = Logger.getLogger("dev.ductile");

  @BeforeEach
  void takeWarnings() {
    logger.setFilter(entry -> !warnings.add(entry.getMessage()));
  }

  @AfterEach
  void nothingElseWasWarnedOf() {
    logger.setFilter(null);
    assertThat(warnings).isEmpty();
  }

  @SuppressWarnings("unchecked")
  private static <S> void assertStoredAs(JsonMapper.Builder mapper, S state, String json) {
    StateJson<S> states = Jackson3.states((Class<S>) state.getClass(), mapper.build());
    String text = "{\"version\":1,\"state\":" + json.replace('\'', '"') + "}";
    assertThat(states.write(state)).isEqualTo(text);
    assertThat(states.read(text)).isEqualTo(state);
  }

  private static JsonMapper.Builder with(SimpleModule module) {
    return JsonMapper.builder().addModule(module);
  }

  sealed interface Price {}

  record Money(long cents) implements Price {}

  record Free() implements Price {}

  static final class MoneyOut extends ValueSerializer<Money> {
    @Override
    public void serialize(Money money, JsonGenerator out, SerializationContext context) {
      out.writeString(money.cents() + "c");
    }
  }

  static final class MoneyIn extends ValueDeserializer<Money> {
    @Override
    public Money deserialize(JsonParser in, DeserializationContext context) {
      return new Money(Long.parseLong(in.getString().replace("c", "")));
    }
  }

  private static SimpleModule money() {
    return new SimpleModule("money")
        .addSerializer(Money.class, new MoneyOut())
        .addDeserializer(Money.class, new MoneyIn());
  }

  enum Size {
    EXTRA_SMALL,
    @JsonProperty("xl")
    EXTRA_LARGE;

    @Override
    public String toString() {
      return "not stored";
    }
  }

  @Test
  void plainMapperChangesNothingWhateverItsSettings() {
    record Plain(
        Size size,
        List<Price> prices,
        Optional<Instant> at,
        BigDecimal exact,
        Map<Money, String> byPrice) {}
    var plain =
        new Plain(
            Size.EXTRA_SMALL,
            List.of(new Money(1), new Free()),
            Optional.empty(),
            new BigDecimal("12.50"),
            Map.of(new Money(1), "a"));
    var mapper =
        JsonMapper.builder()
            .enable(SerializationFeature.INDENT_OUTPUT, SerializationFeature.WRAP_ROOT_VALUE)
            .build();
    assertThat(Jackson3.states(Plain.class, mapper).write(plain))
        .isEqualTo(StateJson.of(Plain.class).write(plain));
  }

  @Test
  void moduleWritesItsClassWhereverThatStands() {
    record Till(
        Money one,
        List<Money> many,
        Optional<Money> maybe,
        Money none,
        Map<Money, Price> byPrice) {}
    Money five = new Money(5);
    assertStoredAs(
        with(money()),
        new Till(five, List.of(five), Optional.of(five), null, Map.of(five, five)),
        "{'one':'5c','many':['5c'],'maybe':'5c','none':null,'byPrice':{'5c':['Money','5c']}}");
  }

  @Test
  void serializerWithoutADeserializerIsReadByJackson3Too() {
    record Ids(
        Long boxed,
        short plain,
        @JsonSerialize(using = ToStringSerializer.class) int annotated,
        @JsonSerialize(contentUsing = ToStringSerializer.class) List<BigDecimal> inside) {}
    assertStoredAs(
        with(
            new SimpleModule()
                .addSerializer(Long.class, ToStringSerializer.instance)
                .addSerializer(short.class, ToStringSerializer.instance)),
        new Ids(1L, (short) 3, 2, List.of(new BigDecimal("1.50"))),
        "{'boxed':'1','plain':'3','annotated':'2','inside':['1.50']}");
  }

  @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
  record Owner(String firstName, @JsonProperty("ID") int ownerId) {}

  @EnumNaming(EnumNamingStrategies.KebabCaseStrategy.class)
  enum Plan {
    PAY_LATER
  }

  interface Renamed {
    @JsonProperty("mixed")
    int someCount();
  }

  @Test
  void namingAndMixInsAreHeeded() {
    record Account(Owner theOwner, Plan plan, Map<Size, Size> sizes, int someCount) {}
    assertStoredAs(
        JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enumNamingStrategy(EnumNamingStrategies.LOWER_CAMEL_CASE)
            .addMixIn(Account.class, Renamed.class),
        new Account(
            new Owner("Ann", 1), Plan.PAY_LATER, Map.of(Size.EXTRA_SMALL, Size.EXTRA_LARGE), 2),
        "{'the_owner':{'first-name':'Ann','ID':1},'plan':'pay-later','sizes':{'extraSmall':'xl'},'mixed':2}");
  }

  static final class Dash extends ValueSerializer<Object> {
    @Override
    public void serialize(Object nothing, JsonGenerator out, SerializationContext context) {
      out.writeString("-");
    }
  }

  static final class Undash extends StdConverter<String, String> {
    @Override
    public String convert(String text) {
      return text.equals("-") ? null : text;
    }
  }

  @JsonDeserialize(builder = Built.Builder.class)
  record Built(int size) {
    @JsonPOJOBuilder(withPrefix = "")
    static final class Builder {
      private int size;

      public Builder size(int size) {
        this.size = size;
        return this;
      }

      public Built build() {
        return new Built(size);
      }
    }
  }

  @Test
  void nullsUsingAsAndBuilderAreHeeded() {
    record Odd(
        @JsonSerialize(nullsUsing = Dash.class) @JsonDeserialize(converter = Undash.class)
            String note,
        @JsonDeserialize(as = Money.class) Price price,
        @JsonSerialize(using = MoneyOut.class) @JsonDeserialize(using = MoneyIn.class) Price own,
        Built built) {}
    assertStoredAs(
        JsonMapper.builder(),
        new Odd(null, new Money(1), new Money(2), new Built(3)),
        "{'note':'-','price':{'cents':1},'own':'2c','built':{'size':3}}");
  }

  @Test
  void treesAndKeysAreLeftToJackson3() {
    record Loose(JsonNode tree, Map<Money, Integer> counts) {}
    var keys =
        new SimpleModule()
            .addKeySerializer(
                Money.class,
                new ValueSerializer<>() {
                  @Override
                  public void serialize(
                      Money money, JsonGenerator out, SerializationContext context) {
                    out.writeName("#" + money.cents());
                  }
                })
            .addKeyDeserializer(
                Money.class,
                new KeyDeserializer() {
                  @Override
                  public Object deserializeKey(String key, DeserializationContext context) {
                    return new Money(Long.parseLong(key.substring(1)));
                  }
                });
    JsonNode tree =
        new JsonMapper().readTree("{\"a\":[1,2.5,12345678901234567890123,null,\"\\ud83d\"]}");
    assertStoredAs(
        with(keys),
        new Loose(tree, Map.of(new Money(1), 2)),
        "{'tree':{'a':[1,2.5,12345678901234567890123,null,'\\ud83d']},'counts':{'#1':2}}");
  }

  @Test
  void checksAndMigrationsHoldBesideACustomisedComponent() {
    record Line(
        @JsonSerialize(using = MoneyOut.class) @JsonDeserialize(using = MoneyIn.class) Money price,
        String item) {}
    var states = Jackson3.states(new TypeReference<List<Line>>() {}, new JsonMapper());
    String old = "{\"version\":1,\"state\":[{\"price\":\"5c\"}]}";
    assertThat(assertThrows(StateJsonException.class, () -> states.read(old)))
        .hasMessageThat()
        .contains("\"[0].item\": it is missing");
    var migrated =
        states.migrate(
            lines -> {
              ((ObjectNode) lines.get(0)).put("item", "tea");
              return lines;
            });
    assertThat(migrated.read(old)).containsExactly(new Line(new Money(5), "tea"));
    assertThat(
            assertThrows(StateJsonException.class, () -> migrated.read(old.replace("5c", "five"))))
        .hasMessageThat()
        .contains("[0].price");
    record Lossy(@JsonDeserialize(converter = Undash.class) String note) {}
    assertThrows(
        StateJsonException.class,
        () -> Jackson3.states(Lossy.class, new JsonMapper()).write(new Lossy("-")));
  }

  @Test
  void whatIsNotHeededIsWarnedOfOnce() {
    @JsonAppend(attrs = @JsonAppend.Attr("version"))
    record Appended(@JsonSerialize(using = ToStringSerializer.class) int size) {}
    var states =
        Jackson3.states(
            Appended.class,
            with(new SimpleModule("tweaks").setSerializerModifier(new ValueSerializerModifier() {}))
                .build());
    states.read(states.write(new Appended(1)));
    for (int twice = 0; twice < 2; twice++) {
      StateJson.of(Appended.class).write(new Appended(1));
    }
    assertThat(warnings).hasSize(3);
    assertThat(warnings.remove(0)).containsMatch("module tweaks.*addSerializerModifier");
    assertThat(warnings.remove(0)).contains("Appended has Jackson 3's @JsonAppend, which");
    assertThat(warnings.remove(0)).containsMatch("@JsonSerialize.*Use Jackson3");
  }
}
