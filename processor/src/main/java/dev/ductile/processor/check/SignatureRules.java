package dev.ductile.processor.check;

import dev.ductile.processor.messages.ActionMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.HandlerMessages;
import dev.ductile.processor.messages.Spelling;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Interface;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import java.util.List;

/** Finds out what was meant by a handler that is not well formed. */
final class SignatureRules {
  private SignatureRules() {}

  static Diagnostic explain(Program program, Owner owner, Owner.Handler handler) {
    boolean isStatic = handler.member().isStatic();
    if (handler.isAction()) {
      return explainActionMethod(program, owner, handler);
    } else if (!isStatic && isAction(program, owner.self())) {
      return HandlerMessages.onTheAction(handler.site());
    } else if (!handler.hasRightParameters()) {
      return wrongParameters(program, owner, handler);
    }
    Type state = isStatic ? handler.parameters().get(0) : owner.self();
    Diagnostic aboutDrafts = DraftRules.wrongReturnType(program, handler, state);
    if (aboutDrafts != null) {
      return aboutDrafts;
    }
    if (state instanceof Type.Declared one && handler.returned() instanceof Type.Declared whole) {
      Interface family = program.interfaceNamed(whole.name());
      if (family != null && family.records().contains(one.name()) && !isAction(program, one)) {
        return HandlerMessages.onOneRecordOfAState(
            isStatic ? owner.name() : whole.name(), whole.name());
      }
    }
    if (isStatic && isAction(program, state) && handler.parameters().size() == 2) {
      return HandlerMessages.actionFirst(handler.site());
    }
    return HandlerMessages.wrongReturnType(handler.site(), isStatic, Spelling.SHORT.of(state));
  }

  private static Diagnostic explainActionMethod(
      Program program, Owner owner, Owner.Handler handler) {
    boolean isStatic = handler.member().isStatic();
    boolean returnsItsClass =
        handler.returned() instanceof Type.Declared returned
            && returned.name().equals(owner.name());
    if (isStatic && handler.draft() == null && (returnsItsClass || !handler.hasRightParameters())) {
      return HandlerMessages.stateMissing(handler.site(), returnsItsClass);
    }
    Type state = isStatic ? handler.parameters().get(0) : owner.self();
    Diagnostic aboutDrafts = DraftRules.wrongReturnType(program, handler, state);
    return aboutDrafts != null
        ? aboutDrafts
        : HandlerMessages.wrongReturnType(handler.site(), isStatic, Spelling.SHORT.of(state));
  }

  private static Diagnostic wrongParameters(Program program, Owner owner, Owner.Handler handler) {
    List<Type> parameters = handler.parameters();
    boolean isStatic = handler.member().isStatic();
    boolean startsWithAction = !parameters.isEmpty() && isAction(program, parameters.get(0));
    if (isStatic && parameters.size() == 1 && startsWithAction) {
      return HandlerMessages.stateMissing(
          handler.site(), TypeMath.same(handler.returned(), owner.self()));
    } else if (!isStatic && parameters.size() == 2 && isStateOf(handler, parameters.get(0))) {
      return HandlerMessages.notStatic(handler.site());
    } else if (parameters.size() > (isStatic ? 2 : 1)) {
      List<Type> rest = handler.actionParameters();
      return rest.stream().allMatch(type -> isAction(program, type))
          ? HandlerMessages.severalActions(handler.site())
          : HandlerMessages.extraParameter(handler.site(), isStatic);
    }
    return HandlerMessages.actionMissing(handler.site());
  }

  /** A handler that returns nothing may be meant to take a draft. */
  private static boolean isStateOf(Owner.Handler handler, Type parameter) {
    return TypeMath.same(TypeMath.boxed(parameter), TypeMath.boxed(handler.returned()))
        || (parameter instanceof Type.Declared declared
            && declared.name().simple().endsWith("Draft"));
  }

  static boolean isAction(Program program, Type type) {
    if (!(type instanceof Type.Declared declared)) {
      return false;
    }
    ActionRecord record = program.recordNamed(declared.name());
    return record == null ? program.isMarkedAsAction(declared.name()) : record.isAction();
  }

  /** Explains a handler's parameter that is not made of actions. */
  static Diagnostic notAnAction(Program program, Owner.Handler handler, Type target) {
    ActionRecord record =
        target instanceof Type.Declared declared ? program.recordNamed(declared.name()) : null;
    if (record == null) {
      return HandlerMessages.notAnAction(handler.site(), Spelling.SHORT.of(target));
    }
    // A mistake in an interface is shown once, there, and not for each of its records.
    for (TypeName name : record.interfaces().keySet()) {
      Interface family = program.family(name);
      if (program.isMarkedAsAction(name) && !family.sealed()) {
        return ActionMessages.misplacedAction(name, true);
      } else if (family.sealed()
          && program.isInSource(name)
          && program.actions(family.records()).stream().noneMatch(ActionRecord::isAction)) {
        return ActionMessages.unmarkedFamily(name);
      }
    }
    TypeName around = record.name().enclosing();
    return around != null
            && program.isMarkedAsAction(around)
            && program.interfaceNamed(around) != null
            && !record.interfaces().containsKey(around)
        ? HandlerMessages.forgottenImplements(handler.site(), record.name(), around)
        : HandlerMessages.unmarkedRecord(handler.site(), record.name());
  }
}
