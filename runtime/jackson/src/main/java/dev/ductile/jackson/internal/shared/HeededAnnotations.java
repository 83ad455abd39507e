package dev.ductile.jackson.internal.shared;

import java.lang.annotation.Annotation;

/** A mapper's attribute, under this class as its key, that says which of Jackson 3's it heeds. */
public interface HeededAnnotations {
  /** Returns whether an annotation on this class, or on one of its members, has its effect. */
  boolean heeds(Class<?> type, Class<? extends Annotation> annotation);
}
