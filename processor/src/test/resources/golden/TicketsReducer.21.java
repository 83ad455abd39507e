package shop;

import dev.ductile.ActionCatalog;
import dev.ductile.Generated;
import dev.ductile.Reducer;
import dev.ductile.Store;
import java.util.Map;
import java.util.Objects;

/** Reduces the state of {@link Tickets}, one arm for each action that it handles. */
@Generated
@SuppressWarnings("deprecation")
public final class TicketsReducer implements Reducer<Map<String, String>, TicketAction> {
  /** The reducer. For null or an unknown action, it returns the same state. */
  public static final TicketsReducer INSTANCE = new TicketsReducer(false);

  private static final TicketsReducer STRICT = new TicketsReducer(true);

  private static final ActionCatalog<TicketAction> CATALOG =
      ActionCatalog.<TicketAction>builder()
          .add("tickets/ADD_TICKET", TicketAction.AddTicket.class)
          .add("REMOVE", TicketAction.DeleteTicket.class)
          .build();

  private final boolean strict;

  private TicketsReducer(boolean strict) {
    this.strict = strict;
  }

  /** {@return a reducer that throws for null or an unknown action} */
  public static Reducer<Map<String, String>, TicketAction> strict() {
    return STRICT;
  }

  /** {@return the state that a new store starts with} */
  public static Map<String, String> initialState() {
    return Objects.requireNonNull(Tickets.none(), "The initial state Tickets.none() is null.");
  }

  /** {@return a new store with this reducer and its initial state} */
  public static Store<Map<String, String>, TicketAction> createStore() {
    return Store.create(INSTANCE, initialState());
  }

  /** {@return every action that this reducer handles} */
  public static ActionCatalog<TicketAction> catalog() {
    return CATALOG;
  }

  @Override
  public Map<String, String> reduce(Map<String, String> state, TicketAction action) {
    return switch (action) {
      case TicketAction.AddTicket a -> Tickets.add(state, a);
      case TicketAction.DeleteTicket a -> Tickets.other(state, action);
      case null, default -> unmatched(state, action);
    };
  }

  private Map<String, String> unmatched(Map<String, String> state, Object action) {
    if (strict) {
      String name = action == null ? "null" : action.getClass().getSimpleName();
      throw new IllegalArgumentException("There is no action matching " + name + ".");
    }
    return state;
  }
}
