package dev.ductile.expenses.window;

import dev.ductile.expenses.state.Categories;
import dev.ductile.expenses.state.Category;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.control.TreeItem;
import org.jspecify.annotations.Nullable;

/** Keeps a tree's items by their ids, so that what is open stays open. */
final class CategoryItems {
  private final Map<Long, TreeItem<Long>> items = new HashMap<>();

  static long idOf(@Nullable TreeItem<Long> item) {
    return item == null ? Category.ALL : item.getValue();
  }

  TreeItem<Long> of(long id) {
    return items.computeIfAbsent(id, Page::openItem);
  }

  void show(Categories categories) {
    for (long id : categories.ids()) {
      var children = categories.get(id).children().keySet().stream().map(this::of).toList();
      if (!children.equals(of(id).getChildren())) {
        of(id).getChildren().setAll(children);
      }
    }
  }
}
