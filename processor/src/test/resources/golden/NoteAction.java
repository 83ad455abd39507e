package shop;

import dev.ductile.Action;
import dev.ductile.Generated;

/** The actions of {@link Note}. */
@Action("note/")
@Generated("5345e32d")
sealed interface NoteAction permits NoteAction.Replace, NoteAction.Write, NoteAction.Clear {
  /**
   * Replaces a part of the {@code text}.
   *
   * <p>Reduced by {@code Note.replace}.
   *
   * @param from the first letter to go
   * @param to as in the method
   * @param with as in the method
   */
  @Action(
      merges = true
  )
  record Replace(int from, int to, String with) implements NoteAction {}

  /**
   * Reduced by {@code Note.write}.
   *
   * @param text as in the method
   */
  record Write(String text) implements NoteAction {}

  /** Reduced by {@code Note.clear}. */
  @Action("wipe")
  record Clear() implements NoteAction {}
}
