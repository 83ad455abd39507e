package dev.ductile.compatibility.program;

import dev.ductile.Action;
import dev.ductile.ActionGroup;
import dev.ductile.Slice;
import dev.ductile.undo.History;
import java.util.List;
import java.util.Map;

/** Pins what action methods and generated wrappers give. */
@ActionGroup(prefix = "notebook/", parent = Notebook.Event.class)
public record Notebook(@Action @Slice History<Page> cover, @Action @Slice Map<Long, Page> pages) {
  public interface Event {}

  public record Page(String text) {
    @Action(merges = true)
    Page type(String text) {
      return new Page(text);
    }
  }

  public record Pile<T>(List<T> items) {
    @Action
    Pile<T> keepOnly(T item) {
      return new Pile<>(List.of(item));
    }
  }

  @Action
  Notebook undo() {
    return new Notebook(cover.undo(), pages);
  }
}
