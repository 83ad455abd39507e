package dev.ductile.kafka;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Set;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serde;
import org.junit.jupiter.api.Test;

/** The serdes give back what they were given, or refuse it. */
class JsonSerdesTest {
  private final Serde<Shelf.Change> actions = JsonSerdes.of(Shelf.ACTIONS);
  private final Serde<Shelf> states = JsonSerdes.of(Shelf.STATES);

  private static <T> T back(Serde<T> serde, T value) {
    return serde.deserializer().deserialize("topic", serde.serializer().serialize("topic", value));
  }

  @Test
  void valuesAndNullComeBack() {
    var put = new Shelf.Change.Put("crème \ud83d\ude00 \ud800 \uFFFD");
    assertThat(back(actions, put)).isEqualTo(put);
    assertThat(back(states, Shelf.of(put.book()))).isEqualTo(Shelf.of(put.book()));
    assertThat(actions.serializer().serialize("topic", null)).isNull();
    assertThat(back(actions, null)).isNull();
    assertThat(back(states, null)).isNull();
  }

  @Test
  void whatWouldComeBackChangedIsRefusedThoughALogWouldTakeIt() {
    assertThat(
            assertThrows(
                SerializationException.class, () -> back(actions, new Shelf.Change.Note(1L))))
        .hasMessageThat()
        .contains("Cannot store NOTE, component \"memo\"");
    assertThat(
            assertThrows(SerializationException.class, () -> back(states, new Shelf(Set.of(), 1L))))
        .hasMessageThat()
        .contains("Cannot store Shelf, component \"memo\"");
  }
}
