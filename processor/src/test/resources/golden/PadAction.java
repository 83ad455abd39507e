package shop;

import dev.ductile.Action;
import dev.ductile.Generated;

/** The actions of {@link Pad}. */
@Action
@Generated("2084b7f1")
sealed interface PadAction permits PadAction.InTitle, PadAction.InNotes, PadAction.Undo {
  /**
   * Passes an action to {@code title}.
   *
   * @param action the slice's own
   */
  record InTitle(NoteAction action) implements PadAction {}

  /**
   * Passes an action to one row of {@code notes}.
   *
   * @param key that of the row
   * @param action the slice's own
   */
  record InNotes(Long key, NoteAction action) implements PadAction {}

  /** Reduced by {@code Pad.undo}. */
  record Undo() implements PadAction {}
}
