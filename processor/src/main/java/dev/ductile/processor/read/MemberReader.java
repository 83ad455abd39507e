package dev.ductile.processor.read;

import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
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
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads the handlers and initial states that one class declares, as an owner has them. */
final class MemberReader {
  private record Draft(TypeName name, TypeMirror record) {
    Type.Declared typeFor(Type.Declared state) {
      return new Type.Declared(name, null, state.arguments(), state.raw(), List.of());
    }
  }

  private static final String UTILITY_CLASS = "lombok.experimental.UtilityClass";

  private final Names names;
  private final Types types;
  private final TypeElement owner;
  private final TypeElement declarer;
  private final TypeReader reader;
  private final Subtyping subtyping;
  private final Set<String> lints;

  private final List<TypeMirror> states = new ArrayList<>();
  private final Map<String, List<ExecutableElement>> overloads = new HashMap<>();

  /**
   * Prepares to read.
   *
   * @param declarer the owner, or a type that it inherits from
   * @param lints gets what using the members raises
   */
  MemberReader(
      Names names,
      Types types,
      TypeElement owner,
      TypeElement declarer,
      OwnerReader.Extent extent,
      Set<String> lints) {
    this.names = names;
    this.types = types;
    this.owner = owner;
    this.declarer = declarer;
    this.reader = extent.readerFor(declarer, names);
    this.subtyping = new Subtyping(types, reader);
    this.lints = lints;

    for (ExecutableElement method : ElementFilter.methodsIn(declarer.getEnclosedElements())) {
      overloads
          .computeIfAbsent(method.getSimpleName().toString(), name -> new ArrayList<>())
          .add(method);
    }
  }

  /** Lombok may add the modifier only after this processor has run. */
  static boolean isStatic(Element member, TypeElement declarer) {
    return member.getModifiers().contains(Modifier.STATIC) || Mirrors.has(declarer, UTILITY_CLASS);
  }

  /** Reads a {@code @Reduces} method or, without that annotation, an {@code @Action} method. */
  Owner.Handler handler(ExecutableElement method, @Nullable AnnotationMirror reduces) {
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
    boolean takesState = member.isStatic() && !parameters.isEmpty();
    TypeMirror state = takesState ? parameters.get(0) : owner.asType();
    Draft draft = takesState ? draftTakenBy(method, member.site()) : null;
    // Reading them first puts off a handler whose types are not all resolved.
    List<Type> parameterTypes = new ArrayList<>();
    if (draft != null) {
      state = draft.record();
      parameterTypes.add(reader.read(state));
    }
    int beforeComponents = reduces != null ? parameters.size() : takesState ? 1 : 0;
    for (int i = parameterTypes.size(); i < beforeComponents; i++) {
      TypeReader own = reader.at(method.getParameters().get(i));
      parameterTypes.add(
          inherited
              ? own.read(parameters.get(i))
              : own.declaredBy(method, "parameter " + i, parameters.get(i)));
    }
    if (reduces == null) {
      parameterTypes.add(Type.Declared.of(Naming.action(member.site()), List.of()));
    }
    Type returnType = reader.at(method).read(returned);
    states.add(state);
    // The Eclipse compiler cannot compare types that have a planned one in them.
    boolean returnsItsFirst = takesState && TypeMath.same(returnType, parameterTypes.get(0));
    return new Owner.Handler(
        member,
        List.copyOf(parameterTypes),
        reduces == null,
        draft == null ? null : draft.typeFor((Type.Declared) parameterTypes.get(0)),
        returnType,
        draft == null
            ? returnsItsFirst || subtyping.fits(returned, state)
            : TypeMath.isVoid(returnType),
        List.copyOf(listed),
        Mirrors.isTrue(reduces, "extra"),
        state.getKind().isPrimitive() && (inherited || hasRival(method, state, reduces == null)));
  }

  /** Returns the draft that a method takes first, which need not exist yet, or null. */
  private @Nullable Draft draftTakenBy(ExecutableElement method, Site site) {
    VariableElement first = method.getParameters().get(0);
    if (!(first.asType() instanceof DeclaredType type)) {
      return null;
    }
    SourceTrees.Missing written = TypeReader.ahead(names, declarer).at(first).asWritten(type);
    boolean exists = type.getKind() == TypeKind.DECLARED;
    TypeName name =
        exists
            ? names.of((TypeElement) type.asElement())
            : names.generated.resolve(written.name(), declarer);
    if (name == null && written.name().endsWith("Draft")) {
      throw names.unresolved(written.name(), declarer).asStateOf(site);
    }
    TypeElement record = name == null ? null : names.generated.recordOf(name);
    int arguments = written.arguments().size();
    if (name == null
        || record == null
        || (arguments != 0 && arguments != record.getTypeParameters().size())) {
      return null;
    }
    // Only resolved types can be arguments.
    new TypeReader(names, declarer).read(written.arguments());
    return new Draft(
        name, types.getDeclaredType(record, written.arguments().toArray(new TypeMirror[0])));
  }

  /**
   * Once the state has to be unboxed, a component may be boxed too, so that any overload is a
   * rival.
   */
  private boolean hasRival(ExecutableElement method, TypeMirror state, boolean takesComponents) {
    for (ExecutableElement other : overloadsOf(method)) {
      if (!other.equals(method)
          && !other.getParameters().isEmpty()
          && (takesComponents
              || other.getParameters().get(0).asType().getKind() != state.getKind())) {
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
        isStatic(element, declarer),
        element.getModifiers().contains(Modifier.PRIVATE),
        typeParameters,
        List.copyOf(checked));
  }
}
