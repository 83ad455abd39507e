package dev.ductile.processor.read;

import dev.ductile.processor.model.Owner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads one class's handlers, initial states and slices. */
final class OwnerReader {
  /** How much of an owner is read. Short of the whole, it may name planned types. */
  enum Extent {
    WHOLE,
    WITHOUT_EXTRAS,
    ACTIONS_ONLY;

    TypeReader readerFor(TypeElement user, Names names) {
      return this == WHOLE ? new TypeReader(names, user) : TypeReader.ahead(names, user);
    }

    boolean includes(@Nullable AnnotationMirror reduces) {
      return reduces != null
          && (this == WHOLE || (this == WITHOUT_EXTRAS && !Mirrors.isTrue(reduces, "extra")));
    }
  }

  private final Extent extent;
  private final Names names;
  private final Types types;
  private final ConstructorReader constructors;
  private final TypeElement owner;
  private final TypeReader reader;

  OwnerReader(
      Names names, Types types, ConstructorReader constructors, TypeElement owner, Extent extent) {
    this.extent = extent;
    this.names = names;
    this.types = types;
    this.constructors = constructors;
    this.owner = owner;
    this.reader = extent.readerFor(owner, names);
  }

  static boolean isOwner(TypeElement type) {
    for (Element member : type.getEnclosedElements()) {
      if (Mirrors.has(member, Mirrors.REDUCES)
          || Mirrors.has(member, Mirrors.INITIAL_STATE)
          || GroupReader.isActionMethod(member, type)) {
        return true;
      }
    }
    return SliceReader.hasSlices(type);
  }

  Owner read() {
    Set<String> lints = new HashSet<>();
    MemberReader members = new MemberReader(names, types, owner, owner, extent, lints);
    List<Owner.Handler> handlers = new ArrayList<>();
    List<Owner.OtherMethod> otherMethods = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
      AnnotationMirror reduces = Mirrors.find(method, Mirrors.REDUCES);
      List<? extends VariableElement> parameters = method.getParameters();
      if (GroupReader.isActionMethod(method, owner)) {
        handlers.add(members.handler(method, null));
      } else if (extent.includes(reduces)) {
        handlers.add(members.handler(method, reduces));
      } else if (extent == Extent.WHOLE && !parameters.isEmpty()) {
        TypeMirror last = parameters.get(parameters.size() - 1).asType();
        if (last.getKind() == TypeKind.DECLARED) {
          otherMethods.add(
              new Owner.OtherMethod(
                  method.getSimpleName().toString(),
                  names.of((TypeElement) types.asElement(last))));
        }
      }
    }
    List<Owner.Initial> initials = new ArrayList<>();
    // Only for a class that inherits all its handlers does the initial state tell the state's type.
    boolean needsInitials =
        extent == Extent.WHOLE || (handlers.isEmpty() && !SliceReader.hasSlices(owner));
    for (Element member : owner.getEnclosedElements()) {
      if (needsInitials
          && member.getKind() != ElementKind.RECORD_COMPONENT
          && Mirrors.has(member, Mirrors.INITIAL_STATE)) {
        initials.add(members.initial(member));
      }
    }
    SliceReader slices = new SliceReader(names, types, owner, extent, lints);
    if (SliceReader.hasSlices(owner)) {
      slices.read();
      ExecutableElement canonical = constructors.canonicalOf(owner);
      lints.addAll(canonical == null ? Set.of() : names.lintsOf(canonical));
    }
    return owner(handlers, initials, slices.slices, slices.components, otherMethods, lints);
  }

  /** Returns, for each supertype with handlers, this owner as if it had just those. */
  List<Owner> ancestors() {
    List<TypeElement> supertypes = new ArrayList<>();
    for (TypeMirror supertype : new Subtyping(types, reader).above(owner.asType())) {
      supertypes.add(reader.element(supertype));
    }
    // As in Java, a class's method wins over an interface's.
    supertypes.sort(Comparator.comparing(type -> type.getKind().isInterface()));
    List<Owner> ancestors = new ArrayList<>();
    for (TypeElement declarer : supertypes) {
      Set<String> lints = new HashSet<>();
      MemberReader members = new MemberReader(names, types, owner, declarer, extent, lints);
      List<Owner.Handler> handlers = new ArrayList<>();
      for (ExecutableElement method : ElementFilter.methodsIn(declarer.getEnclosedElements())) {
        AnnotationMirror reduces = Mirrors.find(method, Mirrors.REDUCES);
        boolean isAction = GroupReader.isActionMethod(method, declarer);
        if ((isAction || extent.includes(reduces)) && isInheritedAndCallable(method, declarer)) {
          handlers.add(members.handler(method, isAction ? null : reduces));
        }
      }
      if (!handlers.isEmpty()) {
        ancestors.add(owner(handlers, List.of(), List.of(), List.of(), List.of(), lints));
      }
    }
    return ancestors;
  }

  private boolean isInheritedAndCallable(ExecutableElement method, TypeElement declarer) {
    Set<Modifier> modifiers = method.getModifiers();
    if (modifiers.contains(Modifier.PRIVATE)
        || (modifiers.contains(Modifier.STATIC) && declarer.getKind().isInterface())) {
      return false;
    }
    return modifiers.contains(Modifier.PUBLIC)
        || names.of(declarer).packageName().equals(names.of(owner).packageName());
  }

  private Owner owner(
      List<Owner.Handler> handlers,
      List<Owner.Initial> initials,
      List<Owner.Slice> slices,
      List<Owner.Component> components,
      List<Owner.OtherMethod> otherMethods,
      Set<String> lints) {
    return new Owner(
        reader.declared((DeclaredType) owner.asType()),
        owner.getKind().isInterface(),
        owner.getModifiers().contains(Modifier.ABSTRACT),
        reader.parameters(owner.getTypeParameters()),
        List.copyOf(handlers),
        List.copyOf(initials),
        List.copyOf(slices),
        List.copyOf(components),
        List.copyOf(otherMethods),
        Set.copyOf(lints));
  }
}
