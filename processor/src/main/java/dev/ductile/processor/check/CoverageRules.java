package dev.ductile.processor.check;

import dev.ductile.processor.graph.Node;
import dev.ductile.processor.messages.ActionMessages;
import dev.ductile.processor.messages.CoverageMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.Snippet;
import dev.ductile.processor.model.Interface;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.TypeName;
import java.util.List;

/** Checks that an owner handles all that it must, and not more than a reducer can. */
final class CoverageRules {
  private CoverageRules() {}

  static void check(Program program, Node node, List<Diagnostic> errors) {
    if (node.owner().isBare() && node.routes().isEmpty()) {
      errors.add(InitialStateRules.withoutHandlers(program, node));
    } else if (node.routes().size() > ActionRules.MAX_ACTIONS) {
      errors.add(tooManyActions(program, node));
    } else {
      node.gaps().forEach((family, actions) -> errors.add(missing(program, node, family, actions)));
    }
  }

  static Diagnostic missing(Program program, Node node, TypeName family, List<TypeName> actions) {
    Interface asInterface = program.interfaceNamed(family);
    boolean permits = asInterface != null && asInterface.records().containsAll(actions);
    return CoverageMessages.missingHandler(
        node.owner(), actions, family, permits, handlersFor(program, node, actions));
  }

  static Snippet handlersFor(Program program, Node node, List<TypeName> actions) {
    return Snippet.of(
        program,
        node.owner(),
        node.state().type(),
        node.state().parameters(),
        program.actions(actions));
  }

  /** A home that is over the limit by itself is the one mistake. */
  private static Diagnostic tooManyActions(Program program, Node node) {
    for (TypeName home : node.routes().values().iterator().next().action().homes()) {
      int count = program.actionsOf(home).size();
      if (count > ActionRules.MAX_ACTIONS) {
        return ActionMessages.tooManyActions(home, count, ActionRules.MAX_ACTIONS);
      }
    }
    return ActionMessages.tooManyActions(
        node.name(), node.routes().size(), ActionRules.MAX_ACTIONS);
  }
}
