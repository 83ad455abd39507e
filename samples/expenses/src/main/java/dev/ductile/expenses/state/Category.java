package dev.ductile.expenses.state;

import static java.util.Objects.requireNonNull;

import dev.ductile.Action;
import dev.ductile.Slice;
import dev.ductile.draft.Draftable;
import java.util.Map;

/** A category, and those below it by their ids. */
@Draftable
public record Category(String name, @Action @Slice Map<Long, Category> children) {
  /** The id of the root. */
  public static final long ALL = 0;

  public Category {
    requireNonNull(name, "name");
    children.values().forEach(child -> requireNonNull(child, "a category"));
  }

  @Action(merges = true)
  static void rename(CategoryDraft category, String name) {
    category.name(name);
  }

  @Action
  static void add(CategoryDraft category, long id, String name) {
    category.children().putIfAbsent(id, new Category(name, Map.of()));
  }

  @Action
  static void remove(CategoryDraft category, long id) {
    category.children().remove(id);
  }
}
