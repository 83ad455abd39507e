package dev.ductile.processor.write;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.TypeMath;

/** The types and variable names that the parts of one reducer share. */
final class ReducerScope {
  final Plan.Reducer plan;
  final JavaTypes types;
  final Identifiers identifiers = new Identifiers();
  final TypeName stateType;
  final TypeName actionType;
  final String state;
  final String action;
  final String draft;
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
    catalog = identifiers.allocate("CATALOG");
    identifiers.reserve("INSTANCE");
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
