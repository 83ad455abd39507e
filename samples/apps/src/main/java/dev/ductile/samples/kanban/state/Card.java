package dev.ductile.samples.kanban.state;

import dev.ductile.Action;
import dev.ductile.draft.Draftable;
import java.util.Set;

@Draftable
public record Card(String text, String notes, Set<String> tags) {
  @Action(merges = true)
  static void editText(CardDraft card, String text) {
    card.text(text);
  }

  @Action(merges = true)
  static void editNotes(CardDraft card, String notes) {
    card.notes(notes);
  }

  @Action
  static void tag(CardDraft card, String tag) {
    card.tags().add(tag);
  }

  @Action
  static void untag(CardDraft card, String tag) {
    card.tags().remove(tag);
  }
}
