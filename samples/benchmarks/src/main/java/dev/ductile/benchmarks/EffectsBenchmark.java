package dev.ductile.benchmarks;

import dev.ductile.Dispatcher;
import dev.ductile.Store;
import dev.ductile.effects.Effects;
import java.lang.reflect.Array;
import java.util.concurrent.CompletableFuture;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Dispatches actions that trigger and cancel nothing. */
@State(Scope.Benchmark)
public class EffectsBenchmark {
  static final int RULES = 50;

  /** "rules", or "plain" for a store without effects. */
  @Param("rules")
  public String subject = "";

  private final Turns.Turn[] actions = Shuffled.actions(TurnsReducer.catalog(), new Turns.Turn[0]);

  // Volatile, or the JIT could merge the locks of successive dispatches.
  private volatile Dispatcher<Object> store = action -> {};

  public EffectsBenchmark() {}

  @Setup
  public void createStore() {
    Store.Builder<Dial, Object> builder =
        Store.builder(
            (dial, action) -> TurnsReducer.INSTANCE.reduce(dial, (Turns.Turn) action), Dial.START);
    if (subject.equals("rules")) {
      builder.enhancer(withRules());
    }
    store = builder.build();
  }

  private static Effects<Dial, Object> withRules() {
    Effects<Dial, Object> effects = Effects.create();
    for (int rule = 1; rule <= RULES; rule++) {
      // Arrays of 1 to 50 dimensions are 50 different classes.
      Class<?> type = Array.newInstance(int.class, new int[rule]).getClass();
      effects
          .on(type)
          .latest()
          .cancelOn(String.class)
          .run((action, task) -> new CompletableFuture<>());
    }
    return effects;
  }

  @Benchmark
  @OperationsPerInvocation(Shuffled.LENGTH)
  public void dispatch() {
    for (Turns.Turn action : actions) {
      store.dispatch(action);
    }
  }
}
