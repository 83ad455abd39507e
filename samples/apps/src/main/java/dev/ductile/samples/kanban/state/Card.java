package dev.ductile.samples.kanban.state;

import dev.ductile.Reduces;
import dev.ductile.draft.Draftable;
import dev.ductile.samples.kanban.state.CardAction.EditNotes;
import dev.ductile.samples.kanban.state.CardAction.EditText;
import dev.ductile.samples.kanban.state.CardAction.Tag;
import dev.ductile.samples.kanban.state.CardAction.Untag;
import java.util.Set;

@Draftable
public record Card(String text, String notes, Set<String> tags) {
  @Reduces
  static void on(CardDraft card, EditText action) {
    card.text(action.text());
  }

  @Reduces
  static void on(CardDraft card, EditNotes action) {
    card.notes(action.notes());
  }

  @Reduces
  static void on(CardDraft card, Tag action) {
    card.tags().add(action.tag());
  }

  @Reduces
  static void on(CardDraft card, Untag action) {
    card.tags().remove(action.tag());
  }
}
