package dev.ductile.benchmarks.plain;

import static dev.ductile.benchmarks.plain.Copies.edited;
import static dev.ductile.benchmarks.plain.Copies.updated;

import dev.ductile.benchmarks.plain.ColumnAction.AddCard;
import dev.ductile.benchmarks.plain.ColumnAction.DeleteCard;
import dev.ductile.benchmarks.plain.ColumnAction.InCard;
import dev.ductile.benchmarks.plain.ColumnAction.Rename;
import java.util.List;
import java.util.Map;
import java.util.Set;

public record Column(String title, Map<Long, Card> cards, List<Long> order) {
  Column reduce(ColumnAction action) {
    if (action instanceof InCard in) {
      var next = updated(cards, in.card(), card -> card.reduce(in.action()));
      return next == cards ? this : new Column(title, next, order);
    } else if (action instanceof Rename rename) {
      return rename.title().equals(title) ? this : new Column(rename.title(), cards, order);
    } else if (action instanceof AddCard add) {
      Card card = new Card(add.text(), "", Set.of());
      return cards.containsKey(add.card()) ? this : with(add.card(), card, order.size());
    } else if (action instanceof DeleteCard delete) {
      return cards.containsKey(delete.card()) ? without(delete.card()) : this;
    }
    throw new AssertionError(action);
  }

  Column with(long id, Card card, int index) {
    int at = Math.max(0, Math.min(index, order.size()));
    return new Column(
        title, edited(cards, copy -> copy.put(id, card)), edited(order, copy -> copy.add(at, id)));
  }

  Column without(long id) {
    return new Column(
        title, edited(cards, copy -> copy.remove(id)), edited(order, copy -> copy.remove(id)));
  }
}
