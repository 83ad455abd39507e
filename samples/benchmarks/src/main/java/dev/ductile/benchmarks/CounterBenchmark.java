package dev.ductile.benchmarks;

import dev.ductile.Action;
import dev.ductile.InitialState;
import dev.ductile.Reduces;
import dev.ductile.Store;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The workload of {@code redux/counter.mjs}: a new action and state each time, one listener. */
@State(Scope.Thread)
public class CounterBenchmark {
  record Counter(int value) {
    @InitialState static final Counter ZERO = new Counter(0);

    @Action
    record Increment() {}

    @Action
    record Decrement() {}

    @Reduces
    Counter on(Increment action) {
      return new Counter(value + 1);
    }

    @Reduces
    Counter on(Decrement action) {
      return new Counter(value - 1);
    }
  }

  @Param("ductile")
  public String subject = "";

  private final int[] coins = new Random(1).ints(Shuffled.LENGTH, 0, 2).toArray();
  private final Store<Counter, Record> store = CounterBenchmark_CounterReducer.createStore();
  private final int[] shown = new int[1];

  public CounterBenchmark() {
    int[] view = shown;
    store.subscribe(counter -> view[0] = counter.value());
  }

  @Benchmark
  @OperationsPerInvocation(Shuffled.LENGTH)
  public int dispatch() {
    for (int coin : coins) {
      store.dispatch(
          coin == 0
              ? CounterBenchmark_CounterActions.increment()
              : CounterBenchmark_CounterActions.decrement());
    }
    return shown[0];
  }
}
