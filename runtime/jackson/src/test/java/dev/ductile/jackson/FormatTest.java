package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.jackson.Fixtures.jsonOf;
import static dev.ductile.jackson.Fixtures.read;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonAlias;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What format 2 adds, and old lines whose records have changed. */
class FormatTest {
  /** Stored data. Every later version must read this file to these actions. */
  private static final Path FORMAT_2 = Path.of("src/test/resources/format-2.jsonl");

  private static final List<Desk> STORED =
      List.of(
          DeskActions.fill(
              Map.of(new Desk.Cell(1, "B, row=3]"), "x"), Map.of(new Shop.Shape.Circle(3), 1)),
          DeskActions.openFiles(
              List.of(Path.of("notes/today.txt"), Path.of("")), new File("today.txt")),
          DeskActions.switch_(
              List.of(new Desk.Door.Open(), new Desk.Window.Open(), new Desk.Door.Locked())),
          DeskActions.batch(
              List.of(
                  DeskActions.rename("Ada"), DeskActions.forward(ShopActions.filter("open", 1)))));

  private final ActionJson<Desk> json = ActionJson.of(DeskActionTypes.catalog());

  @Test
  void writesAndReadsFormat2() throws IOException {
    List<String> lines = Files.readAllLines(FORMAT_2);
    assertThat(STORED.stream().map(action -> json.store(action).json()).toList()).isEqualTo(lines);
    assertThat(lines.stream().map(json::read).toList()).isEqualTo(STORED);
  }

  @Test
  void format1NamedInnerActionsByTheirClass() {
    assertThat(
            json.read(
                "{\"type\":\"desk/BATCH\",\"actions\":[{\"@type\":\"Rename\",\"name\":\"a\"}]}"))
        .isEqualTo(DeskActions.batch(List.of(DeskActions.rename("a"))));
  }

  @Test
  void format1NameOfTwoClassesIsStillReadWithAWarning() {
    try (var warnings = new Fixtures.Warnings()) {
      assertThat(json.read("{\"type\":\"desk/SWITCH\",\"states\":[{\"@type\":\"Open\"}]}"))
          .isInstanceOf(Desk.Switch.class);
      assertThat(warnings.all.get(0)).contains("[Desk.Door.Open, Desk.Window.Open]");
    }
  }

  record Id(String value) {}

  record Code(String value) {
    @Override
    public String toString() {
      return value;
    }
  }

  record Keyed(Map<Id, Integer> ids, Map<Code, Integer> codes) {}

  @Test
  void format1KeysOfOneStringAreReadAndARecordsOwnTextIsKept() {
    Keyed keyed = new Keyed(Map.of(new Id("a"), 1), Map.of(new Code("b"), 2));
    assertThat(read(Keyed.class, "{'type':'T','ids':{'Id[value=a]':1},'codes':{'b':2}}"))
        .isEqualTo(keyed);
    assertThat(jsonOf(Keyed.class).write(keyed)).endsWith("\"codes\":{\"b\":2}}");
    Keyed tricky = new Keyed(Map.of(), Map.of(new Code("{\"value\":\"b\"}"), 1, new Code("{"), 2));
    assertThat(Fixtures.stored(tricky)).isEqualTo(tricky);
  }

  record Gained(String type, int limit) {}

  record Lost(int limit) {}

  record Renamed(@JsonAlias("type") String kind, int limit) {}

  @Test
  void recordMayGainOrLoseAComponentCalledType() {
    String nested = "{'type':'T','payload':{'type':'open','limit':10}}";
    assertThat(read(Gained.class, "{'type':'T','limit':10}")).isEqualTo(new Gained(null, 10));
    assertThat(read(Lost.class, nested)).isEqualTo(new Lost(10));
    assertThat(read(Renamed.class, nested)).isEqualTo(new Renamed("open", 10));
    assertThat(
            assertThrows(
                ActionJsonException.class,
                () -> read(Lost.class, "{'type':'T','payload':{'type':'a','limit':'b'}}")))
        .hasMessageThat()
        .contains("component \"limit\"");
  }

  record Pet(String type, String name) {}

  record Carrier(Pet payload) {}

  record TypedCarrier(String type, Pet payload) {}

  @Test
  void thatHoldsBesideAComponentCalledPayload() {
    Pet cat = new Pet("cat", "Tom");
    String flat = jsonOf(Carrier.class).write(new Carrier(cat));
    String nested = jsonOf(TypedCarrier.class).write(new TypedCarrier("box", cat));
    assertThat(read(Carrier.class, flat)).isEqualTo(new Carrier(cat));
    assertThat(read(Carrier.class, nested)).isEqualTo(new Carrier(cat));
    assertThat(read(TypedCarrier.class, flat)).isEqualTo(new TypedCarrier(null, cat));
    assertThat(read(TypedCarrier.class, nested)).isEqualTo(new TypedCarrier("box", cat));
    assertThat(read(Shop.Filter.class, "{'type':'T','payload':1}"))
        .isEqualTo(new Shop.Filter(null, 1));
  }

  @Test
  void memberBesideThePayloadIsNotDropped() {
    assertThat(
            assertThrows(
                ActionJsonException.class,
                () -> read(Gained.class, "{'type':'T','limit':1,'payload':{'limit':2}}")))
        .hasMessageThat()
        .contains("go in an object under \"payload\"");
  }
}
