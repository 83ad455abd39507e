package shop;

import dev.ductile.ActionCatalog;
import dev.ductile.Generated;
import dev.ductile.Reducer;

/** Reduces the state of {@link Note}, one arm for each action that it handles. */
@Generated
final class NoteReducer implements Reducer<Note, NoteAction> {
  /** The reducer. For null or an unknown action, it returns the same state. */
  public static final NoteReducer INSTANCE = new NoteReducer(false);

  private static final NoteReducer STRICT = new NoteReducer(true);

  /** The gaps in these numbers let HotSpot jump from a type test straight to its arm. */
  private static final int REPLACE = 0;
  private static final int WRITE = 10;
  private static final int CLEAR = 20;

  private static final ActionCatalog<NoteAction> CATALOG =
      ActionCatalog.<NoteAction>builder()
          .add("note/REPLACE", NoteAction.Replace.class)
          .add("note/WRITE", NoteAction.Write.class)
          .add("wipe", NoteAction.Clear.class)
          .build();

  private final boolean strict;

  private NoteReducer(boolean strict) {
    this.strict = strict;
  }

  /** {@return a reducer that throws for null or an unknown action} */
  public static Reducer<Note, NoteAction> strict() {
    return STRICT;
  }

  /** {@return every action that this reducer handles} */
  public static ActionCatalog<NoteAction> catalog() {
    return CATALOG;
  }

  /**
   * {@return the group to push an action's result with, or null if it is a step of its own}
   *
   * @param action as it is given to this reducer
   */
  public static String groupOf(Object action) {
    if (action instanceof NoteAction.Replace) return "note/REPLACE";
    return null;
  }

  @Override
  public Note reduce(Note state, NoteAction action) {
    return switch (kindOf(action)) {
      case REPLACE -> {
        var a = (NoteAction.Replace) action;
        yield state.replace(a.from(), a.to(), a.with());
      }
      case WRITE -> state.write(((NoteAction.Write) action).text());
      case CLEAR -> state.clear();
      default -> unmatched(state, action);
    };
  }

  private static int kindOf(Object action) {
    if (action instanceof NoteAction.Replace) return REPLACE;
    if (action instanceof NoteAction.Write) return WRITE;
    if (action instanceof NoteAction.Clear) return CLEAR;
    return -1;
  }

  private Note unmatched(Note state, Object action) {
    if (strict) {
      String name = action == null ? "null" : action.getClass().getSimpleName();
      throw new IllegalArgumentException("There is no action matching " + name + ".");
    }
    return state;
  }
}
