package dev.ductile.processor.model;

import java.util.List;
import java.util.Set;

/**
 * An interface that actions implement.
 *
 * @param records those that it permits, through nested sealed interfaces too
 * @param strays the types that it permits in the same way, but that are neither
 */
public record Interface(
    TypeName name,
    boolean sealed,
    List<TypeParameter> typeParameters,
    Set<TypeName> supertypes,
    List<TypeName> records,
    List<TypeName> strays) {}
