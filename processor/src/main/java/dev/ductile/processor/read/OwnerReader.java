package dev.ductile.processor.read;

import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads one class's handlers, initial states and slices. */
final class OwnerReader {
  private final Names names;
  private final Types types;
  private final ConstructorReader constructors;
  private final TypeElement owner;
  private final TypeReader reader;
  private final Set<String> lints = new HashSet<>();
  private final List<TypeMirror> states = new ArrayList<>();
  private final Map<String, List<ExecutableElement>> overloads = new HashMap<>();

  OwnerReader(Names names, Types types, ConstructorReader constructors, TypeElement owner) {
    this.names = names;
    this.types = types;
    this.constructors = constructors;
    this.owner = owner;
    this.reader = new TypeReader(names, owner);
  }

  static boolean isOwner(TypeElement type) {
    for (Element member : type.getEnclosedElements()) {
      if (Mirrors.has(member, Mirrors.REDUCES) || Mirrors.has(member, Mirrors.INITIAL_STATE)) {
        return true;
      }
    }
    return hasSlices(type);
  }

  static boolean hasSlices(TypeElement type) {
    if (type.getKind() == ElementKind.RECORD) {
      for (RecordComponentElement component : type.getRecordComponents()) {
        if (Mirrors.has(component, Mirrors.SLICE)) {
          return true;
        }
      }
    }
    return false;
  }

  Owner read() {
    List<ExecutableElement> methods = ElementFilter.methodsIn(owner.getEnclosedElements());
    for (ExecutableElement method : methods) {
      overloads
          .computeIfAbsent(method.getSimpleName().toString(), name -> new ArrayList<>())
          .add(method);
    }
    List<Owner.Handler> handlers = new ArrayList<>();
    List<Owner.OtherMethod> otherMethods = new ArrayList<>();
    for (ExecutableElement method : methods) {
      AnnotationMirror reduces = Mirrors.find(method, Mirrors.REDUCES);
      List<? extends VariableElement> parameters = method.getParameters();
      if (reduces != null) {
        handlers.add(handler(method, reduces));
      } else if (!parameters.isEmpty()) {
        TypeMirror last = parameters.get(parameters.size() - 1).asType();
        if (last.getKind() == TypeKind.DECLARED) {
          otherMethods.add(
              new Owner.OtherMethod(
                  method.getSimpleName().toString(), names.of(reader.element(last))));
        }
      }
    }
    List<Owner.Initial> initials = new ArrayList<>();
    for (Element member : owner.getEnclosedElements()) {
      if (member.getKind() != ElementKind.RECORD_COMPONENT
          && Mirrors.has(member, Mirrors.INITIAL_STATE)) {
        initials.add(initial(member));
      }
    }
    List<Owner.Slice> slices = new ArrayList<>();
    List<String> components = new ArrayList<>();
    if (hasSlices(owner)) {
      readComponents(slices, components);
    }
    return new Owner(
        reader.declared((DeclaredType) owner.asType()),
        owner.getKind().isInterface(),
        reader.parameters(owner.getTypeParameters()),
        List.copyOf(handlers),
        List.copyOf(initials),
        List.copyOf(slices),
        List.copyOf(components),
        List.copyOf(otherMethods),
        Set.copyOf(lints));
  }

  private Owner.Handler handler(ExecutableElement method, AnnotationMirror reduces) {
    List<TypeMirror> parameters = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      parameters.add(parameter.asType());
    }
    List<Type> listed = new ArrayList<>();
    for (AnnotationValue value : Mirrors.elements(Mirrors.member(reduces, "value"))) {
      listed.add(reader.classLiteral(value));
    }
    Owner.Member member = member(method);
    // Reading them first puts off a handler whose types are not all resolved.
    List<Type> parameterTypes = new ArrayList<>(reader.read(parameters));
    reader.read(method.getReturnType());
    TypeMirror state =
        member.isStatic() && !parameters.isEmpty() ? parameters.get(0) : owner.asType();
    TypeMirror drafted = recordOfDraft(state);
    Type.Declared draft = null;
    if (drafted != null) {
      state = drafted;
      draft = (Type.Declared) parameterTypes.set(0, reader.read(drafted));
    }
    states.add(state);
    boolean returnsNothing = method.getReturnType().getKind() == TypeKind.VOID;
    return new Owner.Handler(
        member,
        List.copyOf(parameterTypes),
        draft,
        draft == null ? fits(method.getReturnType(), state) : returnsNothing,
        returnsNothing,
        List.copyOf(listed),
        Mirrors.isTrue(reduces, "extra"),
        state.getKind().isPrimitive() && hasRival(method, state));
  }

  /** Returns the record that a generated draft edits, or null for any other type. */
  private @Nullable TypeMirror recordOfDraft(TypeMirror type) {
    if (type instanceof DeclaredType draft && Mirrors.has(draft.asElement(), Mirrors.GENERATED)) {
      for (var method : ElementFilter.methodsIn(draft.asElement().getEnclosedElements())) {
        if (method.getSimpleName().contentEquals("toRecord")
            && !method.getModifiers().contains(Modifier.STATIC)
            && types.asElement(method.getReturnType()) instanceof TypeElement record) {
          return types.getDeclaredType(record, draft.getTypeArguments().toArray(new TypeMirror[0]));
        }
      }
    }
    return null;
  }

  private boolean hasRival(ExecutableElement method, TypeMirror state) {
    for (ExecutableElement other : overloadsOf(method)) {
      if (!other.getParameters().isEmpty()
          && other.getParameters().get(0).asType().getKind() != state.getKind()) {
        return true;
      }
    }
    return false;
  }

  private List<ExecutableElement> overloadsOf(Element method) {
    return overloads.getOrDefault(method.getSimpleName().toString(), List.of());
  }

  private boolean fits(TypeMirror value, TypeMirror state) {
    return value.getKind() != TypeKind.VOID && types.isSubtype(boxed(value), boxed(state));
  }

  private TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
  }

  private Owner.Member member(Element element) {
    lints.addAll(names.lintsOf(element));
    Site.Kind kind = Site.Kind.FIELD;
    int ordinal = 0;
    List<TypeParameter> typeParameters = List.of();
    List<String> checked = new ArrayList<>();
    if (element instanceof ExecutableElement method) {
      kind = Site.Kind.METHOD;
      ordinal = overloadsOf(method).indexOf(method);
      typeParameters = reader.parameters(method.getTypeParameters());
      for (TypeMirror thrown : method.getThrownTypes()) {
        if (isChecked(thrown)) {
          checked.add(types.asElement(thrown).getSimpleName().toString());
        }
      }
    }
    return new Owner.Member(
        new Site(names.of(owner), kind, element.getSimpleName().toString(), ordinal),
        element.getModifiers().contains(Modifier.STATIC),
        element.getModifiers().contains(Modifier.PRIVATE),
        typeParameters,
        List.copyOf(checked));
  }

  private boolean isChecked(TypeMirror thrown) {
    for (Type supertype : supertypesOf(thrown)) {
      if (supertype instanceof Type.Declared declared
          && Set.of("java.lang.RuntimeException", "java.lang.Error")
              .contains(declared.name().qualified())) {
        return false;
      }
    }
    return true;
  }

  private Owner.Initial initial(Element element) {
    TypeMirror type =
        element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
    boolean hasParameters =
        element instanceof ExecutableElement method && !method.getParameters().isEmpty();
    List<Type> supertypes = supertypesOf(boxed(type));
    for (TypeMirror state : states) {
      // Wildcards make supertypes that no declaration lists.
      if (fits(type, state)) {
        supertypes.add(reader.read(boxed(state)));
      }
    }
    return new Owner.Initial(
        member(element), hasParameters, reader.read(type), List.copyOf(supertypes));
  }

  /** Returns a type and its declared supertypes. */
  private List<Type> supertypesOf(TypeMirror type) {
    List<Type> found = new ArrayList<>(List.of(reader.read(type)));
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
          found.add(reader.read(supertype));
          queue.add(supertype);
        }
      }
    }
    return found;
  }

  private void readComponents(List<Owner.Slice> slices, List<String> components) {
    ExecutableElement canonical = constructors.canonicalOf(owner);
    if (canonical != null) {
      lints.addAll(names.lintsOf(canonical));
    }
    for (RecordComponentElement component : owner.getRecordComponents()) {
      String name = component.getSimpleName().toString();
      components.add(name);
      for (ExecutableElement accessor : overloadsOf(component)) {
        lints.addAll(accessor.getParameters().isEmpty() ? names.lintsOf(accessor) : Set.of());
      }
      AnnotationMirror slice = Mirrors.find(component, Mirrors.SLICE);
      if (slice != null) {
        Type type = reader.read(component.asType());
        AnnotationValue value = Mirrors.member(slice, "value");
        Type named = value == null ? type : reader.classLiteral(value);
        boolean isDefault =
            named instanceof Type.Primitive primitive && primitive.keyword().equals("void");
        Map<String, List<Type>> supertypes = new HashMap<>();
        addSupertypesOfArguments(component.asType(), supertypes);
        slices.add(
            new Owner.Slice(
                Site.component(names.of(owner), name),
                type,
                isDefault ? type : named,
                Map.copyOf(supertypes)));
      }
    }
  }

  private void addSupertypesOfArguments(TypeMirror type, Map<String, List<Type>> supertypes) {
    if (type.getKind() == TypeKind.DECLARED) {
      for (TypeMirror argument : ((DeclaredType) type).getTypeArguments()) {
        Type read = reader.read(argument);
        if (read instanceof Type.Declared declared) {
          supertypes.put(declared.name().qualified(), supertypesOf(argument));
        } else if (read instanceof Type.Variable variable) {
          supertypes.put(variable.name(), supertypesOf(argument));
        }
        addSupertypesOfArguments(argument, supertypes);
      }
    }
  }
}
