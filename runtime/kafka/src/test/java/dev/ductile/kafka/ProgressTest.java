package dev.ductile.kafka;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.kafka.streams.errors.StreamsException;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An action counts once, also when its partition is read again. */
class ProgressTest {
  private record At(String topic, int partition, long offset) implements RecordMetadata {}

  private Rig rig;

  @BeforeEach
  void start(@TempDir Path folder) {
    rig = new Rig(Shelf.reducer(), folder);
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  /** Sends offsets, each with its timestamp, to a new worker. Returns those that count. */
  private List<Long> counted(boolean exactlyOnce, long... offsetsAndTimes) {
    Progress progress =
        new Progress(rig.driver.getKeyValueStore("shelves-offsets"), rig.store(), exactlyOnce);
    List<Long> counted = new ArrayList<>();
    for (int i = 0; i < offsetsAndTimes.length; i += 2) {
      if (progress.advanceTo(new At("changes", 0, offsetsAndTimes[i]), offsetsAndTimes[i + 1])) {
        counted.add(offsetsAndTimes[i]);
      }
    }
    return counted;
  }

  @Test
  void actionsThatComeAgainAreSkipped() {
    assertThat(counted(true, 0, 50, 1, 70, 3, 60)).containsExactly(0L, 1L, 3L);
    assertThat(counted(true, 0, 50, 1, 70, 3, 60, 4, 10)).containsExactly(4L);
    assertThat(counted(false, 4, 10)).containsExactly(4L);
  }

  @Test
  void markIsAStoredFormat() {
    counted(true, 0, 3, 1, 2);
    assertThat(
            HexFormat.of()
                .formatHex(
                    rig.driver.<String, byte[]>getKeyValueStore("shelves-offsets").get("changes")))
        .isEqualTo("000000000000000100000000000000020000000000000003");
  }

  @Test
  void topicThatWasMadeAnewCountsOrStopsTheStream() {
    counted(true, 0, 50, 1, 60);
    assertThat(counted(true, 0, 90, 1, 80)).containsExactly(0L, 1L);
    assertThat(assertThrows(StreamsException.class, () -> counted(true, 0, 10, 1, 20)))
        .hasMessageThat()
        .contains("holds another action");
  }

  @Test
  void statesFromBeforeThereWereMarksGoOnButAreNotReducedFromTheStart() {
    rig.store().put("ann", Rig.bytes(Shelf.STATES.write(Shelf.of("Emma"))));
    assertThat(assertThrows(StreamsException.class, () -> counted(true, 0, 50)))
        .hasMessageThat()
        .contains("offsets may have expired");
    assertThat(counted(true, 1, 60)).containsExactly(1L);
  }
}
