package dev.ductile.processor.read;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.Group;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Reads the parent that an {@code @ActionGroup} names, before the interface that will extend it
 * exists.
 */
final class ParentReader {
  private static final Set<String> OF_EVERY_RECORD = Set.of("toString/0", "hashCode/0", "equals/1");

  private final Names names;
  private final Elements elements;
  private final Types types;

  ParentReader(Names names, Elements elements, Types types) {
    this.names = names;
    this.elements = elements;
    this.types = types;
  }

  Group.@Nullable Parent parentOf(TypeElement owner, @Nullable AnnotationMirror group) {
    Type type = typeOf(owner, group);
    if (type == null) {
      return null;
    }
    boolean isGenerated =
        type instanceof Type.Declared declared && names.isPlanned(declared.name());
    if (isGenerated
        || !(type instanceof Type.Declared declared)
        || names.element(declared.name()).getKind() != ElementKind.INTERFACE) {
      return new Group.Parent(type, false, isGenerated, false, List.of(), Map.of(), Set.of());
    }
    return read(declared, names.element(declared.name()), Naming.actions(names.of(owner)));
  }

  /**
   * Waits for the interfaces that will extend one, since the Eclipse compiler hides them until
   * then.
   */
  static void requireChildrenOf(TypeElement parent, Names names) {
    for (TypeName awaited : names.planned.awaited()) {
      TypeElement owner = requireNonNull(names.generated.ownerOf(awaited));
      AnnotationValue value = Mirrors.member(Mirrors.find(owner, Mirrors.ACTION_GROUP), "parent");
      if (value != null
          && value.getValue() instanceof DeclaredType named
          && named.asElement().equals(parent)) {
        names.requireCurrent(awaited);
      }
    }
  }

  private @Nullable Type typeOf(TypeElement owner, @Nullable AnnotationMirror group) {
    AnnotationValue value = Mirrors.member(group, "parent");
    if (value != null && Mirrors.isUnresolved(value)) {
      TypeName planned = names.generated.resolve(names.trees.parentWrittenOn(owner), owner);
      if (planned != null) {
        return Type.Declared.of(planned, List.of());
      }
    }
    return TypeReader.ahead(names, owner).classNamed(group, "parent");
  }

  private Group.Parent read(Type.Declared type, TypeElement parent, TypeName child) {
    List<ExecutableElement> methods = new ArrayList<>();
    Set<String> memberTypes = new TreeSet<>();
    List<TypeMirror> ancestry = new ArrayList<>(List.of(parent.asType()));
    ancestry.addAll(new Subtyping(types, new TypeReader(names, parent)).above(parent.asType()));
    for (TypeMirror ancestor : ancestry) {
      Element declarer = types.asElement(ancestor);
      if (declarer.getKind().isInterface()) {
        methods.addAll(ElementFilter.methodsIn(declarer.getEnclosedElements()));
        ElementFilter.typesIn(declarer.getEnclosedElements())
            .forEach(member -> memberTypes.add(member.getSimpleName().toString()));
      }
    }
    List<String> abstractMethods = new ArrayList<>();
    Map<String, Type> getters = new HashMap<>();
    for (ExecutableElement method : methods) {
      String name = method.getSimpleName().toString();
      if (methods.stream().anyMatch(other -> overrides(other, method))) {
        continue;
      }
      if (method.getModifiers().contains(Modifier.ABSTRACT)
          && !OF_EVERY_RECORD.contains(name + "/" + method.getParameters().size())) {
        abstractMethods.add(name);
      } else if (method.isDefault() && method.getParameters().isEmpty()) {
        var seen = (ExecutableType) types.asMemberOf((DeclaredType) parent.asType(), method);
        TypeElement declarer = (TypeElement) requireNonNull(method.getEnclosingElement());
        getters.put(name, TypeReader.ahead(names, declarer).at(method).read(seen.getReturnType()));
      }
    }
    return new Group.Parent(
        type,
        true,
        false,
        admits(parent, child),
        List.copyOf(abstractMethods),
        Map.copyOf(getters),
        Set.copyOf(memberTypes));
  }

  private boolean overrides(ExecutableElement other, ExecutableElement method) {
    return !other.equals(method)
        && elements.overrides(
            other, method, (TypeElement) requireNonNull(other.getEnclosingElement()));
  }

  private boolean admits(TypeElement parent, TypeName child) {
    if (!Hierarchy.isSealedInterface(parent)) {
      return true;
    }
    for (TypeMirror permitted : parent.getPermittedSubclasses()) {
      if (child.equals(names.classOf(permitted, parent))) {
        return true;
      }
    }
    for (String written : names.trees.hiddenPermitsOf(parent)) {
      if (child.equals(names.generated.resolve(written, parent))) {
        return true;
      }
    }
    return false;
  }
}
