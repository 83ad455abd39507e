package dev.ductile.processor.read;

import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads the components of a record that has slices. */
final class SliceReader {
  final List<Owner.Slice> slices = new ArrayList<>();
  final List<Owner.Component> components = new ArrayList<>();
  private final Names names;

  private final TypeElement root;
  private final OwnerReader.Extent extent;
  private final TypeReader reader;
  private final Subtyping subtyping;
  private final Set<String> lints;

  /** Adds to {@code lints} what calling the accessors raises. */
  SliceReader(
      Names names, Types types, TypeElement root, OwnerReader.Extent extent, Set<String> lints) {
    this.extent = extent;
    this.names = names;

    this.root = root;
    this.reader = extent.readerFor(root, names);
    this.subtyping = new Subtyping(types, reader);
    this.lints = lints;
  }

  static List<? extends RecordComponentElement> componentsOf(TypeElement type) {
    return type.getKind() == ElementKind.RECORD ? type.getRecordComponents() : List.of();
  }

  static boolean hasSlices(TypeElement type) {
    for (RecordComponentElement component : componentsOf(type)) {
      if (Mirrors.has(component, Mirrors.SLICE)) {
        return true;
      }
    }
    return false;
  }

  void read() {
    lints.addAll(accessorLints(root, names));
    for (RecordComponentElement component : root.getRecordComponents()) {
      String name = component.getSimpleName().toString();
      AnnotationMirror slice = Mirrors.find(component, Mirrors.SLICE);
      boolean isWrapped = GroupReader.isWrapped(component);
      if (slice == null || (extent == OwnerReader.Extent.ACTIONS_ONLY && !isWrapped)) {
        components.add(new Owner.Component(name, classOf(component.asType()), List.of()));
        continue;
      }
      Type type = reader.at(component).declaredBy(component, "type", component.asType());
      Map<String, List<Type>> supertypes = new HashMap<>();
      addSupertypesOfArguments(component.asType(), supertypes);
      components.add(new Owner.Component(name, type, List.of()));

      Site site = Site.component(names.of(root), name);
      slices.add(
          new Owner.Slice(
              site,
              type,
              reader.classNamed(slice, "value"),
              isWrapped
                  ? Type.Declared.of(Naming.action(site), List.of())
                  : reader.classNamed(slice, "via"),
              isWrapped,
              Map.copyOf(supertypes)));
    }
  }

  /**
   * The reducer only passes such a component on, so it does not wait for a type to be generated.
   */
  private Type classOf(TypeMirror type) {
    TypeName name =
        type.getKind() == TypeKind.DECLARED
            ? names.of((TypeElement) ((DeclaredType) type).asElement())
            : TypeName.OBJECT;
    return Type.Declared.of(name, List.of());
  }

  static Owner.Wrapper wrapper(Type type, Names names, Types types) {
    if (!(type instanceof Type.Declared declared)) {
      return new Owner.Wrapper(type, List.of(), Set.of());
    }
    TypeElement wrapper = names.element(declared.name());
    Subtyping inWrapper = new Subtyping(types, new TypeReader(names, wrapper));
    List<Owner.Component> held = new ArrayList<>();
    for (RecordComponentElement component : componentsOf(wrapper)) {
      List<Type> supertypes = List.copyOf(inWrapper.supertypesOf(component.asType()));
      held.add(
          new Owner.Component(component.getSimpleName().toString(), supertypes.get(0), supertypes));
    }
    return new Owner.Wrapper(type, List.copyOf(held), accessorLints(wrapper, names));
  }

  private static Set<String> accessorLints(TypeElement record, Names names) {
    Set<String> accessors = new HashSet<>();
    for (RecordComponentElement component : componentsOf(record)) {
      accessors.add(component.getSimpleName().toString());
    }
    Set<String> lints = new HashSet<>();
    for (ExecutableElement method : ElementFilter.methodsIn(record.getEnclosedElements())) {
      if (method.getParameters().isEmpty()
          && accessors.contains(method.getSimpleName().toString())) {
        lints.addAll(names.lintsOf(method));
      }
    }
    return Set.copyOf(lints);
  }

  private void addSupertypesOfArguments(TypeMirror type, Map<String, List<Type>> supertypes) {
    if (type.getKind() == TypeKind.DECLARED) {
      for (TypeMirror argument : ((DeclaredType) type).getTypeArguments()) {
        if (argument.getKind() == TypeKind.DECLARED || argument.getKind() == TypeKind.TYPEVAR) {
          List<Type> found = subtyping.supertypesOf(argument);
          supertypes.put(
              found.get(0) instanceof Type.Declared declared
                  ? declared.name().qualified()
                  : ((Type.Variable) found.get(0)).name(),
              found);
        }

        addSupertypesOfArguments(argument, supertypes);
      }
    }
  }
}
