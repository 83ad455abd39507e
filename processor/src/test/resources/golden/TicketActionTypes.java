package shop;

import dev.ductile.ActionCatalog;
import dev.ductile.Generated;

/** The type strings of the actions of {@link TicketAction}. */
@Generated
@SuppressWarnings("deprecation")
public final class TicketActionTypes {
  /** The type of {@link TicketAction.AddTicket}. */
  public static final String ADD_TICKET = "tickets/ADD_TICKET";

  /** The type of {@link TicketAction.DeleteTicket}. */
  public static final String DELETE_TICKET = "REMOVE";

  private static final ActionCatalog<TicketAction> CATALOG =
      ActionCatalog.<TicketAction>builder()
          .add(ADD_TICKET, TicketAction.AddTicket.class)
          .add(DELETE_TICKET, TicketAction.DeleteTicket.class)
          .build();

  private TicketActionTypes() {}

  /**
   * Returns an action's type string.
   *
   * @param action one of these actions
   * @return its constant
   * @throws IllegalArgumentException if it is not one of these actions
   */
  public static String typeOf(TicketAction action) {
    return CATALOG.typeOf(action);
  }

  /** {@return each type string and its record class, in declaration order} */
  public static ActionCatalog<TicketAction> catalog() {
    return CATALOG;
  }
}
