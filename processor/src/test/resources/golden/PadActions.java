package shop;

import dev.ductile.Dispatcher;
import dev.ductile.Generated;
import java.util.Objects;

/** Creates the actions of {@link PadAction}. */
@Generated
final class PadActions {
  private PadActions() {}

  /**
   * Passes an action to {@code title}.
   *
   * <p>Creates {@link PadAction.InTitle}.
   *
   * @param action the slice's own
   * @return the action
   */
  public static PadAction.InTitle inTitle(NoteAction action) {
    return new PadAction.InTitle(action);
  }

  /**
   * Passes an action to one row of {@code notes}.
   *
   * <p>Creates {@link PadAction.InNotes}.
   *
   * @param key that of the row
   * @param action the slice's own
   * @return the action
   */
  public static PadAction.InNotes inNotes(Long key, NoteAction action) {
    return new PadAction.InNotes(key, action);
  }

  /**
   * Creates {@link PadAction.Undo}.
   *
   * @return the action
   */
  public static PadAction.Undo undo() {
    return new PadAction.Undo();
  }

  /**
   * Binds the creators to a dispatcher.
   *
   * @param dispatcher gets each action, as a store does
   * @return creators that dispatch
   */
  public static Bound bind(Dispatcher<? super PadAction> dispatcher) {
    return new Bound(dispatcher);
  }

  /** The creators, each dispatching its action. A view can take these in place of the store. */
  @Generated
  public static final class Bound {
    private final Dispatcher<? super PadAction> dispatcher;

    private Bound(Dispatcher<? super PadAction> dispatcher) {
      this.dispatcher = Objects.requireNonNull(dispatcher, "dispatcher");
    }

    /**
     * Passes an action to {@code title}.
     *
     * <p>Dispatches {@link PadAction.InTitle}.
     *
     * @param action the slice's own
     */
    public void inTitle(NoteAction action) {
      dispatcher.dispatch(new PadAction.InTitle(action));
    }

    /** {@return the slice's own creators, each dispatching inside {@link PadAction.InTitle}} */
    public NoteActions.Bound inTitle() {
      return NoteActions.bind(action -> inTitle(action));
    }

    /**
     * Passes an action to one row of {@code notes}.
     *
     * <p>Dispatches {@link PadAction.InNotes}.
     *
     * @param key that of the row
     * @param action the slice's own
     */
    public void inNotes(Long key, NoteAction action) {
      dispatcher.dispatch(new PadAction.InNotes(key, action));
    }

    /**
     * {@return the slice's own creators, each dispatching inside {@link PadAction.InNotes}}
     *
     * @param key that of the row
     */
    public NoteActions.Bound inNotes(Long key) {
      return NoteActions.bind(action -> inNotes(key, action));
    }

    /** Dispatches {@link PadAction.Undo}. */
    public void undo() {
      dispatcher.dispatch(new PadAction.Undo());
    }
  }
}
