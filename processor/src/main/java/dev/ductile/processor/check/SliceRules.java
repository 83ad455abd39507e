package dev.ductile.processor.check;

import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.SliceMessages;
import dev.ductile.processor.messages.Spelling;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.plan.SlicePlanner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a slice fits its owner's reducer. */
final class SliceRules {
  private SliceRules() {}

  /** Returns the call of the slice's reducer, or null after an error. */
  static Plan.@Nullable SliceCall check(
      Program program, Owner.Slice slice, Plan.Reducer reducer, List<Diagnostic> errors) {
    Plan.SliceCall call = SlicePlanner.call(slice, reducer);
    if (call == null) {
      String state = Spelling.SHORT.withBounds(reducer.state(), reducer.typeParameters());
      errors.add(
          SliceMessages.sliceMismatch(
              slice.site(),
              slice.isKeyed(),
              Spelling.SHORT.of(slice.state()),
              reducer.origin(),
              state));
      return null;
    }
    TypeName root = slice.site().type();
    if (!program.isInSource(reducer.origin())
        && program.holderOf(reducer.generated(), root) != Program.Holder.EARLIER_BUILD) {
      errors.add(SliceMessages.missingReducer(slice.site(), reducer.origin(), reducer.generated()));
      return null;
    }
    Visibility visibility = new Visibility(root.packageName(), errors);
    // A reducer is public only if its owner is, and a protected owner is not.
    if (!visibility.check(slice.type(), slice.site())
        || !visibility.check(reducer.origin(), slice.site())) {
      return null;
    }
    Owner.Wrapper via = slice.via();
    return via == null ? call : WrapperRules.check(program, slice, via, call, errors);
  }
}
