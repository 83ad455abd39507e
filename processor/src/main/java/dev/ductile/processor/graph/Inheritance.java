package dev.ductile.processor.graph;

import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * The handlers that an owner inherits. They only fill what would be a gap, so a handler added to a
 * superclass never changes a reducer that is complete without it.
 *
 * @param handlers each action's handler from the nearest class that has a fitting one
 * @param duties the actions whose siblings an owner with just these handlers must handle too
 * @param lints what calling the handlers raises
 */
record Inheritance(Map<TypeName, Owner.Handler> handlers, Set<TypeName> duties, Set<String> lints) {
  static Inheritance of(Program program, TypeName owner, State state) {
    Inheritance found =
        new Inheritance(new LinkedHashMap<>(), new LinkedHashSet<>(), new HashSet<>());
    for (Owner ancestor : program.ancestorsOf(owner)) {
      for (var winner : Claims.of(program, ancestor).winners().entrySet()) {
        Owner.Handler handler = winner.getValue();
        if (state.valuesFor(handler) != null
            && (handler.member().isStatic() || TypeMath.same(state.type(), ancestor.self()))
            && handler.member().checkedExceptions().isEmpty()
            && found.handlers.putIfAbsent(winner.getKey(), handler) == null) {
          found.lints.addAll(ancestor.lints());
          if (!handler.extra()) {
            found.duties.add(winner.getKey());
          }
        }
      }
    }
    return found;
  }
}
