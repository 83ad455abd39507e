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
   * @param issue as in the record
   * @param tags as in the record
   * @return the action
   */
  public static TicketAction.AddTicket addTicket(String id, String issue, String... tags) {
    return new TicketAction.AddTicket(id, issue, tags);
  }

  /**
   * Creates {@link TicketAction.DeleteTicket}.
   *
   * @param id as in the record
   * @return the action
   * @deprecated Close the ticket instead.
   */
  @Deprecated
  public static TicketAction.DeleteTicket deleteTicket(String id) {
    return new TicketAction.DeleteTicket(id);
  }

  /**
   * Binds the creators to a dispatcher.
   *
   * @param dispatcher gets each action, as a store does
   * @return creators that dispatch
   */
  public static Bound bind(Dispatcher<? super TicketAction> dispatcher) {
    return new Bound(dispatcher);
  }

  /** The creators, each dispatching its action. A view can take these in place of the store. */
  @Generated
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
     * @param issue as in the record
     * @param tags as in the record
     */
    public void addTicket(String id, String issue, String... tags) {
      dispatcher.dispatch(new TicketAction.AddTicket(id, issue, tags));
    }

    /**
     * Dispatches {@link TicketAction.DeleteTicket}.
     *
     * @param id as in the record
     * @deprecated Close the ticket instead.
     */
    @Deprecated
    public void deleteTicket(String id) {
      dispatcher.dispatch(new TicketAction.DeleteTicket(id));
    }
  }
}
