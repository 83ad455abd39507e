package dev.ductile.benchmarks;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.ductile.Store;
import dev.ductile.jackson.StateFile;
import dev.ductile.jackson.StateJson;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A dispatch to a store that a file follows, and to one with a plain listener. */
@State(Scope.Thread)
public class FollowBenchmark {
  private static final long SLOW_SAVE_NANOS = 200_000_000;

  record Count(long value) {}

  /** Takes as long to write as a slow disk would. */
  record SlowCount(long value) {
    @JsonValue
    long slowly() {
      LockSupport.parkNanos(SLOW_SAVE_NANOS);
      return value;
    }
  }

  @Param("listener")
  public String subject = "";

  private final Store<Count, Integer> store =
      Store.create((count, step) -> new Count(count.value() + step), new Count(0));
  private Path path = Path.of("");
  private Closeable file = () -> {};
  private long seen;

  public FollowBenchmark() {}

  @Setup
  public void open() throws IOException {
    path = Scratch.file("count.json");
    switch (subject) {
      case "listener" -> store.subscribe(count -> seen = count.value());
      case "fast disk" -> follow(Count.class, count -> count);
      case "slow disk" -> follow(SlowCount.class, count -> new SlowCount(count.value()));
      default -> throw new IllegalArgumentException(subject);
    }
  }

  private <S> void follow(Class<S> type, Function<Count, S> part) throws IOException {
    StateFile<S> opened = StateFile.open(path, StateJson.of(type));
    file = opened;
    opened.follow(store, part);
  }

  @TearDown
  public void close() throws IOException {
    file.close();
    Scratch.delete(path);
  }

  @Benchmark
  public long dispatch() {
    store.dispatch(1);
    return seen;
  }
}
