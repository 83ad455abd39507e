package dev.ductile.processor.plan;

import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans an owner's reducer, once its actions are routed. */
public final class ReducerPlanner {
  private final Owner owner;
  private final State state;
  private final TypeArguments arguments;
  private final List<Plan.Arm> arms;

  public ReducerPlanner(Owner owner, State state, Routing routing) {
    this.owner = owner;
    this.state = state;
    this.arguments = routing.typeArguments();
    this.arms = routing.arms(arguments);
  }

  public TypeArguments arguments() {
    return arguments;
  }

  public Plan.Reducer reducer(
      Owner.@Nullable Initial initial, List<Plan.SliceCall> slices, Set<String> inheritedLints) {
    Set<String> lints = new HashSet<>(owner.lints());
    lints.addAll(inheritedLints);
    List<String> components = new ArrayList<>();
    for (Owner.Component component : owner.components()) {
      components.add(component.name());
    }
    return new Plan.Reducer(
        Naming.reducer(owner.name()),
        owner.name(),
        state.parameters(),
        state.type(),
        arguments.actionType(),
        arms,
        initial,
        List.copyOf(slices),
        List.copyOf(components),
        Set.copyOf(lints),
        false);
  }

  /** For an owner with errors. It keeps the reducer's signature as far as that is known. */
  public Plan.Reducer standIn(boolean stateIsNameable) {
    State known = stateIsNameable ? state : State.UNKNOWN;
    boolean knowsActions =
        stateIsNameable
            && !arms.isEmpty()
            && TypeMath.isNameableFrom(owner.name().packageName(), arguments.actionType());
    return new Plan.Reducer(
        Naming.reducer(owner.name()),
        owner.name(),
        known.parameters(),
        known.type(),
        knowsActions ? arguments.actionType() : Type.Declared.of(TypeName.OBJECT, List.of()),
        List.of(),
        null,
        List.of(),
        List.of(),
        Set.of("unused"),
        true);
  }
}
