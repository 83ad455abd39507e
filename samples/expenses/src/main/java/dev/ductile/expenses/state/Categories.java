package dev.ductile.expenses.state;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A tree of categories, looked up by id. An id that it does not have stands for the root. */
public final class Categories {
  private record Place(Category category, List<Long> path, String title) {}

  private final Map<Long, Place> places = new LinkedHashMap<>();

  /** Throws {@link IllegalArgumentException} if two categories have one id. */
  public Categories(Category root) {
    index(Category.ALL, new Place(root, List.of(), ""));
  }

  private void index(long id, Place place) {
    if (places.put(id, place) != null) {
      throw new IllegalArgumentException("Two categories have the id " + id + ".");
    }
    place
        .category()
        .children()
        .forEach(
            (child, category) -> {
              List<Long> path = Stream.concat(place.path().stream(), Stream.of(child)).toList();
              index(
                  child,
                  new Place(
                      category,
                      path,
                      (id == Category.ALL ? "" : place.title() + " › ") + category.name()));
            });
  }

  private Place placeOf(long id) {
    return requireNonNull(places.get(known(id)));
  }

  public long known(long id) {
    return places.containsKey(id) ? id : Category.ALL;
  }

  /** Returns every id, each before those below it. */
  public List<Long> ids() {
    return List.copyOf(places.keySet());
  }

  public long freeId() {
    return Collections.max(places.keySet()) + 1;
  }

  public Category get(long id) {
    return placeOf(id).category();
  }

  /** Returns the names from the top down, which are none for the root. */
  public String titleOf(long id) {
    return placeOf(id).title();
  }

  public long parentOf(long id) {
    List<Long> path = placeOf(id).path();
    return path.size() < 2 ? Category.ALL : path.get(path.size() - 2);
  }

  /** Returns a category's id and those below it. */
  public Set<Long> under(long id) {
    return places.keySet().stream()
        .filter(each -> each == id || id == Category.ALL || placeOf(each).path().contains(id))
        .collect(toSet());
  }

  /** Wraps an action, so that it goes from the root to a category. */
  public CategoryAction to(long id, CategoryAction action) {
    List<Long> path = placeOf(id).path();
    CategoryAction wrapped = action;
    for (int depth = path.size() - 1; depth >= 0; depth--) {
      wrapped = CategoryActions.inChildren(path.get(depth), wrapped);
    }
    return wrapped;
  }
}
