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
  /**
   * A record component.
   *
   * @param markers its {@code @Nullable}, if that annotates declarations and not types
   * @param lints the lint warnings that calling its accessor raises
   */
  public record Component(String name, Type type, List<Marker> markers, Set<String> lints)
      implements Serializable {}

  /** An annotation, and where else it may stand. */
  public record Marker(Annotation annotation, boolean fitsMethods, boolean fitsParameters)
      implements Serializable {}
}
