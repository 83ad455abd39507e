package dev.ductile.processor.write;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.TypeMath;
import java.util.List;

/** The types and variable names that the parts of one reducer share. */
final class ReducerScope {
  final Plan.Reducer plan;
  final JavaTypes types;
  final Identifiers identifiers = new Identifiers();
  final Identifiers methods = new Identifiers();
  final TypeName stateType;
  final TypeName actionType;
  final String state;
  final String action;
  final String draft;
  final String before;
  final String catalog;

  ReducerScope(Plan.Reducer plan, JavaTypes types) {
    this.plan = plan;
    this.types = types;
    avoidNamesIn(plan);
    for (Plan.SliceCall slice : plan.slices()) {
      identifiers.avoid(slice.reducer().generated());
      avoidNamesIn(slice.reducer());
    }
    stateType = types.of(TypeMath.boxed(plan.state()));
    actionType = types.of(plan.actionType());
    state = identifiers.allocate("state");
    action = identifiers.allocate("action");
    draft = identifiers.allocate("draft");
    before = identifiers.allocate("before");
    catalog = identifiers.allocate("CATALOG");
    List.of("INSTANCE", "Drafts", "Double", "Objects", "Map").forEach(identifiers::reserve);
  }

  private void avoidNamesIn(Plan.Reducer reducer) {
    identifiers.avoid(reducer.origin());
    for (Plan.Arm arm : reducer.arms()) {
      if (arm.handler() != null && arm.handler().draft() != null) {
        identifiers.avoid(arm.handler().draft().name());
      }
    }
  }

  /** Starts a method from a state and an action to the next state. */
  MethodSpec.Builder step(String name, TypeName actionType) {
    return MethodSpec.methodBuilder(name)
        .returns(stateType)
        .addParameter(stateType, state)
        .addParameter(actionType, action);
  }
}
