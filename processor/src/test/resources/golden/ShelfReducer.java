package shop;

import dev.ductile.ActionCatalog;
import dev.ductile.Generated;
import dev.ductile.Reducer;
import dev.ductile.Store;
import dev.ductile.draft.Drafts;
import java.util.Map;

/** Reduces the state of {@link Shelf}, one arm for each action that it handles. */
@Generated
final class ShelfReducer implements Reducer<Shelf, ShelfAction> {
  /** The reducer. For null or an unknown action, it returns the same state. */
  public static final ShelfReducer INSTANCE = new ShelfReducer(false);

  private static final ShelfReducer STRICT = new ShelfReducer(true);

  /** The gaps in these numbers let HotSpot jump from a type test straight to its arm. */
  private static final int FRONT = 0;
  private static final int AISLE = 10;
  private static final int RELABEL = 20;

  private static final ActionCatalog<ShelfAction> CATALOG =
      ActionCatalog.<ShelfAction>builder()
          .add("FRONT", ShelfAction.Front.class)
          .add("AISLE", ShelfAction.Aisle.class)
          .add("RELABEL", ShelfAction.Relabel.class)
          .build();

  private final boolean strict;

  private ShelfReducer(boolean strict) {
    this.strict = strict;
  }

  /** {@return a reducer that throws for null or an unknown action} */
  public static Reducer<Shelf, ShelfAction> strict() {
    return STRICT;
  }

  /** {@return every action that this reducer handles} */
  public static ActionCatalog<ShelfAction> catalog() {
    return CATALOG;
  }

  /**
   * {@return a store for a view that knows only {@code front}}
   *
   * @param store holds the whole state
   */
  public static Store<Screen, Screen.Show> scopeFront(
      Store<Shelf, ? super ShelfAction.Front> store) {
    return store.scope(state -> state.front(), action -> new ShelfAction.Front(action));
  }

  /**
   * {@return a store for a view that knows only one row of {@code aisles}}
   *
   * @param store holds the whole state
   * @param key that of the row
   * @throws IllegalArgumentException if there is no such row
   */
  public static Store<Screen, Screen.Show> scopeAisles(
      Store<Shelf, ? super ShelfAction.Aisle> store, String key) {
    return store.scope(state -> state.aisles().get(key),
        action -> new ShelfAction.Aisle(key, action));
  }

  @Override
  public Shelf reduce(Shelf state, ShelfAction action) {
    return switch (kindOf(action)) {
      case FRONT -> onFront(state, (ShelfAction.Front) action);
      case AISLE -> onAisle(state, (ShelfAction.Aisle) action);
      case RELABEL -> ShelfDraft.edit(state, draft -> Shelf.on(draft, (ShelfAction.Relabel) action));
      default -> unmatched(state, action);
    };
  }

  private static int kindOf(Object action) {
    if (action instanceof ShelfAction.Front) return FRONT;
    if (action instanceof ShelfAction.Aisle) return AISLE;
    if (action instanceof ShelfAction.Relabel) return RELABEL;
    return -1;
  }

  private Shelf onFront(Shelf state, ShelfAction.Front action) {
    var frontBefore = state.front();
    Screen front = ScreenReducer.INSTANCE.reduce(frontBefore, action.action());
    requireState(front, "front", action);
    if (front == frontBefore) {
      return state;
    }
    return new Shelf(state.label(), state.boxes(), front, state.aisles());
  }

  private Shelf onAisle(Shelf state, ShelfAction.Aisle action) {
    var aislesBefore = state.aisles();
    var aisles = reduceOneOfAisles(aislesBefore, action);
    if (aisles == aislesBefore) {
      return state;
    }
    return new Shelf(state.label(), state.boxes(), state.front(), aisles);
  }

  private Map<String, Screen> reduceOneOfAisles(Map<String, Screen> aisles,
      ShelfAction.Aisle action) {
    var key = action.id();
    var before = key == null ? null : aisles.get(key);
    if (before == null) {
      // An action can outlive its row.
      return aisles;
    }
    Screen after = ScreenReducer.INSTANCE.reduce(before, action.action());
    requireState(after, "aisles", action);
    if (after == before) {
      return aisles;
    }
    return Drafts.editMap(aisles, draft -> draft.put(key, after));
  }

  private static void requireState(Object next, String slice, Object action) {
    if (next == null) {
      throw new NullPointerException("The slice " + slice + " returned null for "
          + action.getClass().getSimpleName() + ". To change nothing, return the state.");
    }
  }

  private Shelf unmatched(Shelf state, Object action) {
    if (strict) {
      String name = action == null ? "null" : action.getClass().getSimpleName();
      throw new IllegalArgumentException("There is no action matching " + name + ".");
    }
    return state;
  }
}
