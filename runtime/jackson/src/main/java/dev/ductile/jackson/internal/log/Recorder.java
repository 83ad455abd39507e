package dev.ductile.jackson.internal.log;

import dev.ductile.Dispatcher;
import dev.ductile.Enhancer;
import dev.ductile.internal.Log;
import dev.ductile.jackson.internal.actions.ActionCodec;
import dev.ductile.jackson.internal.equality.Difference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Logs the actions of one store. It is used only under that store's lock. */
public final class Recorder<A> {
  private final Function<A, ActionCodec.Stored> storer;
  private final LogFile file;
  private final Predicate<? super A> recorded;
  private final Set<String> warnedTypes = new HashSet<>();
  private boolean warnedOfTimeTravel;
  private @Nullable A prepared;
  // Null if the prepared action is left out.
  private LogFile.@Nullable Line line;
  private long accountedFor;

  /** Why an action was reduced without a line. */
  private @Nullable Throwable gap;

  /** {@code storer} throws for an action that would not be read back equal. */
  public Recorder(
      Function<A, ActionCodec.Stored> storer, LogFile file, Predicate<? super A> recorded) {
    this.recorded = recorded;
    this.storer = storer;
    this.file = file;
  }

  public Dispatcher<A> attach(Enhancer.Control<?, A> control, Dispatcher<A> next) {
    control.observe((action, state) -> append(action));
    control.observeUpdates(state -> warnOfTimeTravel());
    return action -> {
      if (file.isOpen() && gap == null) {
        prepare(action);
        if (line != null) {
          refuseIfTooFarBehind();
        }
      }
      Object before = control.store().getState();
      long accountedBefore = accountedFor;
      try {
        next.dispatch(action);
      } catch (VirtualMachineError full) {
        // With no heap or stack left, the store may not have got as far as its observers.
        if (gap == null
            && accountedFor == accountedBefore
            && control.store().getState() != before) {
          gap = full;
        }
        throw full;
      }
    };
  }

  private void refuseIfTooFarBehind() {
    try {
      file.makeRoom();
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The action was not reduced: too many earlier ones are still waiting to be logged.", e);
    }
  }

  private void prepare(A action) {
    line = recorded.test(action) ? file.encode(lineOf(action)) : null;
    prepared = action;
  }

  private String lineOf(A action) {
    ActionCodec.Stored stored = storer.apply(action);
    Difference tolerated = stored.tolerated();
    if (tolerated != null && warnedTypes.add(stored.type())) {
      Log.warning("The log will not replay an equal " + stored.type() + tolerated.text());
    }
    return stored.json();
  }

  private void append(A action) {
    if (!file.isOpen()) {
      return;
    }
    // A later enhancer may have put another action in its place, too late to refuse that.
    if (action != prepared && gap == null) {
      try {
        prepare(action);
      } catch (Throwable e) {
        gap = e;
        throw e;
      }
    }
    LogFile.Line ready = line;
    prepared = null;
    line = null;
    try {
      if (gap != null && recorded.test(action)) {
        // Lines after a missing one would replay to a state that the store never had.
        throw new IOException("The log ends before an action that it could not store.", gap);
      } else if (gap == null && ready != null) {
        file.queue(ready);
        accountedFor++;
        file.writeWaiting();
      } else {
        accountedFor++;
      }

    } catch (IOException e) {
      throw new UncheckedIOException("The action was reduced, but could not be logged.", e);
    }
  }

  private void warnOfTimeTravel() {
    if (file.isOpen() && !warnedOfTimeTravel) {
      warnedOfTimeTravel = true;
      Log.warning(
          "Time travel set the state without an action, so the action log no longer leads to the"
              + " store's state.");
    }
  }
}
