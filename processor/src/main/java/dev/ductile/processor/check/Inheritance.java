package dev.ductile.processor.check;

import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.plan.State;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * The handlers that an owner inherits. They only fill what would be a gap, so a handler added to a
 * superclass never changes a reducer that is complete without it.
 */
final class Inheritance {
  /** What calling the handlers raises. */
  final Set<String> lints = new HashSet<>();

  /** The actions whose siblings an owner with just these handlers must handle too. */
  final Set<TypeName> duties = new LinkedHashSet<>();

  /** Each action's handler from the nearest class that has a fitting one. */
  final Map<TypeName, Owner.Handler> handlers = new LinkedHashMap<>();

  Inheritance(Program program, ActionRules rules, TypeName owner, State state) {
    for (Owner ancestor : program.ancestorsOf(owner)) {
      // The ancestor is an owner too, and gets its own errors.
      HandlerRules inherited = new HandlerRules(program, rules, ancestor, state, new ArrayList<>());
      inherited
          .winners()
          .forEach(
              (action, handler) -> {
                if (state.valuesFor(handler) != null
                    && (handler.member().isStatic() || TypeMath.same(state.type(), ancestor.self()))
                    && handler.member().checkedExceptions().isEmpty()
                    && handlers.putIfAbsent(action, handler) == null) {
                  lints.addAll(ancestor.lints());
                  if (!handler.extra()) {
                    duties.add(action);
                  }
                }
              });
    }
  }
}
