package dev.ductile.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a class says with {@code @Action} methods and slices, and with {@code @ActionGroup}.
 *
 * @param members the slices first
 * @param joiners the types inside the class that implement its generated interface
 */
public record Group(
    String prefix, @Nullable Parent parent, List<Member> members, List<TypeName> joiners) {
  /**
   * A method or a slice that a record is generated for.
   *
   * @param explicitType its {@code @Action} value, or empty
   * @param method a method's parameters after the state, with its own type parameters
   */
  public record Member(
      Site site,
      String explicitType,
      boolean merges,
      boolean isAlsoReduces,
      @Nullable Constructor method) {}

  /**
   * The class that {@code parent} names.
   *
   * @param admits whether the generated interface is among those that it lets extend it
   * @param getters the types of its default methods without parameters, by name
   * @param memberTypes the simple names of the types that it hands down
   */
  public record Parent(
      Type type,
      boolean isInterface,
      boolean isGenerated,
      boolean admits,
      List<String> abstractMethods,
      Map<String, Type> getters,
      Set<String> memberTypes) {}

  /**
   * A generated record that the compiler shows otherwise than its method or slice says.
   *
   * @param isGarbled whether it differs from what was written, too
   */
  public record Mismatch(Site site, boolean isGarbled) {}
}
