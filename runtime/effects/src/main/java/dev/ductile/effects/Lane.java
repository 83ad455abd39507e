package dev.ductile.effects;

import dev.ductile.effects.RuleSpec.Overlap;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The tasks of one rule and key, and the order in which they may start. Guarded by the router. */
final class Lane<S, A, T extends @Nullable Object> {
  /** Keeps its hash, so that the lane is found and dropped even if the user's key has changed. */
  record Key(@Nullable Object value, int hash) {
    static Key of(@Nullable Object value) {
      return new Key(value, Objects.hashCode(value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Objects.equals(value, key.value);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final ActiveRule<S, A, T> rule;
  private final Key key;

  /** In the order triggered. Of an {@code inOrder} rule's, only the first has started. */
  private final Set<EffectRun<S, A, T>> runs = new LinkedHashSet<>();

  private @Nullable EffectRun<S, A, T> debounced;

  Lane(ActiveRule<S, A, T> rule, Key key) {
    this.rule = rule;
    this.key = key;
  }

  void trigger(T value) {
    RuleSpec<S, A, T> spec = rule.spec();
    Executor releaser = rule::releaseSoon;
    if (spec.overlap() == Overlap.FIRST && runs.stream().anyMatch(EffectRun::isRunning)) {
      return;
    } else if (spec.overlap() == Overlap.LATEST) {
      cancelAll(releaser);
    } else {
      cancelDebounced(releaser);
    }
    EffectRun<S, A, T> run = new EffectRun<S, A, T>(rule, this, value);
    Duration quiet = spec.quiet();
    if (quiet == null) {
      admit(run);
    } else {
      debounced = run;
      run.after(quiet, () -> becameQuiet(run));
    }
  }

  private void becameQuiet(EffectRun<S, A, T> run) {
    synchronized (rule.spec().router()) {
      if (debounced == run) {
        debounced = null;
        admit(run);
      }
    }
  }

  private void admit(EffectRun<S, A, T> run) {
    runs.add(run);
    if (rule.spec().overlap() != Overlap.IN_ORDER || runs.size() == 1) {
      run.startSoon();
    }
  }

  void ended(EffectRun<S, A, T> run) {
    if (run == debounced) {
      debounced = null;
    } else if (runs.remove(run) && !runs.isEmpty() && rule.spec().overlap() == Overlap.IN_ORDER) {
      runs.iterator().next().startSoon();
    }
    if (runs.isEmpty() && debounced == null) {
      rule.forget(key, this);
    }
  }

  void cancelAll(Executor releaser) {
    runs.forEach(run -> run.cancel(releaser));
    runs.clear();
    cancelDebounced(releaser);
  }

  private void cancelDebounced(Executor releaser) {
    if (debounced != null) {
      debounced.cancel(releaser);
      debounced = null;
    }
  }
}
