package shop;

import dev.ductile.Dispatcher;
import dev.ductile.Generated;
import java.util.Objects;

/** Creates the actions of {@link TicketAction}. */
@Generated
public final class TicketActions {
  private TicketActions() {}

  /**
   * Opens a ticket, or replaces the one with that {@code id()}.
   *
   * <p>Creates {@link TicketAction.AddTicket}.
   *
   * @param id chosen by the caller
   */
  public static TicketAction.AddTicket addTicket(String id, String issue, String... tags) {
    return new TicketAction.AddTicket(id, issue, tags);
  }

  /**
   * Creates {@link TicketAction.DeleteTicket}.
   *
   * @deprecated Close the ticket instead.
   */
  @Deprecated
  public static TicketAction.DeleteTicket deleteTicket(String id) {
    return new TicketAction.DeleteTicket(id);
  }

  /** Returns creators that dispatch to {@code dispatcher}. */
  public static Bound bind(Dispatcher<? super TicketAction> dispatcher) {
    return new Bound(dispatcher);
  }

  /** The creators, each dispatching its action. A view can take these in place of the store. */
  public static final class Bound {
    private final Dispatcher<? super TicketAction> dispatcher;

    private Bound(Dispatcher<? super TicketAction> dispatcher) {
      this.dispatcher = Objects.requireNonNull(dispatcher, "dispatcher");
    }

    /**
     * Opens a ticket, or replaces the one with that {@code id()}.
     *
     * <p>Dispatches {@link TicketAction.AddTicket}.
     *
     * @param id chosen by the caller
     */
    public void addTicket(String id, String issue, String... tags) {
      dispatcher.dispatch(new TicketAction.AddTicket(id, issue, tags));
    }

    /**
     * Dispatches {@link TicketAction.DeleteTicket}.
     *
     * @deprecated Close the ticket instead.
     */
    @Deprecated
    public void deleteTicket(String id) {
      dispatcher.dispatch(new TicketAction.DeleteTicket(id));
    }
  }
}
