package dev.ductile.processor.read;

import dev.ductile.processor.model.Annotation;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads what it takes to build a record. */
final class ConstructorReader {
  private static final TypeName DEPRECATED =
      TypeName.topLevel("java.lang", "Deprecated", TypeName.Access.PUBLIC);

  private final Names names;
  private final Elements elements;
  private final Types types;

  ConstructorReader(Names names, Elements elements, Types types) {
    this.names = names;
    this.elements = elements;
    this.types = types;
  }

  Constructor read(TypeElement record) {
    TypeReader reader = TypeReader.ahead(names, record);
    ExecutableElement canonical = canonicalOf(record);
    List<Constructor.Component> components = new ArrayList<>();
    for (RecordComponentElement component : record.getRecordComponents()) {
      String name = component.getSimpleName().toString();
      if (component.asType().getKind() == TypeKind.VOID) {
        // The compiler's error, which a creator would repeat.
        throw names.unresolved("void", record);
      }
      Type type = reader.at(component).read(component.asType());
      ExecutableElement accessor = component.getAccessor();
      components.add(
          new Constructor.Component(
              name,
              type,
              Nullness.markersOf(component, canonical, type, reader),
              List.of(),
              accessor == null ? Set.of() : names.lintsOf(accessor)));
    }
    return documented(
        record,
        components,
        canonical != null && canonical.isVarArgs(),
        canonical == null ? Set.of() : names.lintsOf(canonical),
        reader);
  }

  /** Reads an {@code @Action} method as the constructor of its record. */
  Constructor read(ExecutableElement method, TypeElement owner) {
    TypeReader reader = TypeReader.ahead(names, owner);
    List<Constructor.Component> components = new ArrayList<>();
    for (VariableElement parameter : GroupReader.componentsOf(method, owner)) {
      if (parameter.asType().getKind() == TypeKind.VOID) {
        throw names.unresolved("void", owner);
      }
      Type type = reader.at(parameter).read(parameter.asType());
      components.add(
          new Constructor.Component(
              parameter.getSimpleName().toString(),
              type,
              Nullness.markersAmong(parameter.getAnnotationMirrors(), type, reader),
              annotationsOf(parameter, type, reader),
              Set.of()));
    }
    return documented(
        method, components, method.isVarArgs() && !components.isEmpty(), Set.of(), reader);
  }

  /**
   * One such as {@code @JsonProperty} decides how the action is stored. Java's own are about the
   * method.
   */
  private static List<Annotation> annotationsOf(
      VariableElement parameter, Type type, TypeReader reader) {
    List<Annotation> annotations = new ArrayList<>();
    for (AnnotationMirror mirror : parameter.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().getKind() == TypeKind.DECLARED) {
        annotations.add(reader.annotation(mirror));
      }
    }
    annotations.removeIf(
        each ->
            each.type().packageName().equals("java.lang")
                || Nullness.startsWith(type, each.type()));
    return List.copyOf(annotations);
  }

  private Constructor documented(
      Parameterizable declaration,
      List<Constructor.Component> components,
      boolean varargs,
      Set<String> lints,
      TypeReader reader) {
    String javadoc = Objects.requireNonNullElse(elements.getDocComment(declaration), "");
    return new Constructor(
        reader.parameters(declaration.getTypeParameters()),
        List.copyOf(components),
        varargs,
        javadoc,
        !javadoc.isEmpty() && hasMarkdown(declaration),
        deprecationOf(declaration, reader),
        lints);
  }

  /** By reflection, since the method came with JDK 23 and this is built for 17. */
  private boolean hasMarkdown(Element declaration) {
    try {
      return Runtime.version().feature() >= 23
          && Elements.class
                  .getMethod("getDocCommentKind", Element.class)
                  .invoke(elements, declaration)
              instanceof Enum<?> kind
          && kind.name().equals("END_OF_LINE");
    } catch (ReflectiveOperationException unsupported) {
      return false;
    }
  }

  private @Nullable Annotation deprecationOf(Element declaration, TypeReader reader) {
    AnnotationMirror mirror = Mirrors.find(declaration, DEPRECATED.qualified());
    if (mirror != null) {
      return reader.annotation(mirror);
    }
    return elements.isDeprecated(declaration) ? new Annotation(DEPRECATED, Map.of()) : null;
  }

  @Nullable ExecutableElement canonicalOf(TypeElement record) {
    List<? extends RecordComponentElement> components = record.getRecordComponents();
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(record.getEnclosedElements())) {
      List<? extends VariableElement> parameters = constructor.getParameters();
      boolean matches = parameters.size() == components.size();
      for (int i = 0; matches && i < parameters.size(); i++) {
        matches =
            types.isSameType(
                types.erasure(parameters.get(i).asType()),
                types.erasure(components.get(i).asType()));
      }
      if (matches) {
        return constructor;
      }
    }
    return null;
  }
}
