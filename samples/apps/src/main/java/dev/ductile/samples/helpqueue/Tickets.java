package dev.ductile.samples.helpqueue;

import dev.ductile.InitialState;
import dev.ductile.Reduces;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Tickets by id, in order of arrival. */
final class Tickets {
  @InitialState static final Map<String, Ticket> NONE = Map.of();

  private Tickets() {}

  @Reduces
  static Map<String, Ticket> add(Map<String, Ticket> tickets, TicketAction.AddTicket action) {
    var next = new LinkedHashMap<>(tickets);
    next.put(
        action.id(), new Ticket(action.id(), action.names(), action.location(), action.issue()));
    return Collections.unmodifiableMap(next);
  }

  @Reduces
  static Map<String, Ticket> delete(Map<String, Ticket> tickets, TicketAction.DeleteTicket action) {
    var next = new LinkedHashMap<>(tickets);
    return next.remove(action.id()) == null ? tickets : Collections.unmodifiableMap(next);
  }
}
