package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.Reducer;
import dev.ductile.Store;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActionLogTest {
  private static final String ADD = "{\"type\":\"shop/ADD\",\"amount\":2}";

  private static final Reducer<List<Shop>, Shop> COLLECT =
      (state, action) -> {
        if (action.equals(ShopActions.add(-1))) {
          throw new ArithmeticException("negative");
        }
        return Stream.concat(state.stream(), Stream.of(action)).toList();
      };

  private final ActionJson<Shop> json = ActionJson.of(ShopActionTypes.catalog());
  private Path file;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    file = folder.resolve("actions.jsonl");
  }

  private Replay<List<Shop>> replay(byte[] bytes) throws IOException {
    return ActionLog.replay(new ByteArrayInputStream(bytes), json, COLLECT, List.of());
  }

  private List<Shop> logged() throws IOException {
    return ActionLog.replay(file, json, COLLECT, List.of()).state();
  }

  private Store.Builder<List<Shop>, Shop> storeWith(ActionLog<Shop> log) {
    return Store.builder(COLLECT, List.of()).enhancer(log.recorder());
  }

  @Test
  void logsOnlyWhatWasReducedInThatOrder() throws IOException {
    Store<List<Shop>, Shop> store;
    try (var log = ActionLog.open(file, json)) {
      store =
          storeWith(log)
              .middleware(
                  (s, action, next) -> {
                    if (action instanceof Shop.Reset) {
                      s.dispatch(ShopActions.add(1));
                    }
                    if (!(action instanceof Shop.Note)) {
                      next.dispatch(action);
                    }
                  })
              .build();
      store.dispatch(ShopActions.reset());
      store.dispatch(ShopActions.note("held back"));
      assertThrows(ArithmeticException.class, () -> store.dispatch(ShopActions.add(-1)));
      assertThrows(
          ActionJsonException.class, () -> store.dispatch(ShopActions.anything(new Object())));
      assertThat(logged()).isEqualTo(store.getState());
    }
    store.dispatch(ShopActions.add(5));
    assertThat(logged()).containsExactly(ShopActions.add(1), ShopActions.reset()).inOrder();
  }

  @Test
  void orderHoldsAcrossThreadsEvenInterruptedOnes() throws IOException {
    try (var log = ActionLog.open(file, json)) {
      var store = storeWith(log).build();
      IntStream.range(100, 900)
          .parallel()
          .forEach(
              amount -> {
                Thread.currentThread().interrupt();
                store.dispatch(ShopActions.add(amount));
                Thread.interrupted();
              });
      assertThat(logged()).hasSize(800);
      assertThat(logged()).isEqualTo(store.getState());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void encodingMarkLineEndsAndBlankLinesChangeNothing(String charset) throws IOException {
    String stored = Files.readString(ActionJsonTest.FORMAT_1);
    for (String mark : List.of("", "\uFEFF", "\uFEFF\n", " \r\n")) {
      for (String end : List.of("\n", "\r\n", "\r", "\n\n \t\n")) {
        var replay = replay((mark + stored.strip().replace("\n", end)).getBytes(charset));
        assertThat(replay.state()).isEqualTo(ActionJsonTest.STORED);
        assertThat(replay.cutLine().isPresent()).isFalse();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void logCutAtAnyByteReplaysItsWholeLinesAndSaysSo(String charset) throws IOException {
    java.util.logging.Logger logger = java.util.logging.Logger.getLogger("dev.ductile");
    logger.setUseParentHandlers(false);
    List<String> lines = Files.readAllLines(ActionJsonTest.FORMAT_1);
    for (String last : lines) {
      int start = (ADD + "\n").getBytes(charset).length;
      byte[] bytes = (ADD + "\n" + last).getBytes(charset);
      for (int length = start + 1; length < bytes.length; length++) {
        assertThat(replay(Arrays.copyOf(bytes, length)).toString())
            .isEqualTo("Replayed 1 actions; line 2 was cut short and left out.");
      }
    }
    logger.setUseParentHandlers(true);
  }

  @Test
  void zerosOrBlankLinesAfterACutAreStillACut() throws IOException {
    for (String tail : List.of("{\"ty\0\0\0", "\0\0\0", "{\"ty\r\n\n")) {
      assertThat(replay((ADD + "\n" + tail).getBytes(UTF_8)).cutLine().getAsLong()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {"type":"shop/AD;{"type":"shop/RESET"}  | Line 3: Broken JSON
          {"type":"shop/GONE"}                    | Line 3: Unknown action type
          {"type":"shop/RESET"}}                  | Line 3: Broken JSON
          garbage                                 | Line 3: Broken JSON
          {"type":"shop/NOTE","text":"é"}         | Line 3: The text is not valid UTF-8
          {"type":"shop/ADD","amount":-1}         | Line 3: The reducer failed: java.lang.ArithmeticException
          """)
  void otherDamageIsAnErrorWithItsLine(String rest, String message) {
    byte[] bytes =
        (ADD + "\r\n\r\n" + rest.replace(';', '\n')).getBytes(StandardCharsets.ISO_8859_1);
    var thrown = assertThrows(ActionLogException.class, () -> replay(bytes));
    assertThat(thrown).hasMessageThat().startsWith(message);
    assertThat(thrown.line()).isEqualTo(3);
  }

  /** Repeats its text without end, so only a reader that streams can stop. */
  private static InputStream endless(String text) {
    return new InputStream() {
      private long position;

      @Override
      public int read() {
        return text.charAt((int) (position++ % text.length()));
      }

      @Override
      public int read(byte[] into, int offset, int length) {
        for (int i = 0; i < length; i++) {
          into[offset + i] = (byte) read();
        }
        return length;
      }
    };
  }

  @Test
  void replayStreamsAndRefusesAnEndlessLine() {
    Reducer<Integer, Shop> stopping = (count, action) -> count == 9_999 ? null : count + 1;
    assertThat(
            assertThrows(
                    ActionLogException.class,
                    () -> ActionLog.replay(endless(ADD + "\n"), json, stopping, 0))
                .line())
        .isEqualTo(10_000);
    assertThat(
            assertThrows(
                ActionLogException.class, () -> ActionLog.replay(endless("x"), json, stopping, 0)))
        .hasMessageThat()
        .startsWith("Line 1: The action is longer");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,''", "UTF-16,''", "UTF-8,{\"ty", "UTF-16,{\"ty"})
  void appendsAfterACrashInTheLogsOwnEncoding(String charset, String cut) throws IOException {
    Files.write(file, (ADD + (cut.isEmpty() ? "" : "\r\n" + cut)).getBytes(charset));
    try (var log = ActionLog.open(file, json)) {
      storeWith(log).build().dispatch(ShopActions.note("é"));
    }
    assertThat(logged()).containsExactly(ShopActions.add(2), ShopActions.note("é")).inOrder();
    Path aside = file.resolveSibling("actions.jsonl.cut");
    assertThat(Files.exists(aside) ? Files.readString(aside).strip() : "").isEqualTo(cut);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void zerosAfterAnyByteOfTheLastLineAreMendedByOpen(String charset) throws IOException {
    byte[] whole = (ADD + "\n").getBytes(charset);
    byte[] both = (ADD + "\n" + json.write(ShopActions.note("€😀")) + "\n").getBytes(charset);
    try (var ignored = new Fixtures.Warnings()) {
      for (int written = whole.length; written < both.length; written++) {
        int zeros = written == whole.length ? 5 << 22 : 8 + written % 3;
        Files.write(file, Arrays.copyOf(Arrays.copyOf(both, written), written + zeros));
        List<Shop> saved = logged();
        assertThat(saved.get(0)).isEqualTo(ShopActions.add(2));
        try (var log = ActionLog.open(file, json)) {
          storeWith(log).build().dispatch(ShopActions.reset());
        }
        assertThat(logged()).isEqualTo(COLLECT.reduce(saved, ShopActions.reset()));
      }
    }
  }

  @Test
  void zerosBeforeTheLastLineAreDamage() {
    assertThat(
            assertThrows(
                ActionLogException.class, () -> replay(("\0\0\0\0\n" + ADD).getBytes(UTF_8))))
        .hasMessageThat()
        .startsWith("Line 1: It ends in zero bytes");
  }
}
