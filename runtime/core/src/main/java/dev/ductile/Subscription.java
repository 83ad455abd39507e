package dev.ductile;

/** Something that goes on until it is closed. */
public interface Subscription extends AutoCloseable {
  /** Ends it. Closing twice is harmless. */
  @Override
  void close();
}
