package dev.ductile.processor.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * A type-use annotation. A member's value is a string, a boxed primitive, a {@link Type}, an {@link
 * EnumConstant}, an annotation or a list of those.
 */
public record Annotation(TypeName type, Map<String, Object> members) implements Serializable {
  public record EnumConstant(TypeName type, String name) implements Serializable {}

  /** Returns every type that writing this annotation names. */
  public List<TypeName> mentioned() {
    List<TypeName> names = new ArrayList<>();
    collect(this, names);
    return names;
  }

  private static void collect(Object value, List<TypeName> names) {
    if (value instanceof Annotation annotation) {
      names.add(annotation.type);
      collect(annotation.members.values(), names);
    } else if (value instanceof Collection<?> values) {
      values.forEach(each -> collect(each, names));
    } else if (value instanceof EnumConstant constant) {
      names.add(constant.type);
    } else if (value instanceof Type type) {
      names.addAll(TypeMath.mentioned(type));
    }
  }
}
