package dev.ductile.jackson;

import dev.ductile.Action;
import dev.ductile.InitialState;
import dev.ductile.Reduces;
import dev.ductile.Slice;
import dev.ductile.draft.Draftable;
import java.util.Map;

/** One feature several times, in a root whose handlers edit drafts. */
@Draftable
record Panel(
    @Slice(via = Panel.Change.Main.class) Knob main,
    @Slice(via = Panel.Change.Row.class) Map<String, Knob> rows) {
  record Knob(int angle) {
    @Action("knob/")
    sealed interface Move {
      record Twist(int by) implements Move {}
    }

    @InitialState static final Knob ZERO = new Knob(0);

    @Reduces
    Knob on(Move.Twist twist) {
      return new Knob(angle + twist.by());
    }
  }

  @Action
  sealed interface Change {
    record Main(Knob.Move action) implements Change {}

    record Row(String id, Knob.Move action) implements Change {}

    record AddRow(String id) implements Change {}
  }

  @Reduces
  static void on(PanelDraft panel, Change.AddRow add) {
    panel.rows().put(add.id(), Knob.ZERO);
  }
}
