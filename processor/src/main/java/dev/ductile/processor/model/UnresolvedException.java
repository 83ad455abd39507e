package dev.ductile.processor.model;

import org.jspecify.annotations.Nullable;

/** A declaration names a type or constant that does not exist yet. A later round may bring it. */
public final class UnresolvedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String missing;
  private final boolean inSource;

  private final transient @Nullable Site handler;

  public UnresolvedException(String missing, boolean inSource) {
    this(missing, inSource, null);
  }

  private UnresolvedException(String missing, boolean inSource, @Nullable Site handler) {
    super(missing, null, false, false);
    this.missing = missing;
    this.inSource = inSource;
    this.handler = handler;
  }

  /**
   * Adds that a handler takes the missing type as its state, so that it may be meant as a draft.
   */
  public UnresolvedException asStateOf(Site handler) {
    return new UnresolvedException(missing, inSource, handler);
  }

  public @Nullable Site handler() {
    return handler;
  }

  public String missing() {
    return missing;
  }

  /** Whether source code names it, so that the compiler will report it. */
  public boolean inSource() {
    return inSource;
  }
}
