package shop;

import dev.ductile.ActionCatalog;
import dev.ductile.Generated;
import dev.ductile.Reducer;
import dev.ductile.Store;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reduces the state of {@link Pad}, one arm for each action that it handles. */
@Generated
final class PadReducer implements Reducer<Pad, PadAction> {
  /** The reducer. For null or an unknown action, it returns the same state. */
  public static final PadReducer INSTANCE = new PadReducer(false);

  private static final PadReducer STRICT = new PadReducer(true);

  /** The gaps in these numbers let HotSpot jump from a type test straight to its arm. */
  private static final int IN_TITLE = 0;
  private static final int IN_NOTES = 10;
  private static final int UNDO = 20;

  private static final ActionCatalog<PadAction> CATALOG =
      ActionCatalog.<PadAction>builder()
          .add("IN_TITLE", PadAction.InTitle.class)
          .add("IN_NOTES", PadAction.InNotes.class)
          .add("UNDO", PadAction.Undo.class)
          .build();

  private final boolean strict;

  private PadReducer(boolean strict) {
    this.strict = strict;
  }

  /** {@return a reducer that throws for null or an unknown action} */
  public static Reducer<Pad, PadAction> strict() {
    return STRICT;
  }

  /** {@return every action that this reducer handles} */
  public static ActionCatalog<PadAction> catalog() {
    return CATALOG;
  }

  /**
   * {@return a store for a view that knows only the present of {@code title}}
   *
   * @param store holds the whole state
   */
  public static Store<Note, NoteAction> scopeTitle(Store<Pad, ? super PadAction.InTitle> store) {
    return store.scope(state -> state.title().present(), action -> new PadAction.InTitle(action));
  }

  /**
   * {@return a store for a view that knows only one row of {@code notes}}
   *
   * @param store holds the whole state
   * @param key that of the row
   * @throws IllegalArgumentException if there is no such row
   */
  public static Store<Note, NoteAction> scopeNotes(Store<Pad, ? super PadAction.InNotes> store,
      Long key) {
    return store.scope(state -> state.notes().get(key),
        action -> new PadAction.InNotes(key, action));
  }

  /**
   * {@return the group to push an action's result with, or null if it is a step of its own}
   *
   * @param action as it is given to this reducer
   */
  public static String groupOf(Object action) {
    if (action instanceof PadAction.InTitle wrapper) {
      String group = NoteReducer.groupOf(wrapper.action());
      if (group != null) return "IN_TITLE " + group;
    }
    if (action instanceof PadAction.InNotes wrapper) {
      String group = NoteReducer.groupOf(wrapper.action());
      if (group != null) {
        // With its length, so that no key can pass for two.
        String key = "" + wrapper.key();
        return "IN_NOTES " + key.length() + ":" + key + " " + group;
      }
    }
    return null;
  }

  @Override
  public Pad reduce(Pad state, PadAction action) {
    return switch (kindOf(action)) {
      case IN_TITLE -> onInTitle(state, (PadAction.InTitle) action);
      case IN_NOTES -> onInNotes(state, (PadAction.InNotes) action);
      case UNDO -> state.undo();
      default -> unmatched(state, action);
    };
  }

  private static int kindOf(Object action) {
    if (action instanceof PadAction.InTitle) return IN_TITLE;
    if (action instanceof PadAction.InNotes) return IN_NOTES;
    if (action instanceof PadAction.Undo) return UNDO;
    return -1;
  }

  private Pad onInTitle(Pad state, PadAction.InTitle action) {
    var titleBefore = state.title();
    Note present = NoteReducer.INSTANCE.reduce(titleBefore.present(), action.action());
    requireState(present, "title", action);
    var title = titleBefore.push(present, NoteReducer.groupOf(action.action()));
    if (title == titleBefore) {
      return state;
    }
    return new Pad(title, state.notes());
  }

  private Pad onInNotes(Pad state, PadAction.InNotes action) {
    var notesBefore = state.notes();
    var notes = reduceOneOfNotes(notesBefore, action);
    if (notes == notesBefore) {
      return state;
    }
    return new Pad(state.title(), notes);
  }

  private Map<Long, Note> reduceOneOfNotes(Map<Long, Note> notes, PadAction.InNotes action) {
    var key = action.key();
    var before = key == null ? null : notes.get(key);
    if (before == null) {
      // An action can outlive its row.
      return notes;
    }
    Note after = NoteReducer.INSTANCE.reduce(before, action.action());
    requireState(after, "notes", action);
    if (after == before) {
      return notes;
    }
    return copyWith(notes, key, after);
  }

  /** Copies the map, in its order. A {@code @Draftable} root would not need to. */
  private static <K, V> Map<K, V> copyWith(Map<K, V> map, K key, V row) {
    if (map instanceof SortedMap<K, V> sorted) {
      var copy = new TreeMap<K, V>(sorted);
      copy.put(key, row);
      return Collections.unmodifiableNavigableMap(copy);
    }
    var copy = new LinkedHashMap<K, V>(map);
    copy.put(key, row);
    return Collections.unmodifiableMap(copy);
  }

  private static void requireState(Object next, String slice, Object action) {
    if (next == null) {
      throw new NullPointerException("The slice " + slice + " returned null for "
          + action.getClass().getSimpleName() + ". To change nothing, return the state.");
    }
  }

  private Pad unmatched(Pad state, Object action) {
    if (strict) {
      String name = action == null ? "null" : action.getClass().getSimpleName();
      throw new IllegalArgumentException("There is no action matching " + name + ".");
    }
    return state;
  }
}
