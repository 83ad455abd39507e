package dev.ductile.processor.check;

import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.InitialStateMessages;
import dev.ductile.processor.messages.Spelling;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.plan.State;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks an owner's {@code @InitialState}. */
final class InitialStateRules {
  private InitialStateRules() {}

  /** Returns the initial state, if the owner declares one. */
  static Owner.@Nullable Member check(Owner owner, State state, List<Diagnostic> errors) {
    if (owner.initials().isEmpty()) {
      return null;
    }
    Owner.Initial initial = owner.initials().get(0);
    Owner.Member member = initial.member();
    for (Owner.Initial later : owner.initials().subList(1, owner.initials().size())) {
      // On a record component, one annotation lands on both the field and its accessor.
      if (later.member().isStatic() || !later.member().name().equals(member.name())) {
        errors.add(InitialStateMessages.secondInitialState(later.member().site(), member.site()));
      }
    }
    if (!member.isStatic() || initial.hasParameters()) {
      errors.add(InitialStateMessages.initialStateForm(member.site()));
      return member;
    }
    HandlerRules.checkMember(member, errors);
    if (initial.supertypes().stream().noneMatch(type -> state.valuesFor(type, member) != null)) {
      errors.add(
          InitialStateMessages.initialStateType(
              member.site(),
              Spelling.SHORT.of(initial.type()),
              HandlerRules.describe(state),
              !state.parameters().isEmpty()));
    }
    return member;
  }
}
