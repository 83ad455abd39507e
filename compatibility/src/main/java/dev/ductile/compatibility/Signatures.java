package dev.ductile.compatibility;

import static java.util.stream.Collectors.joining;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * An API as lines of text, one for each fact that a program can rely on. A compatible change only
 * adds lines. Binary checkers are not enough: they pass changed generics, varargs and throws.
 */
final class Signatures {
  private static final int SHOWN_MODIFIERS =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL;

  private final SortedSet<String> lines = new TreeSet<>();

  SortedSet<String> lines() {
    return lines;
  }

  Signatures add(ModuleDescriptor module) {
    lines.add("module " + module.name());
    module.exports().stream()
        .filter(exports -> !exports.isQualified())
        .forEach(exports -> lines.add("module exports " + exports.source()));
    module.requires().stream()
        .filter(requires -> requires.modifiers().contains(Requires.Modifier.TRANSITIVE))
        .forEach(requires -> lines.add("module requires transitive " + requires.name()));
    return this;
  }

  /** Adds a class, if other packages can see it. */
  Signatures add(Class<?> type) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!isVisible(outer.getModifiers())) {
        return this;
      }
    }
    List<String> facts = new ArrayList<>(List.of(declaration(type)));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(supertype -> supertype != Object.class)
        .filter(supertype -> !supertype.getTypeName().matches("[\\w.]+\\.internal\\..*"))
        .forEach(supertype -> facts.add("is a " + supertype.getTypeName()));
    visible(type.getDeclaredFields()).map(Signatures::field).forEach(facts::add);
    visible(type.getDeclaredConstructors()).map(Signatures::executable).forEach(facts::add);
    visible(type.getDeclaredMethods()).map(Signatures::executable).forEach(facts::add);
    if (Modifier.isAbstract(type.getModifiers())) {
      // One line for all, so that a new duty for implementers changes it.
      facts.add("must be given " + duties(type));
    }
    if (type.isAnnotation()) {
      facts.add("is kept in " + type.getAnnotation(Retention.class).value());
      for (ElementType target : type.getAnnotation(Target.class).value()) {
        facts.add("may stand on " + target);
      }
    }
    facts.forEach(fact -> lines.add((type.getName() + ": " + fact).replace("java.lang.", "")));
    return this;
  }

  /** Returns the released lines that no longer hold. */
  List<String> broken(Set<String> released) {
    return released.stream().filter(line -> !lines.contains(line)).sorted().toList();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Stream.of(members).filter(each -> isVisible(each.getModifiers()) && !each.isSynthetic());
  }

  private static String declaration(Class<?> type) {
    String kind = type.isAnnotation() ? "@interface" : type.isInterface() ? "interface" : "class";
    return modifiers(type.getModifiers())
        + (type.isSealed() ? "sealed " : "")
        + kind
        + typeParameters(type.getTypeParameters());
  }

  private static List<String> duties(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(each -> Modifier.isAbstract(each.getModifiers()) && each.getDefaultValue() == null)
        .map(method -> method.getName() + "/" + method.getParameterCount())
        .sorted()
        .toList();
  }

  private static String field(Field field) {
    String text =
        modifiers(field.getModifiers())
            + field.getGenericType().getTypeName()
            + " "
            + field.getName();
    boolean constant =
        Modifier.isStatic(field.getModifiers())
            && (field.getType() == String.class || field.getType().isPrimitive());
    try {
      return constant ? text + " = " + field.get(null) : text;
    } catch (IllegalAccessException e) {
      throw new LinkageError(text, e);
    }
  }

  private static String executable(Executable member) {
    Type[] thrown = member.getGenericExceptionTypes();
    Object fallback = member instanceof Method method ? method.getDefaultValue() : null;
    return modifiers(member.getModifiers())
        + typeParameters(member.getTypeParameters())
        + (member instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new")
        + "("
        + names(member.getGenericParameterTypes(), ", ")
        + (member.isVarArgs() ? "...)" : ")")
        + (thrown.length == 0 ? "" : " throws " + names(thrown, ", "))
        + (fallback == null ? "" : " default " + Arrays.deepToString(new Object[] {fallback}));
  }

  private static String modifiers(int modifiers) {
    return Modifier.toString(modifiers & SHOWN_MODIFIERS) + " ";
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(each -> each.getName() + " extends " + names(each.getBounds(), " & "))
            .map(each -> each.replaceFirst(" extends java.lang.Object$", ""))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
  }
}
