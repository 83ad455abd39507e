package dev.ductile.samples.kanban.state;

import dev.ductile.InitialState;
import dev.ductile.Reduces;
import dev.ductile.samples.kanban.state.SearchAction.Found;
import dev.ductile.samples.kanban.state.SearchAction.Typed;
import java.util.Set;

/**
 * What is typed, and the hits of the last query that was answered.
 *
 * @param answered empty while every card shows
 */
public record Search(String typed, String answered, Set<Long> hits) {
  @InitialState public static final Search NONE = new Search("", "", Set.of());

  @Reduces
  Search on(Typed action) {
    return action.query().isBlank() ? NONE : new Search(action.query(), answered, hits);
  }

  @Reduces
  Search on(Found action) {
    return new Search(typed, action.query(), action.cards());
  }
}
