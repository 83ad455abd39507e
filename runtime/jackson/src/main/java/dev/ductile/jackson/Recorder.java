package dev.ductile.jackson;

import dev.ductile.Dispatcher;
import dev.ductile.Enhancer;
import dev.ductile.jackson.internal.equality.Difference;
import dev.ductile.jackson.internal.text.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Logs the actions of one store. It is used only under that store's lock. */
final class Recorder<A> {
  private final ActionCodec<A> codec;
  private final LogFile file;
  private final Predicate<? super A> recorded;
  private final Set<String> warnedTypes = new HashSet<>();
  private boolean warnedOfTimeTravel;
  private @Nullable A prepared;
  // Null if the prepared action is left out.
  private @Nullable String line;
  private @Nullable RuntimeException gap;

  Recorder(ActionCodec<A> codec, LogFile file, Predicate<? super A> recorded) {
    this.recorded = recorded;
    this.codec = codec;
    this.file = file;
  }

  Dispatcher<A> attach(Enhancer.Control<?, A> control, Dispatcher<A> next) {
    control.observe((action, state) -> append(action));
    control.observeUpdates(state -> warnOfTimeTravel());
    return action -> {
      if (file.isOpen() && gap == null) {
        prepare(action);
        if (line != null) {
          refuseIfTooFarBehind();
        }
      }
      next.dispatch(action);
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
    line = recorded.test(action) ? lineOf(action) : null;
    prepared = action;
  }

  private String lineOf(A action) {
    ActionCodec.Stored stored = codec.store(action);
    Difference tolerated = stored.tolerated();
    if (tolerated != null && warnedTypes.add(stored.type())) {
      Problems.LOGGER.log(
          Level.WARNING, "The log will not replay an equal " + stored.type() + tolerated.text());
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
      } catch (RuntimeException e) {
        gap = e;
        throw e;
      }
    }
    String ready = line;
    prepared = null;
    line = null;
    try {
      if (gap != null && recorded.test(action)) {
        // Lines after a missing one would replay to a state that the store never had.
        throw new IOException("The log ends before an action that it could not store.", gap);
      } else if (gap == null && ready != null) {
        file.append(ready);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("The action was reduced, but could not be logged.", e);
    }
  }

  private void warnOfTimeTravel() {
    if (file.isOpen() && !warnedOfTimeTravel) {
      warnedOfTimeTravel = true;
      Problems.LOGGER.log(
          Level.WARNING,
          "Time travel set the state without an action, so the action log no longer leads to the"
              + " store's state.");
    }
  }
}
