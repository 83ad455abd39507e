package dev.ductile.benchmarks;

import dev.ductile.Store;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Dispatches to a random row of a keyed slice. */
@State(Scope.Benchmark)
public class RowBenchmark {
  /** The number of rows. */
  @Param("500")
  public String subject = "";

  private Store<Tallies, Tallies.Address> store = TalliesReducer.createStore();
  private Tallies.Address[] actions = {};
  private int next;

  public RowBenchmark() {}

  @Setup
  public void fill() {
    Map<String, Tally> rows = new LinkedHashMap<>();
    List<Tallies.Address> all = new ArrayList<>();
    for (int i = Integer.parseInt(subject); i > 0; i--) {
      String id = "row-" + i;
      rows.put(id, Tally.ZERO);
      all.add(new Tallies.Address.Row(id, new Tally.Step.Up(1)));
    }
    Collections.shuffle(all, new Random(1));
    actions = all.toArray(actions);
    store = Store.create(TalliesReducer.INSTANCE, new Tallies(Tally.ZERO, Tally.ZERO, rows));
  }

  @Benchmark
  public void dispatch() {
    next = next + 1 == actions.length ? 0 : next + 1;
    store.dispatch(actions[next]);
  }
}
