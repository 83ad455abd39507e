package dev.ductile.processor.graph;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Whether a wrapper of one or two components fits its slice, and what type arguments it then has.
 */
public final class Wrapping {
  private final Owner.Wrapper wrapper;
  private final Set<String> free;
  private final Map<String, Type> values = new HashMap<>();
  private final boolean holdsTheAction;
  private final boolean holdsTheKey;

  Wrapping(ActionRecord record, Owner.Wrapper wrapper, Shape shape, Type.Declared actionType) {
    this.wrapper = wrapper;
    this.free = TypeParameter.names(record.typeParameters());
    this.holdsTheAction = anyFits(action().supertypes(), actionType);
    this.holdsTheKey = !shape.isKeyed() || keyIs(shape.slice().mapArguments().get(0));
  }

  public Owner.Component key() {
    return wrapper.components().get(0);
  }

  public Owner.Component action() {
    return wrapper.components().get(wrapper.components().size() - 1);
  }

  public Set<String> lints() {
    return wrapper.lints();
  }

  /** Whether the wrapped action is of the owner's action type or a subtype. */
  public boolean holdsTheAction() {
    return holdsTheAction;
  }

  /** Whether a look-up among the map's keys can take the wrapper's, if there is a map. */
  public boolean holdsTheKey() {
    return holdsTheKey;
  }

  /** Returns the wrapper with the type arguments that the slice needs it to have. */
  public Type.Declared type() {
    List<Type> arguments = new ArrayList<>();
    for (String variable : free) {
      arguments.add(values.getOrDefault(variable, Type.Wildcard.ANY));
    }
    return Type.Declared.of(((Type.Declared) wrapper.type()).name(), List.copyOf(arguments));
  }

  private boolean keyIs(Type keyType) {
    return anyFits(
        key().type() instanceof Type.Primitive
            ? List.of(TypeMath.boxed(key().type()))
            : key().supertypes(),
        keyType);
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
}
