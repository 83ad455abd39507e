package dev.ductile.jackson.internal.shared;

import static java.util.Objects.requireNonNull;

import dev.ductile.jackson.StateJson;
import org.jspecify.annotations.Nullable;

/** Writes a state, and keeps the copy that checking it has read back. */
public final class ExactStates {
  /** A state's JSON, and a new instance as reading that gives it. */
  public record Written<S>(String json, S copy) {}

  /** Has access to the inside of a {@link StateJson}. */
  public interface Writer {
    <S> Written<S> write(StateJson<S> json, S state);
  }

  private static volatile @Nullable Writer writer;

  private ExactStates() {}

  /** {@link StateJson} calls this before it has any instance. */
  public static void install(Writer inside) {
    writer = inside;
  }

  public static <S> Written<S> write(StateJson<S> json, S state) {
    return requireNonNull(writer).write(json, state);
  }
}
