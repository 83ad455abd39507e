package dev.ductile.processor.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds Ductile's annotations by name, so that the processor needs no runtime jar. */
public final class Mirrors {
  static final String ACTION = "dev.ductile.Action";
  static final String ACTION_GROUP = "dev.ductile.ActionGroup";
  static final String REDUCES = "dev.ductile.Reduces";
  static final String INITIAL_STATE = "dev.ductile.InitialState";
  static final String SLICE = "dev.ductile.Slice";
  static final String DRAFTABLE = "dev.ductile.draft.Draftable";
  static final String GENERATED = "dev.ductile.Generated";

  /** All annotations that the processor claims. */
  public static final Set<String> ALL =
      Set.of(ACTION, ACTION_GROUP, REDUCES, INITIAL_STATE, SLICE, DRAFTABLE, GENERATED);

  private Mirrors() {}

  static @Nullable AnnotationMirror find(Element element, String annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement type
          && type.getQualifiedName().contentEquals(annotation)) {
        return mirror;
      }
    }
    return null;
  }

  static boolean has(Element element, String annotation) {
    return find(element, annotation) != null;
  }

  /** Returns a member's value as written, or null if it was left out. */
  static @Nullable AnnotationValue member(@Nullable AnnotationMirror mirror, String name) {
    if (mirror != null) {
      for (var entry : mirror.getElementValues().entrySet()) {
        if (entry.getKey().getSimpleName().contentEquals(name)) {
          return entry.getValue();
        }
      }
    }
    return null;
  }

  static boolean isTrue(@Nullable AnnotationMirror mirror, String name) {
    AnnotationValue value = member(mirror, name);
    return value != null && value.getValue() instanceof Boolean flag && flag;
  }

  /** Returns the elements of an array member. */
  static List<AnnotationValue> elements(@Nullable AnnotationValue value) {
    if (value == null) {
      return List.of();
    }
    if (!(value.getValue() instanceof List<?> list)) {
      return List.of(value);
    }
    List<AnnotationValue> values = new ArrayList<>();
    for (Object each : list) {
      values.add((AnnotationValue) each);
    }
    return values;
  }

  static boolean isNamedLikeOurs(String simpleName) {
    return ALL.stream().anyMatch(ours -> ours.endsWith("." + simpleName));
  }

  /**
   * Whether this is the filer of Eclipse's builder, which VS Code uses too. Unlike a compiler, it
   * hands generated files back as sources, and lets them be written again.
   */
  static boolean isEclipsesBuilder(Filer filer) {
    return filer.getClass().getName().startsWith("org.eclipse.jdt.internal.apt.pluggable.");
  }

  static boolean isFromEclipse(Object modelObject) {
    return modelObject.getClass().getName().startsWith("org.eclipse.");
  }

  /** Compilers give a placeholder for what they cannot resolve. In javac it prints unquoted. */
  static boolean isUnresolved(AnnotationValue value) {
    Object content = value.getValue();
    boolean placeholder = "<error>".equals(content) || "<any>".equals(content);
    return content == null
        || (placeholder && (isFromEclipse(value) || !value.toString().startsWith("\"")));
  }
}
