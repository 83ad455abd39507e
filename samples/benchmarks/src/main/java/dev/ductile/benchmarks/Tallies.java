package dev.ductile.benchmarks;

import dev.ductile.Action;
import dev.ductile.Slice;
import dev.ductile.draft.Draftable;
import java.util.Map;

/** A root with one feature twice, and once for each row. */
@Draftable
record Tallies(
    @Slice(via = Address.Left.class) Tally left,
    @Slice(via = Address.Right.class) Tally right,
    @Slice(via = Address.Row.class) Map<String, Tally> rows) {
  @Action
  sealed interface Address {
    record Left(Tally.Step action) implements Address {}

    record Right(Tally.Step action) implements Address {}

    record Row(String id, Tally.Step action) implements Address {}
  }
}
