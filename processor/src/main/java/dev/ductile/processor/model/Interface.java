package dev.ductile.processor.model;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * An interface that actions implement.
 *
 * @param permitted read on demand, since it may have to wait for an interface to be generated
 */
public record Interface(
    TypeName name,
    boolean sealed,
    List<TypeParameter> typeParameters,
    Set<TypeName> supertypes,
    Supplier<Permitted> permitted) {

  public record Permitted(List<TypeName> records, List<TypeName> strays) {}

  /** Returns the records that it permits, through nested sealed interfaces too. */
  public List<TypeName> records() {
    return permitted.get().records;
  }

  /** Returns the types that it permits in the same way, but that are neither. */
  public List<TypeName> strays() {
    return permitted.get().strays;
  }
}
