package dev.ductile.effects;

import static com.google.common.truth.Truth.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverlapTest extends Fixture {
  private static final Duration QUIET = Duration.ofMillis(100);

  private final Rule<Integer, Object, Go> rule = effects.on(Go.class);

  @Test
  void tasksRunSideBySideByDefault() {
    rule.run(this::hold);
    go("a", "b");
    tasks.forEach((name, task) -> task.dispatch(name));
    assertThat(replies()).containsExactly("a", "b");
  }

  @Test
  void latestCancelsAtOnceThoughTheNewTriggerWaitsForQuiet() {
    rule.inOrder().debounce(QUIET).latest().run(this::hold);
    go("a");
    pass(100);
    store.dispatch(new Go("b"));
    assertThat(tasks.get("a").isCancelled()).isTrue();
    pass(99);
    go("c");
    pass(99);
    assertThat(started).containsExactly("a");
    pass(1);
    assertThat(started).containsExactly("a", "c").inOrder();
  }

  @Test
  void taskThatIsReplacedBeforeItStartedNeverStarts() {
    rule.latest().run(this::hold);
    store.dispatchAll(List.of(new Go("a"), new Go("b")));
    assertThat(time.pending()).isEqualTo(1);
    pass(0);
    assertThat(started).containsExactly("b");
  }

  @Test
  void firstIgnoresTriggersFromItsOwnUntilItsStageCompletes() {
    rule.latest().first().run(this::hold);
    store.dispatch(new Go("a"));
    go("b", "c");
    stages.get("a").complete(null);
    go("d");
    assertThat(started).containsExactly("a", "d").inOrder();
  }

  @Test
  void firstStillTakesTheLastTriggerOfABurst() {
    rule.first().debounce(QUIET).run(this::hold);
    go("a", "b");
    pass(100);
    go("ignored");
    finish("b");
    pass(100);
    assertThat(started).containsExactly("b");
  }

  @Test
  void inOrderQueuesEachBurstBehindTheRunningTask() {
    rule.inOrder().debounce(QUIET).run(this::hold);
    for (String name : List.of("a", "b", "c")) {
      go("dropped", name);
      pass(100);
    }
    assertThat(started).containsExactly("a");
    finish("a");
    assertThat(started).containsExactly("a", "b").inOrder();
    finish("b");
    assertThat(started).containsExactly("a", "b", "c").inOrder();
  }

  @Test
  void keysAreIndependentAndNullIsOne() {
    rule.keyedBy(go -> go.name().length() == 1 ? null : go.name().substring(0, 1))
        .first()
        .run(this::hold);
    go("a1", "b1", "a2", "x", "y");
    assertThat(started).containsExactly("a1", "b1", "x").inOrder();
  }

  @Test
  void cancelOnAddsUpAndDropsRunningQueuedAndDebouncedTasksButNotTheRule() {
    rule.inOrder().debounce(QUIET).cancelOn(Stop.class).cancelOn(Number.class).run(this::hold);
    for (Object cancel : List.of(new Stop(), 1)) {
      for (String name : List.of("running", "queued", "debounced")) {
        pass(100);
        go(name);
      }
      store.dispatch(cancel);
      assertThat(tasks.get("running").isCancelled()).isTrue();
    }
    pass(0);
    assertThat(time.pending()).isEqualTo(0);
    assertThat(started).containsExactly("running", "running");
  }

  @Test
  void actionCancelsBeforeItTriggers() {
    rule.first().cancelOn(Go.class).run(this::hold);
    go("a", "b");
    assertThat(tasks.get("a").isCancelled()).isTrue();
    assertThat(tasks.get("b").isCancelled()).isFalse();
  }
}
