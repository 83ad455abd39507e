package shop;

import dev.ductile.ActionCatalog;
import dev.ductile.Generated;
import dev.ductile.Reducer;
import dev.ductile.Store;
import java.util.Objects;

/** Reduces the state of {@link Screen}, one arm for each action that it handles. */
@Generated
final class ScreenReducer implements Reducer<Screen, Object> {
  /** The reducer. For null or an unknown action, it returns the same state. */
  public static final ScreenReducer INSTANCE = new ScreenReducer(false);

  private static final ScreenReducer STRICT = new ScreenReducer(true);

  /** The gaps in these numbers let HotSpot jump from a type test straight to its arm. */
  private static final int SHOW = 0;
  private static final int ADD_TICKET = 10;

  private static final ActionCatalog<Object> CATALOG =
      ActionCatalog.<Object>builder()
          .add("SHOW", Screen.Show.class)
          .add("tickets/ADD_TICKET", TicketAction.AddTicket.class)
          .build();

  private final boolean strict;

  private ScreenReducer(boolean strict) {
    this.strict = strict;
  }

  /** {@return a reducer that throws for null or an unknown action} */
  public static Reducer<Screen, Object> strict() {
    return STRICT;
  }

  /** {@return the state that a new store starts with} */
  public static Screen initialState() {
    return Objects.requireNonNull(Screen.LIST, "The initial state Screen.LIST is null.");
  }

  /** {@return a new store with this reducer and its initial state} */
  public static Store<Screen, Object> createStore() {
    return Store.create(INSTANCE, initialState());
  }

  /** {@return every action that this reducer handles} */
  public static ActionCatalog<Object> catalog() {
    return CATALOG;
  }

  @Override
  public Screen reduce(Screen state, Object action) {
    return switch (kindOf(action)) {
      case SHOW -> state.on((Screen.Show) action);
      case ADD_TICKET -> state.back();
      default -> unmatched(state, action);
    };
  }

  private static int kindOf(Object action) {
    if (action instanceof Screen.Show) return SHOW;
    if (action instanceof TicketAction.AddTicket) return ADD_TICKET;
    return -1;
  }

  private Screen unmatched(Screen state, Object action) {
    if (strict) {
      String name = action == null ? "null" : action.getClass().getSimpleName();
      throw new IllegalArgumentException("There is no action matching " + name + ".");
    }
    return state;
  }
}
