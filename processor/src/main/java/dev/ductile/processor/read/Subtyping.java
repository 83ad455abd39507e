package dev.ductile.processor.read;

import dev.ductile.processor.model.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Asks the compiler what is a subtype of what. */
final class Subtyping {
  private final Types types;
  private final TypeReader reader;

  Subtyping(Types types, TypeReader reader) {
    this.types = types;
    this.reader = reader;
  }

  boolean fits(TypeMirror value, TypeMirror state) {
    return value.getKind() != TypeKind.VOID && types.isSubtype(boxed(value), boxed(state));
  }

  TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
  }

  boolean isChecked(TypeMirror thrown) {
    for (Type supertype : supertypesOf(thrown)) {
      if (supertype instanceof Type.Declared declared
          && Set.of("java.lang.RuntimeException", "java.lang.Error")
              .contains(declared.name().qualified())) {
        return false;
      }
    }
    return true;
  }

  /** Returns a type and its declared supertypes. */
  List<Type> supertypesOf(TypeMirror type) {
    List<Type> found = new ArrayList<>(List.of(reader.read(type)));
    for (TypeMirror supertype : above(type)) {
      found.add(reader.read(supertype));
    }
    return found;
  }

  /** Returns the declared supertypes, nearest first. */
  List<TypeMirror> above(TypeMirror type) {
    List<TypeMirror> found = new ArrayList<>();
    Set<Element> visited = new HashSet<>();
    Deque<TypeMirror> queue = new ArrayDeque<>(List.of(type));
    while (!queue.isEmpty()) {
      TypeMirror next = queue.remove();
      List<? extends TypeMirror> direct = List.of();
      if (next.getKind() == TypeKind.DECLARED) {
        direct = types.directSupertypes(next);
      } else if (next.getKind() == TypeKind.TYPEVAR
          && types.asElement(next) instanceof TypeParameterElement parameter) {
        direct = parameter.getBounds();
      }
      for (TypeMirror supertype : direct) {
        if (visited.add(types.asElement(supertype))) {
          found.add(supertype);
          queue.add(supertype);
        }
      }
    }
    return found;
  }
}
