package dev.ductile.samples.helpqueue;

import dev.ductile.Action;

@Action
sealed interface TicketAction extends HelpQueueAction {
  /** Adds a ticket, or replaces the one with this id. */
  record AddTicket(String id, String names, String location, String issue)
      implements TicketAction {}

  record DeleteTicket(String id) implements TicketAction {}
}
