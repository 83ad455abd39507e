package dev.ductile.jackson;

import static java.util.Objects.requireNonNull;

import dev.ductile.Enhancer;
import dev.ductile.Reducer;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A file with one JSON action a line: those that a store reduced, in that order.
 *
 * <pre>{@code
 * try (ActionLog<TicketAction> log = ActionLog.open(file, json)) {
 *   var saved = ActionLog.replay(file, json, reducer, initialState).state();
 *   var store = Store.builder(reducer, saved).enhancer(log.recorder()).build();
 * }
 * }</pre>
 */
public final class ActionLog<A> implements Closeable {
  private final ActionJson<A> json;
  private final LogFile file;

  private ActionLog(ActionJson<A> json, LogFile file) {
    this.json = json;
    this.file = file;
  }

  /**
   * Opens a log to append to, creating it if need be. A last line that a crash cut short is moved
   * to a file beside the log, with {@code .cut} added to its name.
   *
   * @throws IOException also if the log is open already, as a {@code .lock} file beside it tells
   */
  public static <A> ActionLog<A> open(Path file, ActionJson<A> json) throws IOException {
    return new ActionLog<>(
        requireNonNull(json, "json"), LogFile.open(requireNonNull(file, "file")));
  }

  /**
   * Returns an enhancer that logs each action that its store reduces, until this log is closed. The
   * line has reached the operating system when {@code dispatch} returns.
   *
   * <p>An action that cannot be written as JSON is refused before it is reduced. If the disk fails,
   * {@code dispatch} throws {@link UncheckedIOException} with the state reduced.
   */
  public <S> Enhancer<S, A> recorder() {
    return (control, next) -> {
      Recorder recorder = new Recorder();
      control.observe((action, state) -> recorder.append(action));
      return action -> {
        recorder.prepare(action);
        next.dispatch(action);
      };
    };
  }

  /** Used under one store's lock. */
  private final class Recorder {
    private @Nullable A prepared;
    private String line = "";

    void prepare(A action) {
      prepared = null;
      if (file.isOpen()) {
        line = json.write(action);
        prepared = action;
      }
    }

    void append(A action) {
      // A later enhancer may have put another action in its place.
      if (action != prepared) {
        prepare(action);
      }
      try {
        file.append(line);
      } catch (IOException e) {
        throw new UncheckedIOException("The action was reduced, but could not be logged.", e);
      }
    }
  }

  /** Stops logging, and forces the log to the disk. */
  @Override
  public void close() throws IOException {
    file.close();
  }

  /**
   * Folds a log through a reducer, a line at a time. A last line that was cut short is left out,
   * with a warning in the {@code dev.ductile} logger and its number in the result.
   *
   * @throws ActionLogException for any other damage, or if the reducer fails
   */
  public static <S, A> Replay<S> replay(
      Path file, ActionJson<A> json, Reducer<S, ? super A> reducer, S initialState)
      throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      return replay(input, json, reducer, initialState);
    }
  }

  /** Like {@link #replay(Path, ActionJson, Reducer, Object)}. It leaves the stream open. */
  public static <S, A> Replay<S> replay(
      InputStream input, ActionJson<A> json, Reducer<S, ? super A> reducer, S initialState)
      throws IOException {
    requireNonNull(json, "json");
    requireNonNull(reducer, "reducer");
    S state = requireNonNull(initialState, "initialState");
    long actions = 0;
    LogLines lines = new LogLines(requireNonNull(input, "input"));
    for (LogLines.Line line = lines.next(); line != null; line = lines.next()) {
      A action;
      try {
        action = json.read(line.strictText());
      } catch (ActionJsonException e) {
        if (!line.isCutShort() || lines.next() != null) {
          throw new ActionLogException(line.number(), e.getMessage(), e);
        }
        Replay<S> replay = new Replay<>(state, actions, OptionalLong.of(line.number()));
        System.getLogger("dev.ductile").log(Level.WARNING, replay.toString());
        return replay;
      }
      try {
        state = requireNonNull(reducer.reduce(state, action), "it returned null");
      } catch (RuntimeException e) {
        throw new ActionLogException(line.number(), "The reducer failed: " + e, e);
      }
      actions++;
    }
    return new Replay<>(state, actions, OptionalLong.empty());
  }
}
