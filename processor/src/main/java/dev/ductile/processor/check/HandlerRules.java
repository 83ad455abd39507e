package dev.ductile.processor.check;

import dev.ductile.processor.messages.AccessMessages;
import dev.ductile.processor.messages.CoverageMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.HandlerMessages;
import dev.ductile.processor.messages.Spelling;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Interface;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.plan.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks an owner's handlers, and finds the most specific one for each action. */
final class HandlerRules {
  /** A handler, and the record or interface through which it claims an action. */
  private record Claim(Owner.Handler handler, TypeName target) {}

  private final Program program;
  private final ActionRules rules;
  private final List<Diagnostic> errors;
  private final Map<TypeName, Owner.Handler> byTarget = new HashMap<>();
  private final Map<TypeName, List<Claim>> claims = new LinkedHashMap<>();
  private final Set<TypeName> duties = new LinkedHashSet<>();
  private final Set<TypeName> attempted = new HashSet<>();

  HandlerRules(
      Program program, ActionRules rules, Owner owner, State state, List<Diagnostic> errors) {
    this.program = program;
    this.rules = rules;
    this.errors = errors;
    for (Owner.Handler handler : owner.handlers()) {
      checkMember(handler.member(), errors);
      if (handler.isWellFormed()) {
        checkState(handler, state);
        DraftRules.checkStillDraftable(program, handler, errors);
        claimActions(handler);
      } else {
        errors.add(SignatureRules.explain(program, owner, handler));
        handler.parameters().forEach(this::markAttempted);
        handler.listed().forEach(this::markAttempted);
      }
    }
  }

  static void checkMember(Owner.Member member, List<Diagnostic> errors) {
    if (member.isPrivate()) {
      errors.add(AccessMessages.privateMember(member.site()));
    }
    if (!member.checkedExceptions().isEmpty()) {
      errors.add(HandlerMessages.checkedException(member.site(), member.checkedExceptions()));
    }
  }

  private void checkState(Owner.Handler handler, State state) {
    if (state.valuesFor(handler) == null) {
      errors.add(
          HandlerMessages.stateMismatch(
              handler.site(),
              describe(State.declaredBy(handler.parameters().get(0), handler.member())),
              describe(state)));
    }
  }

  static String describe(State state) {
    return Spelling.SHORT.withBounds(state.type(), state.parameters());
  }

  /** A faulty handler has its error already, so its actions are not reported as missing too. */
  private void markAttempted(Type type) {
    if (type instanceof Type.Declared declared) {
      attempted.add(declared.name());
      Interface family = program.interfaceNamed(declared.name());
      if (family != null) {
        attempted.addAll(family.records());
      }
    }
  }

  private void claimActions(Owner.Handler handler) {
    for (Type target : handler.listed().isEmpty() ? handler.actionParameters() : handler.listed()) {
      markAttempted(target);
      List<TypeName> actions =
          target instanceof Type.Declared declared ? actionsUnder(declared.name()) : null;
      if (actions == null) {
        errors.add(SignatureRules.notAnAction(program, handler, target));
        continue;
      }
      TypeName name = ((Type.Declared) target).name();
      Owner.Handler earlier = byTarget.putIfAbsent(name, handler);
      if (earlier == null) {
        for (TypeName action : actions) {
          claims.computeIfAbsent(action, key -> new ArrayList<>()).add(new Claim(handler, name));
        }
      } else if (!earlier.equals(handler)) {
        errors.add(CoverageMessages.duplicateHandler(handler.site(), earlier.site(), name));
      }
      if (!handler.extra()) {
        duties.addAll(actions);
      }
    }
  }

  /** Returns the actions that a type stands for, or null if it is not made of actions. */
  private @Nullable List<TypeName> actionsUnder(TypeName type) {
    ActionRecord record = program.recordNamed(type);
    if (record != null) {
      return record.isAction() ? List.of(type) : null;
    }
    Interface family = program.interfaceNamed(type);
    if (program.isMarkedAsAction(type)
        || (family != null && family.sealed() && liesUnderMarked(family))) {
      rules.checkMarked(type, errors);
      return family == null ? List.of() : family.records();
    }
    boolean onlyActions =
        family != null
            && family.sealed()
            && family.strays().isEmpty()
            && program.actions(family.records()).stream().allMatch(ActionRecord::isAction);
    return family != null && onlyActions ? family.records() : null;
  }

  private boolean liesUnderMarked(Interface family) {
    return family.supertypes().stream().anyMatch(program::isMarkedAsAction)
        && program.actions(family.records()).stream().allMatch(ActionRecord::isAction);
  }

  /** Returns the actions of the handlers that are not {@code extra}. */
  Set<TypeName> duties() {
    return duties;
  }

  /** Returns the types that some handler was meant for, valid or not. */
  Set<TypeName> attempted() {
    return attempted;
  }

  /** Returns each action's handler, in the order of the handlers. */
  Map<TypeName, Owner.Handler> winners() {
    Map<TypeName, Owner.Handler> winners = new LinkedHashMap<>();
    for (var entry : claims.entrySet()) {
      winners.put(entry.getKey(), mostSpecific(entry.getKey(), entry.getValue()));
    }
    return winners;
  }

  private Owner.Handler mostSpecific(TypeName action, List<Claim> candidates) {
    Owner.Handler direct = byTarget.get(action);
    if (direct != null) {
      return direct;
    }
    List<TypeName> narrowest = program.narrowest(candidates.stream().map(Claim::target).toList());
    List<Claim> best =
        candidates.stream().filter(claim -> narrowest.contains(claim.target())).toList();
    Claim first = best.get(0);
    for (Claim other : best) {
      if (!other.handler().equals(first.handler())) {
        errors.add(
            CoverageMessages.ambiguousHandlers(
                other.handler().site(),
                first.handler().site(),
                first.target(),
                other.target(),
                action));
        break;
      }
    }
    return first.handler();
  }
}
