package dev.ductile.processor.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a creator copies from an action record.
 *
 * @param lints the lint warnings that calling the canonical constructor raises
 */
public record Constructor(
    List<TypeParameter> typeParameters,
    List<Component> components,
    boolean varargs,
    String javadoc,
    @Nullable Annotation deprecation,
    Set<String> lints) {
  public record Component(String name, Type type) {}
}
