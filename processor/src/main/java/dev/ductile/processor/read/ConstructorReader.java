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
    TypeReader reader = new TypeReader(names, record);
    ExecutableElement canonical = canonicalOf(record);
    List<Constructor.Component> components = new ArrayList<>();
    for (RecordComponentElement component : record.getRecordComponents()) {
      String name = component.getSimpleName().toString();
      if (component.asType().getKind() == TypeKind.VOID) {
        // The compiler's error, which a creator would repeat.
        throw names.unresolved("void", record);
      }
      Type type = reader.ahead(component).read(component.asType());
      ExecutableElement accessor = component.getAccessor();
      components.add(
          new Constructor.Component(
              name,
              type,
              Nullness.markersOf(component, canonical, type, reader),
              accessor == null ? Set.of() : names.lintsOf(accessor)));
    }
    String javadoc = Objects.requireNonNullElse(elements.getDocComment(record), "");
    return new Constructor(
        reader.parameters(record.getTypeParameters()),
        List.copyOf(components),
        canonical != null && canonical.isVarArgs(),
        javadoc,
        !javadoc.isEmpty() && hasMarkdown(record),
        deprecationOf(record, reader),
        canonical == null ? Set.of() : names.lintsOf(canonical));
  }

  /** By reflection, since the method came with JDK 23 and this is built for 17. */
  private boolean hasMarkdown(TypeElement record) {
    try {
      return Runtime.version().feature() >= 23
          && Elements.class.getMethod("getDocCommentKind", Element.class).invoke(elements, record)
              instanceof Enum<?> kind
          && kind.name().equals("END_OF_LINE");
    } catch (ReflectiveOperationException unsupported) {
      return false;
    }
  }

  private @Nullable Annotation deprecationOf(TypeElement record, TypeReader reader) {
    AnnotationMirror mirror = Mirrors.find(record, DEPRECATED.qualified());
    if (mirror != null) {
      return reader.annotation(mirror);
    }
    return elements.isDeprecated(record) ? new Annotation(DEPRECATED, Map.of()) : null;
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
