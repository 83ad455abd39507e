package dev.ductile.processor.read;

import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads the handlers and initial states that one class declares, as an owner has them. */
final class MemberReader {
  private static final String UTILITY_CLASS = "lombok.experimental.UtilityClass";

  private final Names names;
  private final Types types;
  private final TypeElement owner;
  private final TypeElement declarer;
  private final TypeReader reader;
  private final Subtyping subtyping;
  private final Set<String> lints;
  private final boolean allStatic;
  private final List<TypeMirror> states = new ArrayList<>();
  private final Map<String, List<ExecutableElement>> overloads = new HashMap<>();

  /**
   * Prepares to read.
   *
   * @param declarer the owner, or a type that it inherits from
   * @param lints gets what using the members raises
   */
  MemberReader(
      Names names, Types types, TypeElement owner, TypeElement declarer, Set<String> lints) {
    this.names = names;
    this.types = types;
    this.owner = owner;
    this.declarer = declarer;
    this.reader = new TypeReader(names, declarer);
    this.subtyping = new Subtyping(types, reader);
    this.lints = lints;
    // Lombok may add the modifier only after this processor has run.
    this.allStatic = Mirrors.has(declarer, UTILITY_CLASS);
    for (ExecutableElement method : ElementFilter.methodsIn(declarer.getEnclosedElements())) {
      overloads
          .computeIfAbsent(method.getSimpleName().toString(), name -> new ArrayList<>())
          .add(method);
    }
  }

  Owner.Handler handler(ExecutableElement method, AnnotationMirror reduces) {
    boolean inherited = !owner.equals(declarer);
    List<TypeMirror> parameters = new ArrayList<>();
    TypeMirror returned = method.getReturnType();
    if (inherited && !method.getModifiers().contains(Modifier.STATIC)) {
      var seen = (ExecutableType) types.asMemberOf((DeclaredType) owner.asType(), method);
      parameters.addAll(seen.getParameterTypes());
      returned = seen.getReturnType();
    } else {
      for (VariableElement parameter : method.getParameters()) {
        parameters.add(parameter.asType());
      }
    }
    List<Type> listed = new ArrayList<>();
    for (AnnotationValue value : Mirrors.elements(Mirrors.member(reduces, "value"))) {
      listed.add(reader.classLiteral(value));
    }
    Owner.Member member = member(method);
    // Reading them first puts off a handler whose types are not all resolved.
    List<Type> parameterTypes = new ArrayList<>();
    for (TypeMirror parameter : parameters) {
      parameterTypes.add(
          inherited
              ? reader.read(parameter)
              : reader.declaredBy(method, "parameter " + parameterTypes.size(), parameter));
    }
    Type returnType = reader.read(returned);
    TypeMirror state =
        member.isStatic() && !parameters.isEmpty() ? parameters.get(0) : owner.asType();
    TypeMirror drafted = recordOfDraft(state);
    Type.Declared draft = null;
    if (drafted != null) {
      state = drafted;
      draft = (Type.Declared) parameterTypes.set(0, reader.read(drafted));
    }
    states.add(state);
    return new Owner.Handler(
        member,
        List.copyOf(parameterTypes),
        draft,
        returnType,
        draft == null ? subtyping.fits(returned, state) : TypeMath.isVoid(returnType),
        List.copyOf(listed),
        Mirrors.isTrue(reduces, "extra"),
        state.getKind().isPrimitive() && (inherited || hasRival(method, state)));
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

  /** Call it after the handlers are read. */
  Owner.Initial initial(Element element) {
    TypeMirror type =
        element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
    boolean hasParameters =
        element instanceof ExecutableElement method && !method.getParameters().isEmpty();
    List<Type> supertypes = subtyping.supertypesOf(subtyping.boxed(type));
    for (TypeMirror state : states) {
      // Wildcards make supertypes that no declaration lists.
      if (subtyping.fits(type, state)) {
        supertypes.add(reader.read(subtyping.boxed(state)));
      }
    }
    return new Owner.Initial(
        member(element),
        hasParameters,
        reader.declaredBy(element, "type", type),
        List.copyOf(supertypes));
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
        if (subtyping.isChecked(thrown)) {
          checked.add(types.asElement(thrown).getSimpleName().toString());
        }
      }
    }
    return new Owner.Member(
        new Site(names.of(declarer), kind, element.getSimpleName().toString(), ordinal),
        allStatic || element.getModifiers().contains(Modifier.STATIC),
        element.getModifiers().contains(Modifier.PRIVATE),
        typeParameters,
        List.copyOf(checked));
  }
}
