package dev.ductile.processor.read;

import dev.ductile.processor.model.Annotation;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Reads the nullness annotations that are not part of a type. */
final class Nullness {
  private static final String MARKED = "org.jspecify.annotations.NullMarked";
  private static final String UNMARKED = "org.jspecify.annotations.NullUnmarked";

  /** Checkers know these by their simple names, from any library. */
  private static final Set<String> NULLABLE = Set.of("Nullable", "CheckForNull", "NullableDecl");

  private Nullness() {}

  static @Nullable Annotation markingOf(TypeElement type, TypeReader reader) {
    for (Element at = type; at instanceof TypeElement; at = at.getEnclosingElement()) {
      AnnotationMirror marking = markingOn(at);
      if (marking != null) {
        return reader.annotation(marking);
      }
    }
    return null;
  }

  private static @Nullable AnnotationMirror markingOn(Element element) {
    AnnotationMirror marked = Mirrors.find(element, MARKED);
    return marked != null ? marked : Mirrors.find(element, UNMARKED);
  }

  static boolean isMarked(TypeElement type) {
    for (Element at = type; at != null; at = at.getEnclosingElement()) {
      if (markingOn(at) != null) {
        return Mirrors.has(at, MARKED);
      }
    }
    return false;
  }

  /** An annotation on a component lands on whichever of its declarations it may stand on. */
  static List<Constructor.Marker> markersOf(
      RecordComponentElement component,
      @Nullable ExecutableElement canonical,
      Type type,
      TypeReader reader) {
    List<AnnotationMirror> mirrors = new ArrayList<>(component.getAnnotationMirrors());
    if (component.getAccessor() != null) {
      mirrors.addAll(component.getAccessor().getAnnotationMirrors());
    }
    if (canonical != null) {
      for (VariableElement parameter : canonical.getParameters()) {
        if (parameter.getSimpleName().contentEquals(component.getSimpleName())) {
          mirrors.addAll(parameter.getAnnotationMirrors());
        }
      }
    }
    return markersAmong(mirrors, type, reader);
  }

  static List<Constructor.Marker> markersAmong(
      List<? extends AnnotationMirror> mirrors, Type type, TypeReader reader) {
    List<Constructor.Marker> markers = new ArrayList<>();
    for (AnnotationMirror mirror : mirrors) {
      Element declaration = mirror.getAnnotationType().asElement();
      if (markers.isEmpty()
          && mirror.getAnnotationType().getKind() == TypeKind.DECLARED
          && NULLABLE.contains(declaration.getSimpleName().toString())) {
        Annotation annotation = reader.annotation(mirror);
        if (!startsWith(type, annotation.type())) {
          markers.add(
              new Constructor.Marker(
                  annotation, fits(declaration, "METHOD"), fits(declaration, "PARAMETER")));
        }
      }
    }
    return List.copyOf(markers);
  }

  /** Then it is an annotation for both types and declarations, which is written once. */
  static boolean startsWith(Type type, TypeName annotation) {
    return type instanceof Type.Array array
        ? startsWith(array.component(), annotation)
        : type.annotations().stream().anyMatch(each -> each.type().equals(annotation));
  }

  private static boolean fits(Element annotation, String kind) {
    AnnotationMirror target = Mirrors.find(annotation, "java.lang.annotation.Target");
    for (AnnotationValue value : Mirrors.elements(Mirrors.member(target, "value"))) {
      if (value.getValue() instanceof VariableElement constant
          && constant.getSimpleName().contentEquals(kind)) {
        return true;
      }
    }
    return target == null;
  }
}
