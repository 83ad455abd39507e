package dev.ductile.samples.kanban;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ductile.draft.Drafts;
import dev.ductile.jackson.StateJson;
import dev.ductile.samples.kanban.state.Board;
import dev.ductile.samples.kanban.state.Card;
import dev.ductile.samples.kanban.state.Column;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A board as JSON: its versions, and the rules that the types cannot state. */
final class BoardFormat {
  static final StateJson<Board> JSON = StateJson.of(Board.class).migrate(BoardFormat::giveIds);

  /** Well-formed JSON that is no board. */
  @SuppressWarnings({"serial", "OverrideThrowableToString"})
  static final class Damage extends RuntimeException {
    Damage(String message) {
      super(message);
    }

    /** A failed migration is reported by this, and the class's name tells the user nothing. */
    @Override
    public String toString() {
      return String.valueOf(getMessage());
    }
  }

  private BoardFormat() {}

  /** Version 1 is {@code {"columns": [{"title": "To do", "cards": ["Buy milk"]}]}}. */
  private static JsonNode giveIds(JsonNode state) {
    ObjectNode columns = JsonNodeFactory.instance.objectNode();
    ArrayNode columnOrder = columns.arrayNode();
    long lastCard = 0;
    for (JsonNode column : listIn(state, "columns")) {
      ObjectNode cards = columns.objectNode();
      ArrayNode order = columns.arrayNode();
      for (JsonNode text : listIn(column, "cards")) {
        require(text.isTextual(), "A card of version 1 must be a string.");
        order.add(++lastCard);
        ObjectNode card = cards.putObject(Long.toString(lastCard));
        card.put("text", text.asText()).put("notes", "").putArray("tags");
      }
      // Changed in place, so that a member that we do not know is reported rather than dropped.
      ((ObjectNode) column).<ObjectNode>set("cards", cards).set("order", order);
      columnOrder.add(columnOrder.size() + 1);
      columns.set(Integer.toString(columnOrder.size()), column);
    }
    return ((ObjectNode) state).<ObjectNode>set("columns", columns).set("order", columnOrder);
  }

  private static JsonNode listIn(JsonNode parent, String name) {
    require(parent.path(name).isArray(), "In version 1, \"" + name + "\" must be a list.");
    return parent.path(name);
  }

  /** Returns an equal board whose first edit is as quick as the next, or throws {@link Damage}. */
  static Board checked(Board board) {
    requireSameIds(board.columns(), board.order(), "The board", "column");
    Map<Long, Column> columns = new LinkedHashMap<>();
    Set<Long> seen = new HashSet<>();
    board
        .columns()
        .forEach(
            (id, column) -> {
              require(column != null && column.title() != null, "Column " + id + " has no title.");
              requireSameIds(column.cards(), column.order(), "Column " + id, "card");
              column.cards().forEach((card, content) -> checkCard(card, content, seen));
              columns.put(
                  id,
                  new Column(
                      column.title(),
                      Drafts.copyOf(column.cards()),
                      Drafts.copyOf(column.order())));
            });
    return new Board(Drafts.copyOf(columns), board.order());
  }

  private static void checkCard(long id, Card card, Set<Long> seen) {
    require(seen.add(id), "Card " + id + " is in two columns.");
    require(
        card != null
            && card.text() != null
            && card.notes() != null
            && card.tags() != null
            && card.tags().stream().allMatch(Objects::nonNull),
        "Card " + id + " has a null in place of its text, notes or tags.");
  }

  private static void requireSameIds(Map<Long, ?> items, List<Long> order, String of, String kind) {
    require(items != null && order != null, of + " has a null for its " + kind + "s or order.");
    Set<Long> unlisted = new HashSet<>(items.keySet());
    for (Long id : order) {
      if (!unlisted.remove(id)) {
        String fault = id != null && items.containsKey(id) ? " twice." : ", but does not have it.";
        throw new Damage(of + " lists " + kind + " " + id + " in its order" + fault);
      }
    }
    if (!unlisted.isEmpty()) {
      throw new Damage(of + " lacks " + kind + " " + unlisted.iterator().next() + " in its order.");
    }
  }

  private static void require(boolean rule, String otherwise) {
    if (!rule) {
      throw new Damage(otherwise);
    }
  }
}
