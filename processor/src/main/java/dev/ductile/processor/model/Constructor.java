package dev.ductile.processor.model;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a creator or a draft copies from a record.
 *
 * @param lints the lint warnings that calling the canonical constructor raises
 */
public record Constructor(
    List<TypeParameter> typeParameters,
    List<Component> components,
    boolean varargs,
    String javadoc,
    boolean javadocIsMarkdown,
    @Nullable Annotation deprecation,
    Set<String> lints)
    implements Serializable {
  /** Returns one without varargs or annotations. */
  public static Constructor plain(
      List<TypeParameter> typeParameters, List<Component> components, String javadoc) {
    return new Constructor(typeParameters, components, false, javadoc, false, null, Set.of());
  }

  public boolean hasGenericVarargs() {
    return varargs && !TypeMath.isReifiable(components.get(components.size() - 1).type());
  }

  /** Whether a component's type has a type variable in it. */
  public boolean usesVariables() {
    return components.stream()
        .anyMatch(component -> !TypeMath.variables(component.type()).isEmpty());
  }

  /**
   * A record component.
   *
   * @param markers its {@code @Nullable}, if that annotates declarations and not types
   * @param annotations of a parameter that a component is generated for, those that go with it
   * @param lints the lint warnings that calling its accessor raises
   */
  public record Component(
      String name, Type type, List<Marker> markers, List<Annotation> annotations, Set<String> lints)
      implements Serializable {}

  /** An annotation, and where else it may stand. */
  public record Marker(Annotation annotation, boolean fitsMethods, boolean fitsParameters)
      implements Serializable {}
}
