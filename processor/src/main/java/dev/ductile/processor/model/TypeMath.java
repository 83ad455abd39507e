package dev.ductile.processor.model;

import dev.ductile.processor.model.Type.Array;
import dev.ductile.processor.model.Type.Declared;
import dev.ductile.processor.model.Type.Primitive;
import dev.ductile.processor.model.Type.Variable;
import dev.ductile.processor.model.Type.Wildcard;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares and rewrites types. */
public final class TypeMath {
  private static final Set<String> BOXES =
      Set.of(
          "java.lang.Boolean",
          "java.lang.Byte",
          "java.lang.Character",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double");

  private TypeMath() {}

  public static boolean same(Type a, Type b) {
    return match(a, b, Set.of(), Map.of());
  }

  /** Any class may reduce a {@code String} or a {@code List}, so those point to no owner. */
  public static boolean isUsersOwn(Type type) {
    return type instanceof Declared declared && !declared.name().packageName().startsWith("java.");
  }

  public static boolean isVoid(Type type) {
    return type instanceof Primitive primitive && primitive.keyword().equals("void");
  }

  /** Whether the type is a primitive or the box of one. */
  public static boolean isPrimitiveOrBox(Type type) {
    return boxed(type) instanceof Declared declared && BOXES.contains(declared.name().qualified());
  }

  public static boolean isObject(Type type) {
    return type instanceof Declared declared && declared.name().equals(TypeName.OBJECT);
  }

  /** Returns the values of the {@code free} variables that turn the pattern into the target. */
  public static @Nullable Map<String, Type> unify(Type pattern, Set<String> free, Type target) {
    Map<String, Type> values = new LinkedHashMap<>();
    return match(pattern, target, free, values) ? values : null;
  }

  private static boolean match(
      Type pattern, Type target, Set<String> free, Map<String, Type> values) {
    if (pattern instanceof Variable variable && free.contains(variable.name())) {
      Type earlier = values.putIfAbsent(variable.name(), target);
      return earlier == null || same(earlier, target);
    }
    List<Type> patternParts = parts(pattern);
    List<Type> targetParts = parts(target);
    if (!head(pattern).equals(head(target)) || patternParts.size() != targetParts.size()) {
      return false;
    }
    for (int i = 0; i < patternParts.size(); i++) {
      if (!match(patternParts.get(i), targetParts.get(i), free, values)) {
        return false;
      }
    }
    return true;
  }

  /** Returns what tells a type from others, apart from its parts. */
  private static String head(Type type) {
    if (type instanceof Declared declared) {
      return declared.name().qualified();
    } else if (type instanceof Primitive primitive) {
      return primitive.keyword();
    } else if (type instanceof Variable variable) {
      return "<" + variable.name();
    } else if (type instanceof Wildcard wildcard) {
      return wildcard.isSuper() ? "? super" : "?";
    }
    return "[]";
  }

  private static List<Type> parts(Type type) {
    if (type instanceof Declared declared) {
      if (declared.outer() == null) {
        return declared.arguments();
      }
      List<Type> parts = new ArrayList<>(declared.arguments());
      parts.add(declared.outer());
      return parts;
    } else if (type instanceof Array array) {
      return List.of(array.component());
    } else if (type instanceof Wildcard wildcard
        && wildcard.bound() != null
        && (wildcard.isSuper() || !isObject(wildcard.bound()))) {
      return List.of(wildcard.bound());
    }
    return List.of();
  }

  /**
   * A variable that stands in for another keeps the annotations of that use, such as
   * {@code @Nullable}.
   */
  public static Type substitute(Type type, Map<String, Type> values) {
    if (type instanceof Variable variable) {
      Type value = values.getOrDefault(variable.name(), type);
      return value instanceof Variable other && other.annotations().isEmpty()
          ? new Variable(other.name(), variable.annotations())
          : value;
    } else if (type instanceof Declared declared) {
      return substitute(declared, values);
    } else if (type instanceof Array array) {
      return new Array(substitute(array.component(), values), array.annotations());
    } else if (type instanceof Wildcard wildcard && wildcard.bound() != null) {
      return new Wildcard(
          substitute(wildcard.bound(), values), wildcard.isSuper(), wildcard.annotations());
    }
    return type;
  }

  public static Declared substitute(Declared type, Map<String, Type> values) {
    List<Type> arguments = new ArrayList<>();
    for (Type argument : type.arguments()) {
      arguments.add(substitute(argument, values));
    }
    Declared outer = type.outer() == null ? null : substitute(type.outer(), values);
    return new Declared(type.name(), outer, List.copyOf(arguments), type.raw(), type.annotations());
  }

  /** Returns the type and all types inside it. */
  public static List<Type> flatten(Type type) {
    List<Type> all = new ArrayList<>(List.of(type));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(parts(all.get(i)));
    }
    return all;
  }

  public static boolean isAnnotated(Type type) {
    for (Type part : flatten(type)) {
      if (!part.annotations().isEmpty()
          || (part instanceof Wildcard wildcard
              && wildcard.bound() != null
              && isAnnotated(wildcard.bound()))) {
        return true;
      }
    }
    return false;
  }

  public static Set<TypeName> mentioned(Type type) {
    Set<TypeName> names = new LinkedHashSet<>();
    for (Type part : flatten(type)) {
      if (part instanceof Declared declared) {
        names.add(declared.name());
      }
    }
    return names;
  }

  public static boolean isNameableFrom(String packageName, Type type) {
    for (TypeName name : mentioned(type)) {
      if (name.barrierFrom(packageName) != null) {
        return false;
      }
    }
    return true;
  }

  public static Set<String> variables(Type type) {
    Set<String> names = new LinkedHashSet<>();
    for (Type part : flatten(type)) {
      if (part instanceof Variable variable) {
        names.add(variable.name());
      }
    }
    return names;
  }

  /** For these, {@code ==} would miss a change of sign at zero, and see one in every NaN. */
  public static boolean isFloating(Type type) {
    return type instanceof Primitive primitive
        && Set.of("float", "double").contains(primitive.keyword());
  }

  public static boolean isUnbounded(Type type) {
    return type instanceof Wildcard && parts(type).isEmpty();
  }

  /** Whether a cast to this type can be checked whole at run time. */
  public static boolean isReifiable(Type type) {
    if (type instanceof Declared declared) {
      for (Type argument : declared.arguments()) {
        if (!isUnbounded(argument)) {
          return false;
        }
      }
      return declared.outer() == null || isReifiable(declared.outer());
    }
    return type instanceof Array array ? isReifiable(array.component()) : type instanceof Primitive;
  }

  /** Returns the type as a type argument: boxed, and without annotations of its own. */
  public static Type boxed(Type type) {
    if (type instanceof Primitive primitive) {
      String keyword = primitive.keyword();
      String box =
          switch (keyword) {
            case "int" -> "Integer";
            case "char" -> "Character";
            default -> Character.toUpperCase(keyword.charAt(0)) + keyword.substring(1);
          };
      return Declared.of(TypeName.topLevel("java.lang", box, TypeName.Access.PUBLIC), List.of());
    } else if (type instanceof Declared declared) {
      return new Declared(
          declared.name(), declared.outer(), declared.arguments(), declared.raw(), List.of());
    }
    return type;
  }
}
