package dev.ductile.benchmarks;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.ductile.jackson.StateFile;
import dev.ductile.jackson.StateJson;
import dev.ductile.jackson3.Jackson3;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import tools.jackson.databind.json.JsonMapper;

/** Saves a map of records to a file, or opens that file. */
@State(Scope.Thread)
public class StateFileBenchmark {
  record Task(String title, int priority, boolean done, List<String> tags) {}

  /** "open", "save", or "save3" through Jackson 3, then with how many entries. */
  @Param("save 50000")
  public String subject = "";

  private StateJson<Map<String, Task>> json = StateJson.of(new TypeReference<>() {});
  private final Map<String, Task> tasks = new LinkedHashMap<>();
  private Path path = Path.of("");
  private Closeable file = () -> {};
  private Work work = Optional::empty;

  private interface Work {
    Object run() throws IOException;
  }

  public StateFileBenchmark() {}

  @Setup
  public void fill() throws IOException {
    int entries = Integer.parseInt(subject.substring(subject.indexOf(' ') + 1));
    for (int i = 0; i < entries; i++) {
      // From a million, so that entries are equally long at either size.
      int number = 1_000_000 + i;
      tasks.put(
          "task-" + number,
          new Task("Answer letter " + number, i % 5, i % 2 == 0, List.of("home")));
    }
    if (subject.startsWith("save3")) {
      json =
          Jackson3.states(
              new tools.jackson.core.type.TypeReference<Map<String, Task>>() {}, new JsonMapper());
    }
    path = Scratch.file("state.json");
    StateFile<Map<String, Task>> opened = StateFile.open(path, json);
    file = opened;
    opened.save(tasks);
    if (subject.startsWith("save")) {
      work =
          () -> {
            opened.save(tasks);
            return opened;
          };
    } else {
      opened.close();
      tasks.clear();
      work = this::open;
    }
  }

  private Map<String, Task> open() throws IOException {
    try (StateFile<Map<String, Task>> opened = StateFile.open(path, json)) {
      return opened.saved().orElseThrow();
    }
  }

  @TearDown
  public void close() throws IOException {
    file.close();
    Scratch.delete(path);
  }

  @Benchmark
  public Object run() throws IOException {
    return work.run();
  }
}
