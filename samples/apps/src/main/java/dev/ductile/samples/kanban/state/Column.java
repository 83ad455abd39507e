package dev.ductile.samples.kanban.state;

import dev.ductile.Action;
import dev.ductile.Slice;
import dev.ductile.draft.Draftable;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Cards by id, and their ids from top to bottom. */
@Draftable
public record Column(String title, @Action @Slice Map<Long, Card> cards, List<Long> order) {
  @Action(merges = true)
  static void rename(ColumnDraft column, String title) {
    column.title(title);
  }

  @Action
  static void addCard(ColumnDraft column, long card, String text) {
    if (column.cards().putIfAbsent(card, new Card(text, "", Set.of())) == null) {
      column.order().add(card);
    }
  }

  @Action
  static void deleteCard(ColumnDraft column, long card) {
    column.cards().remove(card);
    column.order().remove(card);
  }
}
