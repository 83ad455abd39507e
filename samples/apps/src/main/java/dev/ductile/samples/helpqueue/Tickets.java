package dev.ductile.samples.helpqueue;

import dev.ductile.InitialState;
import dev.ductile.Reduces;
import dev.ductile.draft.Drafts;
import java.util.Map;

/** Tickets by id, in order of arrival. */
final class Tickets {
  @InitialState static final Map<String, Ticket> NONE = Map.of();

  private Tickets() {}

  @Reduces
  static Map<String, Ticket> add(Map<String, Ticket> tickets, TicketAction.AddTicket action) {
    Ticket ticket = new Ticket(action.id(), action.names(), action.location(), action.issue());
    return Drafts.editMap(tickets, draft -> draft.put(ticket.id(), ticket));
  }

  @Reduces
  static Map<String, Ticket> delete(Map<String, Ticket> tickets, TicketAction.DeleteTicket action) {
    return Drafts.editMap(tickets, draft -> draft.remove(action.id()));
  }
}
