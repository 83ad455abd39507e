package dev.ductile.processor.plan;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.graph.CommonType;
import dev.ductile.processor.graph.State;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plans a home's constants and creators. */
public final class HomePlanner {
  private final Program program;
  private final TypeName home;
  private final List<ActionRecord> actions;
  private final Type.Declared actionType;

  public HomePlanner(Program program, TypeName home, List<ActionRecord> actions) {
    this.program = program;
    this.home = home;
    this.actions = actions;
    this.actionType = new CommonType(program).of(actions, home);
  }

  public Plan.Constants constants() {
    List<Plan.Entry> entries = new ArrayList<>();
    for (ActionRecord action : actions) {
      entries.add(Naming.entry(action));
    }
    return new Plan.Constants(Naming.constants(home), home, actionType, List.copyOf(entries));
  }

  public Plan.Creator creator(TypeName action) {
    Constructor constructor = program.constructorOf(action);

    return new Plan.Creator(
        creatorName(action, constructor), action, constructor, pathOf(action, constructor));
  }

  /**
   * Returns null unless the action is a generated wrapper, and every action of some home fits in
   * it.
   */
  private Plan.@Nullable Path pathOf(TypeName action, Constructor constructor) {
    List<Constructor.Component> components = constructor.components();
    if (components.isEmpty()
        || !program.groups().isWrapper(action)
        || !(components.get(components.size() - 1).type() instanceof Type.Declared held)
        || program.interfaceNamed(held.name()) == null) {
      return null;
    }
    List<ActionRecord> inner = program.actions(program.actionsOf(held.name()));
    TypeName creators = Naming.creators(held.name());
    if (inner.isEmpty()
        || inner.stream().anyMatch(each -> each.as(held.name()) == null)
        || (!program.isInSource(held.name())
            && program.holderOf(creators, home) != Program.Holder.EARLIER_BUILD)) {
      return null;
    }
    HomePlanner slice = new HomePlanner(program, held.name(), inner);
    boolean isOpen = slice.sharedTypeParameters().isEmpty();
    boolean fits =
        isOpen
            ? TypeMath.isReifiable(held)
            : slice.actionType.name().equals(held.name())
                && held.arguments().stream().noneMatch(Type.Wildcard.class::isInstance);
    boolean hasRival =
        inner.stream().anyMatch(each -> Naming.creator(each.name().simple()).equals("bind"));
    return fits ? new Plan.Path(creators, isOpen ? List.of() : held.arguments(), hasRival) : null;
  }

  public Plan.Creators creators(List<Plan.Creator> creators) {
    List<TypeParameter> shared = sharedTypeParameters();
    Type.Declared type =
        shared.isEmpty() ? actionType : Type.Declared.self(actionType.name(), shared);
    return new Plan.Creators(Naming.creators(home), home, shared, type, List.copyOf(creators));
  }

  private static String creatorName(TypeName action, Constructor constructor) {
    String name = Naming.creator(action.simple());
    // Only with this one parameter would it be more than an overload of bind(dispatcher).
    boolean clashes =
        name.equals("bind")
            && constructor.components().size() == 1
            && constructor.components().get(0).type() instanceof Type.Declared type
            && type.name().qualified().equals("dev.ductile.Dispatcher");
    return clashes ? "bind_" : name;
  }

  /** Returns the action type's parameters, if each action has just those and passes them on. */
  private List<TypeParameter> sharedTypeParameters() {
    if (actionType.arguments().isEmpty()) {
      return List.of();
    }
    List<TypeParameter> shared = program.family(actionType.name()).typeParameters();
    for (ActionRecord action : actions) {
      Type own = Type.Declared.self(actionType.name(), action.typeParameters());
      if (!TypeMath.same(requireNonNull(action.as(actionType.name())), own)) {
        return List.of();
      }
      Map<String, Type> renaming =
          TypeMath.unify(
              own,
              TypeParameter.names(action.typeParameters()),
              Type.Declared.self(actionType.name(), shared));
      if (renaming == null || !State.meetsBounds(action.typeParameters(), renaming, shared)) {
        return List.of();
      }
    }
    boolean nameable =
        shared.stream()
            .flatMap(parameter -> parameter.bounds().stream())
            .allMatch(bound -> TypeMath.isNameableFrom(home.packageName(), bound));
    return nameable ? shared : List.of();
  }
}
