package dev.ductile.processor.check;

import dev.ductile.processor.graph.Claims;
import dev.ductile.processor.graph.Node;
import dev.ductile.processor.graph.State;
import dev.ductile.processor.messages.AccessMessages;
import dev.ductile.processor.messages.CoverageMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.HandlerMessages;
import dev.ductile.processor.messages.Spelling;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import java.util.List;

/** Checks an owner's own handlers. */
final class HandlerRules {
  private HandlerRules() {}

  static void check(Program program, Node node, List<Diagnostic> errors) {
    for (Owner.Handler handler : node.owner().handlers()) {
      checkForm(program, node.owner(), handler, node.state(), errors);
      if (handler.isWellFormed()) {
        checkTargets(program, handler, errors);
      }
    }

    for (Claims.Rivals rivals : node.claims().duplicates()) {
      errors.add(
          CoverageMessages.duplicateHandler(
              rivals.second().handler().site(),
              rivals.first().handler().site(),
              rivals.first().target()));
    }
    node.claims()
        .ambiguities()
        .forEach(
            (action, rivals) ->
                errors.add(
                    CoverageMessages.ambiguousHandlers(
                        rivals.second().handler().site(),
                        rivals.first().handler().site(),
                        rivals.first().target(),
                        rivals.second().target(),
                        action)));
  }

  /** Checks all but its actions. Returns whether it reduces the state. */
  static boolean checkForm(
      Program program, Owner owner, Owner.Handler handler, State state, List<Diagnostic> errors) {
    checkMember(handler.member(), errors);
    if (!handler.isWellFormed()) {
      errors.add(SignatureRules.explain(program, owner, handler));
      return false;
    }
    DraftRules.checkStillDraftable(program, handler, errors);
    if (state.valuesFor(handler) == null) {
      errors.add(
          HandlerMessages.stateMismatch(
              handler.site(),
              describe(State.declaredBy(handler.parameters().get(0), handler.member())),
              describe(state)));
      return false;
    }
    return true;
  }

  static void checkMember(Owner.Member member, List<Diagnostic> errors) {
    if (member.isPrivate()) {
      errors.add(AccessMessages.privateMember(member.site()));
    }
    if (!member.checkedExceptions().isEmpty()) {
      errors.add(HandlerMessages.checkedException(member.site(), member.checkedExceptions()));
    }
  }

  static String describe(State state) {
    return Spelling.SHORT.withBounds(state.type(), state.parameters());
  }

  private static void checkTargets(
      Program program, Owner.Handler handler, List<Diagnostic> errors) {
    for (Type target : handler.targets()) {
      if (Claims.actionsUnder(program, target) == null) {
        errors.add(SignatureRules.notAnAction(program, handler, target));
      } else if (target instanceof Type.Declared declared
          && Claims.isMarkedFamily(program, declared.name())) {
        new ActionRules(program).checkMarked(declared.name(), errors);
      }
    }
  }
}
