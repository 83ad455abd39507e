package dev.ductile.jackson.internal.shared;

import static java.util.Objects.requireNonNull;

import dev.ductile.jackson.ActionJson;
import org.jspecify.annotations.Nullable;

/** Writes an action only if it reads back equal, without a log's two exceptions. */
public final class ExactActions {
  /** Has access to the inside of an {@link ActionJson}. */
  public interface Writer {
    <A> String write(ActionJson<A> json, A action);
  }

  private static volatile @Nullable Writer writer;

  private ExactActions() {}

  /** {@link ActionJson} calls this before it has any instance. */
  public static void install(Writer inside) {
    writer = inside;
  }

  public static <A> String write(ActionJson<A> json, A action) {
    return requireNonNull(writer).write(json, action);
  }
}
