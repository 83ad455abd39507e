package dev.ductile.samples.helpqueue;

import dev.ductile.Slice;
import java.util.List;
import java.util.Map;

record HelpQueue(@Slice(Tickets.class) Map<String, Ticket> tickets, @Slice Screen screen) {
  /** What the screen needs, and no more, so that other changes leave a half-typed form alone. */
  record Shown(Screen.Kind kind, List<Ticket> tickets) {}

  Shown shown() {
    Ticket ticket = tickets.get(screen.ticketId());
    if (screen.kind() == Screen.Kind.NEW) {
      return new Shown(screen.kind(), List.of());
    } else if (screen.kind() == Screen.Kind.LIST || ticket == null) {
      return new Shown(Screen.Kind.LIST, List.copyOf(tickets.values()));
    }
    return new Shown(screen.kind(), List.of(ticket));
  }

  String nextId() {
    int highest =
        tickets.keySet().stream()
            .filter(id -> id.matches("[0-9]{1,9}"))
            .mapToInt(Integer::parseInt)
            .max()
            .orElse(0);
    return Integer.toString(highest + 1);
  }
}
