package dev.ductile.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A class with handlers, slices or an initial state.
 *
 * @param self the class as its own declaration sees it
 * @param components all its record components, if it has slices
 * @param otherMethods those not marked as handlers
 * @param lints the lint warnings that using its annotated members, or rebuilding it, raises
 */
public record Owner(
    Type.Declared self,
    boolean isInterface,
    boolean isAbstract,
    List<TypeParameter> typeParameters,
    List<Handler> handlers,
    List<Initial> initials,
    List<Slice> slices,
    List<Component> components,
    List<OtherMethod> otherMethods,
    Set<String> lints) {
  public TypeName name() {
    return self.name();
  }

  /** Whether it declares nothing that reduces. */
  public boolean isBare() {
    return handlers.isEmpty() && slices.isEmpty();
  }

  /** Returns it without the methods and slices that records are generated for. */
  public Owner withoutGenerated() {
    return new Owner(
        self,
        isInterface,
        isAbstract,
        typeParameters,
        handlers.stream().filter(handler -> !handler.isAction()).toList(),
        initials,
        slices.stream().filter(slice -> !slice.isGenerated()).toList(),
        components,
        otherMethods,
        lints);
  }

  /** What handlers and initial states have in common. */
  public record Member(
      Site site,
      boolean isStatic,
      boolean isPrivate,
      List<TypeParameter> typeParameters,
      List<String> checkedExceptions) {
    public String name() {
      return site.member();
    }
  }

  /**
   * A {@code @Reduces} or {@code @Action} method.
   *
   * @param parameters with the record in place of a draft
   * @param isAction whether it takes the components of a generated record, which stands in their
   *     place among the parameters
   * @param draft the draft that it takes first, if it does
   * @param returnsState whether it returns a subtype of its first parameter or of its class; with a
   *     draft, whether it returns nothing
   * @param listed the classes in the annotation
   * @param hasRival whether an overload takes another first parameter
   */
  public record Handler(
      Member member,
      List<Type> parameters,
      boolean isAction,
      Type.@Nullable Declared draft,
      Type returned,
      boolean returnsState,
      List<Type> listed,
      boolean extra,
      boolean hasRival) {
    public Site site() {
      return member.site();
    }

    public String name() {
      return member.name();
    }

    public boolean returnsNothing() {
      return TypeMath.isVoid(returned);
    }

    public boolean isWellFormed() {
      return hasRightParameters() && returnsState;
    }

    public boolean hasRightParameters() {
      int actions = parameters.size() - (member.isStatic() ? 1 : 0);
      return actions == 1 || (actions == 0 && !listed.isEmpty());
    }

    /** Returns the records and interfaces that it is for. */
    public List<Type> targets() {
      return listed.isEmpty() ? actionParameters() : listed;
    }

    /** Returns the parameters after the state: one in a valid handler, or none. */
    public List<Type> actionParameters() {
      return member.isStatic() && !parameters.isEmpty()
          ? parameters.subList(1, parameters.size())
          : parameters;
    }
  }

  /**
   * An {@code @InitialState} field or method.
   *
   * @param supertypes its boxed type, the supertypes of that, and the handlers' states it fits
   */
  public record Initial(Member member, boolean hasParameters, Type type, List<Type> supertypes) {}

  /**
   * A record component.
   *
   * @param type of a root's component that is no slice, only its class
   * @param supertypes of a wrapper's component, its type and all above it
   */
  public record Component(String name, Type type, List<Type> supertypes) {}

  /**
   * A {@code @Slice} component.
   *
   * @param named the owner that the annotation names, if it does
   * @param isGenerated whether {@code via} is a wrapper that is generated for it
   * @param supertypesOfParts the supertypes of each class and variable in its type, by name
   */
  public record Slice(
      Site site,
      Type type,
      @Nullable Type named,
      @Nullable Type via,
      boolean isGenerated,
      Map<String, List<Type>> supertypesOfParts) {
    public String name() {
      return site.member();
    }

    public static boolean isMap(Type type) {
      return type instanceof Type.Declared map && map.name().qualified().equals("java.util.Map");
    }

    /** Returns the type of the keys and of the rows, if the component is a plain map. */
    public List<Type> mapArguments() {
      return type instanceof Type.Declared map
              && isMap(map)
              && map.arguments().stream().noneMatch(Type.Wildcard.class::isInstance)
          ? map.arguments()
          : List.of();
    }
  }

  /**
   * The class that a slice is reached through. Only a record has components.
   *
   * @param lints the lint warnings that calling its accessors raises
   */
  public record Wrapper(Type type, List<Component> components, Set<String> lints) {}

  /** A method, and the class of its last parameter. */
  public record OtherMethod(String name, TypeName lastParameter) {}
}
