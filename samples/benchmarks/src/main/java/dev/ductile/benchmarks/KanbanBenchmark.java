package dev.ductile.benchmarks;

import dev.ductile.Reducer;
import dev.ductile.samples.kanban.Boards;
import dev.ductile.samples.kanban.state.Board;
import dev.ductile.samples.kanban.state.Kanban;
import dev.ductile.samples.kanban.state.KanbanReducer;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The kanban board's reducer with its undo history, and the same in plain Java. */
@State(Scope.Thread)
public class KanbanBenchmark {
  @Param("ductile tag 500")
  public String subject = "";

  private Supplier<Object> step = Object::new;

  public KanbanBenchmark() {}

  @Setup
  public void build() {
    String[] words = subject.split(" ", -1);
    Board board = Boards.withCards(Integer.parseInt(words[2]));
    KanbanEdits edits = new KanbanEdits(words[1], board);
    step =
        words[0].equals("ductile")
            ? stepsOf(Kanban.of(board), KanbanReducer.INSTANCE, edits.pair)
            : stepsOf(
                dev.ductile.benchmarks.plain.Kanban.of(PlainBoards.of(board)),
                dev.ductile.benchmarks.plain.Kanban::reduce,
                edits.pair.stream().map(PlainActions::of).toList());
  }

  private static <S, A> Supplier<Object> stepsOf(S first, Reducer<S, A> reducer, List<A> pair) {
    return new Supplier<>() {
      private S state = first;
      private int turn;

      @Override
      public Object get() {
        state = reducer.reduce(state, pair.get(turn++ & 1));
        return state;
      }
    };
  }

  @Benchmark
  public Object reduce() {
    return step.get();
  }
}
