package dev.ductile.jackson;

import dev.ductile.Action;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The actions of format 2. */
@Action("desk/")
sealed interface Desk {
  record Cell(int row, String column) {}

  sealed interface Opening {}

  interface Door {
    record Open() implements Opening {}

    record Locked() implements Opening {}
  }

  interface Window {
    record Open() implements Opening {}
  }

  record Fill(Map<Cell, String> cells, Map<Shop.Shape, Integer> marks) implements Desk {}

  record OpenFiles(List<Path> paths, File file) implements Desk {}

  record Switch(List<Opening> states) implements Desk {}

  @Action("pinned")
  record Rename(String name) implements Desk {
    public String getName() {
      return "Dr. " + name;
    }
  }

  record Batch(List<Desk> actions) implements Desk {}

  record Forward(Shop order) implements Desk {}
}
