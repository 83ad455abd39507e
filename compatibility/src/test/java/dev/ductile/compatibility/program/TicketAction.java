package dev.ductile.compatibility.program;

import dev.ductile.Action;

/** A sealed family with a prefix, and another family inside it. */
@Action("tickets/")
public sealed interface TicketAction {
  record AddTicket(String id, String issue) implements TicketAction {}

  @Action("bulk/")
  sealed interface Bulk extends TicketAction {}

  record Clear() implements Bulk {}
}
