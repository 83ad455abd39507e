package dev.ductile.benchmarks.plain;

import static dev.ductile.benchmarks.plain.Copies.edited;

import dev.ductile.benchmarks.plain.CardAction.EditNotes;
import dev.ductile.benchmarks.plain.CardAction.EditText;
import dev.ductile.benchmarks.plain.CardAction.Tag;
import dev.ductile.benchmarks.plain.CardAction.Untag;
import java.util.Set;

public record Card(String text, String notes, Set<String> tags) {
  Card reduce(CardAction action) {
    Card next = after(action);
    return next.equals(this) ? this : next;
  }

  private Card after(CardAction action) {
    if (action instanceof Tag tag) {
      return new Card(text, notes, edited(tags, copy -> copy.add(tag.tag())));
    } else if (action instanceof Untag untag) {
      return new Card(text, notes, edited(tags, copy -> copy.remove(untag.tag())));
    } else if (action instanceof EditText edit) {
      return new Card(edit.text(), notes, tags);
    } else if (action instanceof EditNotes edit) {
      return new Card(text, edit.notes(), tags);
    }
    throw new AssertionError(action);
  }
}
