package dev.ductile.processor.check;

import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.Spelling;
import dev.ductile.processor.messages.WrapperMessages;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.plan.State;
import dev.ductile.processor.plan.WrapperPlanner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the wrapper that a slice's {@code via} names. */
final class WrapperRules {
  private WrapperRules() {}

  /** Returns what is wrong with the wrapper's form, whoever the owner is, or null. */
  static @Nullable Diagnostic checkShape(Program program, Owner.Slice slice) {
    Owner.Wrapper via = slice.via();
    if (via == null) {
      return null;
    }
    String wrapper = Spelling.SHORT.of(via.type());
    ActionRecord record =
        via.type() instanceof Type.Declared declared ? program.recordNamed(declared.name()) : null;
    if (record == null || !record.isAction()) {
      return WrapperMessages.notAnActionRecord(slice.site(), wrapper);
    } else if (via.components().isEmpty() || via.components().size() > 2) {
      return WrapperMessages.wrongComponents(slice.site(), wrapper, via.components().size());
    } else if (slice.isKeyed() && slice.mapArguments().isEmpty()) {
      return WrapperMessages.notAMap(
          slice.site(),
          wrapper,
          Spelling.SHORT.of(TypeMath.boxed(via.components().get(0).type())),
          Spelling.SHORT.of(slice.type()));
    }
    return null;
  }

  /** Returns the error for a map of some owner's states that is reduced as one state, or null. */
  static @Nullable Diagnostic keyMissing(Program program, Owner.Slice slice) {
    Owner.Wrapper via = slice.via();
    List<Type> map = slice.mapArguments();
    if (via == null || slice.isKeyed() || map.isEmpty()) {
      return null;
    }
    Type named = slice.named() == null ? map.get(1) : slice.named();
    Owner owner =
        named instanceof Type.Declared declared ? program.ownerNamed(declared.name()) : null;
    return owner != null && State.of(owner).isOfTheClassOf(map.get(1))
        ? WrapperMessages.keyMissing(
            slice.site(), Spelling.SHORT.of(via.type()), Spelling.SHORT.of(map.get(0)))
        : null;
  }

  /** Returns the call through the slice's wrapper, or null after an error. */
  static Plan.@Nullable SliceCall check(
      Program program,
      Owner.Slice slice,
      Owner.Wrapper via,
      Plan.SliceCall call,
      List<Diagnostic> errors) {
    TypeName wrapper = ((Type.Declared) via.type()).name();
    WrapperPlanner planner = new WrapperPlanner(program.action(wrapper), via.components());
    String held = Spelling.SHORT.of(planner.action().type());
    TypeName owner = call.reducer().origin();
    if (!planner.actionIs(call.actionType())) {
      errors.add(
          WrapperMessages.wrongAction(
              slice.site(),
              wrapper,
              held,
              owner,
              Spelling.SHORT.of(call.actionType()),
              slice.isKeyed()));
    } else if (!canHoldAnAction(program, planner.action().type(), call.reducer())) {
      errors.add(WrapperMessages.neverHandled(slice.site(), wrapper, held, owner));
    } else if (slice.isKeyed() && !planner.keyIs(slice.mapArguments().get(0))) {
      errors.add(
          WrapperMessages.wrongKey(
              slice.site(),
              wrapper,
              Spelling.SHORT.of(planner.key().type()),
              Spelling.SHORT.of(slice.mapArguments().get(0))));
    } else {
      return planner.around(call, program.isMarkedAsDraftable(slice.site().type()));
    }
    return null;
  }

  /** An action type as wide as {@code Object} has subtypes that are none of the owner's actions. */
  private static boolean canHoldAnAction(Program program, Type held, Plan.Reducer reducer) {
    return !(held instanceof Type.Declared declared)
        || reducer.arms().stream()
            .anyMatch(arm -> program.action(arm.entry().action()).as(declared.name()) != null);
  }
}
