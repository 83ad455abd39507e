package dev.ductile.processor.read;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.Annotation;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Reads the types that one declaration uses. */
final class TypeReader {
  private final Names names;
  private final TypeElement user;

  /** Whether a planned type is read without waiting for the compiler to have it. */
  private final boolean isAhead;

  /** The declaration whose type is read, for what only its tree tells. */
  private final @Nullable Element declaration;

  private int genericsSeen;

  TypeReader(Names names, TypeElement user) {
    this(names, user, false, null);
  }

  private TypeReader(
      Names names, TypeElement user, boolean isAhead, @Nullable Element declaration) {
    this.names = names;
    this.user = user;
    this.isAhead = isAhead;
    this.declaration = declaration;
  }

  /** Returns a reader that does not wait for planned types. */
  static TypeReader ahead(Names names, TypeElement user) {
    return new TypeReader(names, user, true, null);
  }

  /** Returns a reader for one reading of a declaration's type. */
  TypeReader at(Element declared) {
    return isAhead ? new TypeReader(names, user, true, declared) : this;
  }

  Type read(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> declared((DeclaredType) type);
      case ARRAY -> new Type.Array(read(((ArrayType) type).getComponentType()), annotations(type));
      case TYPEVAR ->
          new Type.Variable(
              ((TypeVariable) type).asElement().getSimpleName().toString(), annotations(type));
      case WILDCARD -> wildcard((WildcardType) type);
      case BOOLEAN, BYTE, SHORT, INT, LONG, CHAR, FLOAT, DOUBLE, VOID ->
          new Type.Primitive(type.getKind().name().toLowerCase(Locale.ROOT), annotations(type));
      default -> plannedType(type);
    };
  }

  /** Reads a type in a declaration, with the annotations that its source gave it. */
  Type declaredBy(Element member, String part, TypeMirror type) {
    if (!names.memos.areInUse()) {
      return read(type);
    }
    Element holder =
        member instanceof TypeElement ? member : requireNonNull(member.getEnclosingElement());
    List<Element> namesakes = new ArrayList<>(holder.getEnclosedElements());
    namesakes.removeIf(
        other ->
            other.getKind() != member.getKind()
                || !other.getSimpleName().equals(member.getSimpleName()));
    String aspect = member.getSimpleName() + " " + namesakes.indexOf(member) + " " + part;
    return names.memos.recallType(names.of((TypeElement) holder), aspect, read(type));
  }

  List<Type> read(List<? extends TypeMirror> types) {
    List<Type> read = new ArrayList<>();
    for (TypeMirror type : types) {
      read.add(read(type));
    }
    return List.copyOf(read);
  }

  /** Returns the class or interface of a supertype or permitted type. */
  TypeElement element(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      throw names.unresolved(type, user);
    }
    TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
    if (!isAhead) {
      names.requireCurrent(names.of(element));
    }
    return element;
  }

  Type.Declared declared(DeclaredType type) {
    TypeElement element = element(type);
    Type.Declared outer = null;
    if (!element.getModifiers().contains(Modifier.STATIC)
        && type.getEnclosingType() instanceof DeclaredType enclosing
        && enclosing.getKind() == TypeKind.DECLARED) {
      Type.Declared read = declared(enclosing);
      outer = read.arguments().isEmpty() && read.outer() == null ? null : read;
    }
    List<Type> arguments = read(type.getTypeArguments());
    boolean raw = arguments.isEmpty() && !element.getTypeParameters().isEmpty();
    return new Type.Declared(names.of(element), outer, arguments, raw, annotations(type));
  }

  private Type wildcard(WildcardType type) {
    boolean isSuper = type.getSuperBound() != null;
    TypeMirror bound = isSuper ? type.getSuperBound() : type.getExtendsBound();
    return new Type.Wildcard(bound == null ? null : read(bound), isSuper, annotations(type));
  }

  private Type plannedType(TypeMirror type) {
    if (!isAhead || !(type instanceof DeclaredType declared)) {
      throw names.unresolved(type, user);
    } else if (declared.asElement().asType().getKind() == TypeKind.DECLARED) {
      // To the Eclipse compiler, a list of something missing is missing.
      return Type.Declared.of(
          names.of((TypeElement) declared.asElement()), read(declared.getTypeArguments()));
    }
    SourceTrees.Missing missing = asWritten(declared);
    TypeName name = names.generated.resolve(missing.name(), user);
    if (name == null) {
      throw names.unresolved(missing.name(), user);
    }
    boolean raw = missing.arguments().isEmpty() && names.generated.mayBeGeneric(name);
    return new Type.Declared(name, null, read(missing.arguments()), raw, annotations(type));
  }

  /**
   * javac 17 forgets the name and the arguments of a missing generic type, but its tree does not.
   */
  SourceTrees.Missing asWritten(DeclaredType type) {
    SourceTrees.Missing shown = SourceTrees.Missing.of(type);
    if (declaration == null || !shown.name().equals("<any>")) {
      return shown;
    }
    List<SourceTrees.Missing> written = names.trees.missingGenericsIn(declaration);
    return genericsSeen < written.size() ? written.get(genericsSeen++) : shown;
  }

  /** Reads a string in an annotation, which is empty if it was left out. */
  String string(@Nullable AnnotationMirror mirror, String member) {
    AnnotationValue value = Mirrors.member(mirror, member);
    if (value == null) {
      return "";
    } else if (Mirrors.isUnresolved(value) || !(value.getValue() instanceof String text)) {
      throw names.unresolved(value, user);
    } else {
      return text;
    }
  }

  /** Reads a class in an annotation, which is null if it was left out or is {@code void}. */
  @Nullable Type classNamed(@Nullable AnnotationMirror mirror, String member) {
    AnnotationValue value = Mirrors.member(mirror, member);
    Type named = value == null ? null : classLiteral(value);
    return named == null || TypeMath.isVoid(named) ? null : named;
  }

  /** Reads a class literal in an annotation. */
  Type classLiteral(AnnotationValue value) {
    if (value.getValue() instanceof TypeMirror type) {
      return read(type);
    }
    throw names.unresolved(value, user);
  }

  List<TypeParameter> parameters(List<? extends TypeParameterElement> parameters) {
    List<TypeParameter> read = new ArrayList<>();
    for (TypeParameterElement parameter : parameters) {
      List<Type> bounds = new ArrayList<>();
      for (TypeMirror bound : parameter.getBounds()) {
        bounds.add(
            at(parameter)
                .declaredBy(
                    parameter.getGenericElement(), parameter + " bound " + bounds.size(), bound));
      }
      boolean plainObject =
          bounds.size() == 1
              && TypeMath.isObject(bounds.get(0))
              && bounds.get(0).annotations().isEmpty();
      read.add(
          new TypeParameter(
              parameter.getSimpleName().toString(), plainObject ? List.of() : List.copyOf(bounds)));
    }
    return List.copyOf(read);
  }

  private List<Annotation> annotations(TypeMirror type) {
    List<Annotation> annotations = new ArrayList<>();
    for (AnnotationMirror mirror : type.getAnnotationMirrors()) {
      // A jar may carry annotations whose classes its users do not have.
      if (mirror.getAnnotationType().getKind() == TypeKind.DECLARED) {
        annotations.add(annotation(mirror));
      }
    }
    return List.copyOf(annotations);
  }

  Annotation annotation(AnnotationMirror mirror) {
    Map<String, Object> members = new TreeMap<>();
    for (var entry : mirror.getElementValues().entrySet()) {
      members.put(entry.getKey().getSimpleName().toString(), value(entry.getValue()));
    }
    return new Annotation(
        names.of(element(mirror.getAnnotationType())), Collections.unmodifiableMap(members));
  }

  private Object value(AnnotationValue value) {
    if (Mirrors.isUnresolved(value)) {
      throw names.unresolved(value, user);
    }
    Object content = value.getValue();
    if (content instanceof List<?>) {
      return Mirrors.elements(value).stream().map(this::value).toList();
    } else if (content instanceof AnnotationMirror nested) {
      return annotation(nested);
    } else if (content instanceof TypeMirror type) {
      return read(type);
    } else if (content instanceof VariableElement constant) {
      return new Annotation.EnumConstant(
          names.of(element(constant.asType())), constant.getSimpleName().toString());
    }
    return content;
  }
}
