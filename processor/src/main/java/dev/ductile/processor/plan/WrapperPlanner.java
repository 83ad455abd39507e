package dev.ductile.processor.plan;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out whether a wrapper fits its slice, and what type arguments it then has. */
public final class WrapperPlanner {
  private final ActionRecord wrapper;
  private final List<Owner.Component> components;
  private final Set<String> free;
  private final Map<String, Type> values = new HashMap<>();

  public WrapperPlanner(ActionRecord wrapper, List<Owner.Component> components) {
    this.wrapper = wrapper;
    this.components = components;
    this.free = TypeParameter.names(wrapper.typeParameters());
  }

  public Owner.Component key() {
    return components.get(0);
  }

  public Owner.Component action() {
    return components.get(components.size() - 1);
  }

  /** Whether the key is of this type, or one that a look-up among such keys can take. */
  public boolean keyIs(Type keyType) {
    return anyFits(
        key().type() instanceof Type.Primitive
            ? List.of(TypeMath.boxed(key().type()))
            : key().supertypes(),
        keyType);
  }

  /** Whether the wrapped action is of this type or a subtype. */
  public boolean actionIs(Type.Declared actionType) {
    return anyFits(action().supertypes(), actionType);
  }

  private boolean anyFits(List<Type> supertypes, Type wanted) {
    for (Type supertype : supertypes) {
      if (supertype instanceof Type.Declared found
          && wanted instanceof Type.Declared declared
          && found.name().equals(declared.name())) {
        return argumentsFit(found.arguments(), declared.arguments());
      }
    }
    return learn(supertypes.get(0), wanted);
  }

  private boolean argumentsFit(List<Type> found, List<Type> wanted) {
    for (int i = 0; i < wanted.size(); i++) {
      Type argument = wanted.get(i);
      if (TypeMath.isUnbounded(argument)) {
        continue;
      }
      Type bound = argument instanceof Type.Wildcard wildcard ? wildcard.bound() : null;
      if (i >= found.size()
          || !((bound != null && learn(found.get(i), bound)) || learn(found.get(i), argument))) {
        return false;
      }
    }
    return true;
  }

  private boolean learn(Type found, Type wanted) {
    Map<String, Type> learned = TypeMath.unify(found, free, wanted);
    if (learned == null) {
      return false;
    }
    for (var entry : learned.entrySet()) {
      Type earlier = values.putIfAbsent(entry.getKey(), entry.getValue());
      if (earlier != null && !TypeMath.same(earlier, entry.getValue())) {
        return false;
      }
    }
    return true;
  }

  /** Returns the call through this wrapper. Ask the questions above first. */
  public Plan.SliceCall around(Plan.SliceCall call, boolean rootIsDraftable) {
    List<Type> arguments = new ArrayList<>();
    for (String variable : free) {
      arguments.add(values.getOrDefault(variable, Type.Wildcard.ANY));
    }
    Plan.Via via =
        new Plan.Via(
            Type.Declared.of(wrapper.name(), List.copyOf(arguments)),
            action().name(),
            components.size() == 1 ? null : new Plan.Rows(key(), rootIsDraftable));
    return new Plan.SliceCall(
        call.component(),
        call.componentType(),
        call.state(),
        call.reducer(),
        call.typeArguments(),
        call.actionType(),
        via);
  }
}
