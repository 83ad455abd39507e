package dev.ductile.jackson.internal.shared;

import java.util.function.Function;

/**
 * The superclass of {@code ActionJson} and {@code StateJson}. It adds nothing to their API, and
 * lets the Kafka module store values by stricter rules than theirs.
 *
 * @param <T> what is written
 */
public abstract class ExactWriter<T> {
  final Function<T, Written<T>> writer;

  /**
   * Creates a writer.
   *
   * @param writer throws for a value that would not come back the same
   */
  protected ExactWriter(Function<T, Written<T>> writer) {
    this.writer = writer;
  }
}
