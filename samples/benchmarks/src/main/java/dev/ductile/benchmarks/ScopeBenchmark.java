package dev.ductile.benchmarks;

import dev.ductile.Store;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Dispatches to a feature with one listener, in its own store or through a scope of a root's. */
@State(Scope.Benchmark)
public class ScopeBenchmark {
  /** "scoped" or "direct". */
  @Param("scoped")
  public String subject = "";

  private final Tally.Step[] actions = Shuffled.actions(TallyReducer.catalog(), new Tally.Step[0]);
  // Volatile, or the JIT could merge the locks of successive dispatches.
  private volatile Store<Tally, Tally.Step> store = TallyReducer.createStore();
  private int shown;

  public ScopeBenchmark() {}

  @Setup
  public void connect() {
    if (subject.equals("scoped")) {
      store = TalliesReducer.createStore().scope(Tallies::left, Tallies.Address.Left::new);
    }
    store.subscribe(tally -> shown = tally.count());
  }

  @Benchmark
  @OperationsPerInvocation(Shuffled.LENGTH)
  public int dispatch() {
    for (Tally.Step action : actions) {
      store.dispatch(action);
    }
    return shown;
  }
}
