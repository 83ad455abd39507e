package dev.ductile.benchmarks.plain;

import static dev.ductile.benchmarks.plain.Copies.edited;

import dev.ductile.benchmarks.plain.HistoryAction.EndTyping;
import dev.ductile.benchmarks.plain.HistoryAction.Redo;
import dev.ductile.benchmarks.plain.HistoryAction.Undo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Both lists start with the board that is nearest to the present. */
public record History(List<Board> past, Board present, List<Board> future, @Nullable String group) {
  private static final int LIMIT = 200;

  @SuppressWarnings("ReferenceEquality") // What did not change keeps its instance.
  History push(Board next, @Nullable String field) {
    if (next == present) {
      return this;
    }
    boolean sameStep = field != null && field.equals(group);
    return new History(sameStep ? past : presentBefore(past), next, List.of(), field);
  }

  History reduce(HistoryAction action) {
    if (action instanceof Undo) {
      return past.isEmpty()
          ? this
          : new History(rest(past), past.get(0), presentBefore(future), null);
    } else if (action instanceof Redo) {
      return future.isEmpty()
          ? this
          : new History(presentBefore(past), future.get(0), rest(future), null);
    } else if (action instanceof EndTyping) {
      return new History(past, present, future, null);
    }
    throw new AssertionError(action);
  }

  private List<Board> presentBefore(List<Board> steps) {
    return edited(
        steps.subList(0, Math.min(steps.size(), LIMIT - 1)), copy -> copy.add(0, present));
  }

  private static List<Board> rest(List<Board> steps) {
    return steps.subList(1, steps.size());
  }
}
