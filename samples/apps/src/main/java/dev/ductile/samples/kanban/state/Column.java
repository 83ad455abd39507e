package dev.ductile.samples.kanban.state;

import dev.ductile.Reduces;
import dev.ductile.Slice;
import dev.ductile.draft.Draftable;
import dev.ductile.samples.kanban.state.ColumnAction.AddCard;
import dev.ductile.samples.kanban.state.ColumnAction.DeleteCard;
import dev.ductile.samples.kanban.state.ColumnAction.InCard;
import dev.ductile.samples.kanban.state.ColumnAction.Rename;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Cards by id, and their ids from top to bottom. */
@Draftable
public record Column(
    String title, @Slice(via = InCard.class) Map<Long, Card> cards, List<Long> order) {
  @Reduces
  static void on(ColumnDraft column, Rename action) {
    column.title(action.title());
  }

  @Reduces
  static void on(ColumnDraft column, AddCard action) {
    if (column.cards().putIfAbsent(action.card(), new Card(action.text(), "", Set.of())) == null) {
      column.order().add(action.card());
    }
  }

  @Reduces
  static void on(ColumnDraft column, DeleteCard action) {
    column.cards().remove(action.card());
    column.order().remove(action.card());
  }
}
