package dev.ductile.processor.model;

/** A declaration names a type or constant that does not exist yet. A later round may bring it. */
public final class UnresolvedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String missing;
  private final boolean inSource;

  public UnresolvedException(String missing, boolean inSource) {
    super(missing, null, false, false);
    this.missing = missing;
    this.inSource = inSource;
  }

  public String missing() {
    return missing;
  }

  /** Whether source code names it, so that the compiler will report it. */
  public boolean inSource() {
    return inSource;
  }
}
