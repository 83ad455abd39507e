package dev.ductile.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.Enhancer;
import dev.ductile.Reducer;
import dev.ductile.internal.Log;
import dev.ductile.jackson.internal.actions.ActionCodec;
import dev.ductile.jackson.internal.log.DamagedLine;
import dev.ductile.jackson.internal.log.LogFile;
import dev.ductile.jackson.internal.log.LogLine;
import dev.ductile.jackson.internal.log.LogLines;
import dev.ductile.jackson.internal.log.Recorder;
import dev.ductile.jackson.internal.text.Refusal;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.function.Predicate;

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
   * @throws IOException also if the log is open already, as a {@code .lock} file beside it tells,
   *     or if the path is not of the default file system
   */
  public static <A> ActionLog<A> open(Path file, ActionJson<A> json) throws IOException {
    ObjectMapper mapper = requireNonNull(json, "json").codec().mapper();
    try {
      return new ActionLog<>(json, LogFile.open(requireNonNull(file, "file"), mapper));
    } catch (DamagedLine line) {
      throw new ActionLogException(line.number(), line.getMessage(), null);
    }
  }

  /**
   * Returns an enhancer that logs each action that its store reduces, until this log is closed. The
   * line has reached the operating system when {@code dispatch} returns.
   *
   * <p>An action that would not be read back equal is refused with an {@link ActionJsonException}
   * before it is reduced. If the disk fails, {@code dispatch} throws {@link UncheckedIOException}
   * with the state reduced, and the line is tried again ahead of the next one.
   */
  public <S> Enhancer<S, A> recorder() {
    return recorder(action -> true);
  }

  /**
   * Like {@link #recorder()}, but logs only the actions that {@code recorded} accepts. The others
   * are reduced as usual, and need not be storable. A replay gives the state without them.
   */
  public <S> Enhancer<S, A> recorder(Predicate<? super A> recorded) {
    requireNonNull(recorded, "recorded");
    return (control, next) -> new Recorder<A>(json::store, file, recorded).attach(control, next);
  }

  /**
   * Stops logging, and forces the log to the disk.
   *
   * @throws IOException also if lines that the disk refused earlier still cannot be written
   */
  @Override
  public void close() throws IOException {
    file.close();
  }

  /**
   * Folds a log through a reducer, a line at a time. A last line that was cut short is left out,
   * with a warning in the {@code dev.ductile} logger and its number in the result. Actions that an
   * {@link ActionJson#upgrade} step drops are left out too, and not counted.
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
    requireNonNull(initialState, "initialState");
    try {
      return fold(
          new LogLines(requireNonNull(input, "input")), json.codec(), reducer, initialState);
    } catch (DamagedLine line) {
      throw new ActionLogException(line.number(), line.getMessage(), null);
    }
  }

  private static <S, A> Replay<S> fold(
      LogLines lines, ActionCodec<A> codec, Reducer<S, ? super A> reducer, S state)
      throws IOException {
    long actions = 0;
    for (LogLine line = lines.next(); line != null; line = lines.next()) {
      A action;
      try {
        action = codec.read(line.strictText());
      } catch (Refusal e) {
        if (!line.isCutShort(codec.mapper()) || lines.next() != null) {
          throw new ActionLogException(
              line.number(), e.getMessage(), new ActionJsonException(e.getMessage(), e.getCause()));
        }
        Replay<S> replay = new Replay<>(state, actions, OptionalLong.of(line.number()));
        Log.warning(replay.toString());
        return replay;
      }
      if (action == null) {
        continue;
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
