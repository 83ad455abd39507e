package dev.ductile.benchmarks;

import dev.ductile.Dispatcher;
import dev.ductile.Store;
import java.util.List;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Dispatches to one store, from as many threads as the run has. */
@State(Scope.Benchmark)
public class StoreBenchmark {
  /** A store, then its number of listeners. */
  @Param("ductile 0")
  public String subject = "";

  private final Turns.Turn[] actions = Shuffled.actions(TurnsReducer.catalog(), new Turns.Turn[0]);
  private final View view = new View();

  // Volatile, or the JIT could merge the locks of successive dispatches.
  private volatile Dispatcher<Turns.Turn> store = action -> {};

  public StoreBenchmark() {}

  /** Adds up what it sees, so that its calls cannot be optimized away. */
  private static final class View implements Consumer<Dial> {
    int sum;

    @Override
    public void accept(Dial dial) {
      sum += dial.position();
    }
  }

  @Setup
  public void createStore() {
    List<Consumer<Dial>> listeners = subject.endsWith(" 1") ? List.of(view) : List.of();
    if (subject.startsWith("ductile")) {
      var ductile = Store.create(TurnsReducer.INSTANCE, Dial.START);
      listeners.forEach(ductile::subscribe);
      store =
          subject.contains("getting")
              ? action -> view.accept(ductile.dispatchAndGet(action))
              : ductile;
    } else {
      store = new HandWrittenStore<>(TurnsReducer.INSTANCE, Dial.START, listeners);
    }
  }

  @Benchmark
  @OperationsPerInvocation(Shuffled.LENGTH)
  public int dispatch() {
    for (Turns.Turn action : actions) {
      store.dispatch(action);
    }
    return view.sum;
  }
}
