package dev.ductile.compatibility.program;

import dev.ductile.InitialState;
import dev.ductile.Reduces;
import java.util.Map;

/** Static handlers of a state that is not the owner. */
public final class Tickets {
  private Tickets() {}

  @InitialState
  static Map<String, String> none() {
    return Map.of();
  }

  @Reduces
  static Map<String, String> on(Map<String, String> state, TicketAction.AddTicket action) {
    return Map.of(action.id(), action.issue());
  }

  @Reduces
  static Map<String, String> on(Map<String, String> state, TicketAction.Bulk action) {
    return none();
  }
}
