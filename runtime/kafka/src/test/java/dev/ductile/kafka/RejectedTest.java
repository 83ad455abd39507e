package dev.ductile.kafka;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.kafka.Rig.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No record is dropped, and none stops the stream. */
class RejectedTest {
  private static final int LIMIT = 4000;

  private Rig rig;

  @BeforeEach
  void start(@TempDir Path folder) {
    rig = new Rig(Shelf.reducer().maxRecordBytes(LIMIT), folder);
    rig.put("ann", "Emma");
    rig.take("shelves");
  }

  @AfterEach
  void stateStayedAndTheStreamGoesOn() {
    try (Rig closing = rig) {
      closing.put("ann", "Kim");
      assertThat(closing.takeStates()).containsExactly("ann [Emma, Kim]");
    }
  }

  private TestRecord<byte[], byte[]> rejected(TestRecord<byte[], byte[]> record) {
    rig.send(record);
    var all = rig.take("rejected");
    assertThat(all).hasSize(1);
    return all.get(0);
  }

  private static String reasonOf(TestRecord<byte[], byte[]> record) {
    return new String(record.headers().lastHeader("ductile.reason").value(), UTF_8);
  }

  private String reasonWithOriginalBytes(TestRecord<byte[], byte[]> record) {
    var copy = rejected(record);
    assertThat(copy.key()).isEqualTo(record.key());
    assertThat(copy.value()).isEqualTo(record.value());
    return reasonOf(copy);
  }

  private String reasonFor(byte[] key, byte[] value) {
    return reasonWithOriginalBytes(new TestRecord<>(key, value));
  }

  private String reasonForFailing(String how) {
    return reasonWithOriginalBytes(Rig.record("ann", new Shelf.Change.Fail(how)));
  }

  @Test
  void recordWithoutAUsableKeyOrValue() {
    byte[] action = bytes("{\"type\":\"REVERSE\"}");
    assertThat(reasonFor(null, action)).contains("no key");
    assertThat(reasonFor(null, null)).contains("no key");
    assertThat(reasonFor(new byte[] {'a', (byte) 0xFF}, action)).contains("key is not UTF-8");
    assertThat(reasonFor(bytes("ann"), null)).contains("no value");
  }

  @Test
  void actionThatCannotBeRead() {
    assertThat(reasonFor(bytes("ann"), new byte[0])).contains("must be a JSON object");
    assertThat(reasonFor(bytes("ann"), bytes("{\"type\":"))).contains("Broken JSON");
    assertThat(reasonFor(bytes("ann"), bytes("{\"type\":\"PUTT\"}")))
        .contains("Unknown action type \"PUTT\"");
    assertThat(
            reasonFor(
                bytes("ann"),
                "{\"type\":\"PUT\",\"book\":\"é\"}".getBytes(StandardCharsets.ISO_8859_1)))
        .contains("value is not UTF-8");
  }

  @Test
  void actionWhoseReducerFails() {
    assertThat(reasonForFailing("no room"))
        .isEqualTo("The reducer failed: java.lang.IllegalStateException: no room");
    assertThat(reasonForFailing("null")).contains("it returned null");
    assertThat(reasonForFailing("overflow")).contains("StackOverflowError");
  }

  @Test
  void actionWhoseStateWouldComeBackChanged() {
    assertThat(reasonForFailing("unstorable")).contains("component \"memo\"");
  }

  @Test
  void actionWhoseStateIsOneByteTooLarge() {
    int room = LIMIT - "bob".length() - Shelf.STATES.write(Shelf.of("x".repeat(2000), "")).length();
    rig.put("bob", "x".repeat(2000));
    assertThat(
            reasonWithOriginalBytes(
                Rig.record("bob", new Shelf.Change.Put("é" + "y".repeat(room - 1)))))
        .contains("4,001 bytes, and maxRecordBytes is 4,000");
    rig.put("bob", "y".repeat(room));
    assertThat(rig.take("shelves")).hasSize(2);
  }

  @Test
  void reasonIsCutBetweenCharacters() {
    for (String start : List.of("", "a", "ab")) {
      String reason = reasonForFailing(start + "€".repeat(500));
      assertThat(reason).endsWith("€");
      assertThat(bytes(reason).length).isAnyOf(998, 999, 1000);
    }
  }

  @Test
  void headersStayAndAnEarlierReasonIsReplaced() {
    var record = new TestRecord<byte[], byte[]>(bytes("ann"), null);
    record.headers().add("ductile.reason", bytes("old")).add("trace", null);
    assertThat(rejected(record).headers())
        .isEqualTo(
            new RecordHeaders()
                .add("trace", null)
                .add("ductile.reason", bytes("The record has no value.")));
  }

  @Test
  void copyThatWouldNotFitIsCutAndSaysWhereTheOriginalIs() {
    for (int large = 0; large < 3; large++) {
      var record =
          new TestRecord<>(
              bytes("k".repeat(large == 0 ? LIMIT : 1)), bytes("v".repeat(large == 1 ? LIMIT : 1)));
      record.headers().add("trace", new byte[large == 2 ? LIMIT : 1]);
      var copy = rejected(record);
      assertThat(reasonOf(copy))
          .startsWith(
              "This copy was cut to fit, from offset "
                  + (large + 1)
                  + " of partition 0 of changes. The action cannot be read");
      assertThat(RecordSize.of(copy.headers()) + copy.key().length + copy.value().length)
          .isAtMost(LIMIT);
      assertThat(copy.key()[0]).isEqualTo((byte) 'k');
      assertThat(copy.headers().lastHeader("trace") == null).isEqualTo(large == 2);
    }
  }
}
