package dev.ductile.kafka;

import dev.ductile.ActionCatalog;
import dev.ductile.jackson.ActionJson;
import dev.ductile.jackson.StateJson;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** A state with an order, and actions for each way to fail. */
record Shelf(Set<String> books, Object memo) {
  sealed interface Change {
    record Put(String book) implements Change {}

    record Reverse() implements Change {}

    record Note(Object memo) implements Change {}

    record Fail(String how) implements Change {}
  }

  static final Shelf EMPTY = of();
  static final StateJson<Shelf> STATES = StateJson.of(Shelf.class);
  static final ActionJson<Change> ACTIONS =
      ActionJson.of(
          ActionCatalog.<Change>builder()
              .add("PUT", Change.Put.class)
              .add("REVERSE", Change.Reverse.class)
              .add("NOTE", Change.Note.class)
              .add("FAIL", Change.Fail.class)
              .build());

  static Shelf of(String... books) {
    return new Shelf(new LinkedHashSet<>(List.of(books)), null);
  }

  static KafkaReducer<Shelf, Change> reducer() {
    return KafkaReducer.of(Shelf::reduce, EMPTY, ACTIONS, STATES);
  }

  Shelf reduce(Change change) {
    List<String> next = new ArrayList<>(books);
    if (change instanceof Change.Put put) {
      next.add(put.book());
    } else if (change instanceof Change.Reverse) {
      Collections.reverse(next);
    } else if (change instanceof Change.Fail fail) {
      return switch (fail.how()) {
        case "null" -> null;
        case "overflow" -> reduce(change);
        case "unstorable" -> new Shelf(books, new UUID(1, 2));
        default -> throw new IllegalStateException(fail.how());
      };
    } else {
      return this;
    }
    return of(next.toArray(String[]::new));
  }
}
