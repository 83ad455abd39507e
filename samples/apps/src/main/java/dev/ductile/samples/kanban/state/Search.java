package dev.ductile.samples.kanban.state;

import dev.ductile.Action;
import dev.ductile.ActionGroup;
import java.util.Set;

/**
 * What is typed, and the hits of the last query that was answered.
 *
 * @param answered empty while every card shows
 */
@ActionGroup(parent = AppAction.class)
public record Search(String typed, String answered, Set<Long> hits) {
  public static final Search NONE = new Search("", "", Set.of());

  @Action
  Search typed(String query) {
    return query.isBlank() ? NONE : new Search(query, answered, hits);
  }

  @Action
  Search found(String query, Set<Long> cards) {
    return new Search(typed, query, cards);
  }
}
