package shop;

import dev.ductile.ActionCatalog;
import dev.ductile.Generated;
import dev.ductile.Reducer;
import dev.ductile.Store;
import java.util.Map;

/** Reduces the state of {@link App}, one arm for each action that it handles. */
@Generated
@SuppressWarnings("deprecation")
final class AppReducer implements Reducer<App, Object> {
  /** The reducer. For null or an unknown action, it returns the same state. */
  public static final AppReducer INSTANCE = new AppReducer(false);

  private static final AppReducer STRICT = new AppReducer(true);

  /** The gaps in these numbers let HotSpot jump from a type test straight to its arm. */
  private static final int ADD_TICKET = 0;
  private static final int DELETE_TICKET = 10;
  private static final int SHOW = 20;

  private static final ActionCatalog<Object> CATALOG =
      ActionCatalog.<Object>builder()
          .add("tickets/ADD_TICKET", TicketAction.AddTicket.class)
          .add("REMOVE", TicketAction.DeleteTicket.class)
          .add("SHOW", Screen.Show.class)
          .build();

  private final boolean strict;

  private AppReducer(boolean strict) {
    this.strict = strict;
  }

  /** {@return a reducer that throws for null or an unknown action} */
  public static Reducer<App, Object> strict() {
    return STRICT;
  }

  /** {@return the state that a new store starts with} */
  public static App initialState() {
    return new App(TicketsReducer.initialState(), ScreenReducer.initialState());
  }

  /** {@return a new store with this reducer and its initial state} */
  public static Store<App, Object> createStore() {
    return Store.create(INSTANCE, initialState());
  }

  /** {@return every action that this reducer handles} */
  public static ActionCatalog<Object> catalog() {
    return CATALOG;
  }

  @Override
  public App reduce(App state, Object action) {
    return switch (kindOf(action)) {
      case ADD_TICKET -> onAddTicket(state, (TicketAction.AddTicket) action);
      case DELETE_TICKET -> {
        var before = state.tickets();
        yield withTickets(state, before, Tickets.other(before, (TicketAction) action), action);
      }
      case SHOW -> {
        var before = state.screen();
        yield withScreen(state, before, before.on((Screen.Show) action), action);
      }
      default -> unmatched(state, action);
    };
  }

  private static int kindOf(Object action) {
    if (action instanceof TicketAction.AddTicket) return ADD_TICKET;
    if (action instanceof TicketAction.DeleteTicket) return DELETE_TICKET;
    if (action instanceof Screen.Show) return SHOW;
    return -1;
  }

  private App onAddTicket(App state, TicketAction.AddTicket action) {
    var ticketsBefore = state.tickets();
    Map<String, String> tickets = Tickets.add(ticketsBefore, action);
    requireState(tickets, "tickets", action);
    var screenBefore = state.screen();
    Screen screen = screenBefore.back();
    requireState(screen, "screen", action);
    if (tickets == ticketsBefore && screen == screenBefore) {
      return state;
    }
    return new App(tickets, screen);
  }

  private App withTickets(App state, Map<String, String> before, Map<String, String> tickets,
      Object action) {
    requireState(tickets, "tickets", action);
    if (tickets == before) {
      return state;
    }
    return new App(tickets, state.screen());
  }

  private App withScreen(App state, Screen before, Screen screen, Object action) {
    requireState(screen, "screen", action);
    if (screen == before) {
      return state;
    }
    return new App(state.tickets(), screen);
  }

  private static void requireState(Object next, String slice, Object action) {
    if (next == null) {
      throw new NullPointerException("The slice " + slice + " returned null for "
          + action.getClass().getSimpleName() + ". To change nothing, return the state.");
    }
  }

  private App unmatched(App state, Object action) {
    if (strict) {
      String name = action == null ? "null" : action.getClass().getSimpleName();
      throw new IllegalArgumentException("There is no action matching " + name + ".");
    }
    return state;
  }
}
