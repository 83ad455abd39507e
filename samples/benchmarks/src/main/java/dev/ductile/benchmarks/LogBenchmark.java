package dev.ductile.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ductile.ActionCatalog;
import dev.ductile.Dispatcher;
import dev.ductile.Enhancer;
import dev.ductile.Store;
import dev.ductile.jackson.ActionJson;
import dev.ductile.jackson.ActionLog;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A dispatch to a store with a log, and to one that appends its JSON without reading it back. */
@State(Scope.Thread)
public class LogBenchmark {
  record Rename(String id, String title, int position) {}

  record Line(String item, int count) {}

  record Order(String id, LocalDate due, List<String> tags, List<Line> lines) {}

  /** Whether the log checks, then which action. */
  @Param("checked small")
  public String subject = "";

  private final ActionJson<Record> json =
      ActionJson.of(
          ActionCatalog.<Record>builder()
              .add("RENAME", Rename.class)
              .add("ORDER", Order.class)
              .build());
  private Record action = new Rename("ticket-1041", "The printer is out of paper", 7);
  private Path file = Path.of("");
  private Closeable log = () -> {};
  private Dispatcher<Record> store = any -> {};

  public LogBenchmark() {}

  @Setup(Level.Iteration)
  public void open() throws IOException {
    if (subject.endsWith("nested")) {
      action =
          new Order(
              "order-1041",
              LocalDate.of(2026, 1, 31),
              List.of("gift", "express"),
              List.of(new Line("tea", 2), new Line("cups", 6), new Line("kettle", 1)));
    }
    file = Files.createTempDirectory("ductile-log").resolve("actions.jsonl");
    store =
        Store.<Dial, Record>builder((dial, any) -> dial.turn(1), Dial.START)
            .enhancer(subject.startsWith("checked") ? checked() : unchecked())
            .build();
  }

  private Enhancer<Dial, Record> checked() throws IOException {
    ActionLog<Record> opened = ActionLog.open(file, json);
    log = opened;
    return opened.recorder();
  }

  /** One write for each line, as the log has. */
  private Enhancer<Dial, Record> unchecked() throws IOException {
    RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw");
    log = out;

    return (control, next) ->
        any -> {
          byte[] line = (json.write(any) + "\n").getBytes(UTF_8);
          next.dispatch(any);
          try {
            out.write(line);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
  }

  @TearDown(Level.Iteration)
  public void close() throws IOException {
    log.close();
    Files.delete(file);
    Files.deleteIfExists(file.resolveSibling("actions.jsonl.lock"));
    Files.delete(file.resolveSibling(""));
  }

  @Benchmark
  public void dispatch() {
    store.dispatch(action);
  }
}
