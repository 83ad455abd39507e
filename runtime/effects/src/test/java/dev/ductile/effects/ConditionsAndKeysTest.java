package dev.ductile.effects;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import org.junit.jupiter.api.Test;

/** {@code when}, and {@code cancelOn} with a key. */
class ConditionsAndKeysTest extends Fixture {
  record Halt(String name) {}

  @Test
  void droppedTriggerCancelsNothingWhereverWhenStands() {
    effects
        .on(Go.class)
        .when(go -> !go.name().equals("b"))
        .latest()
        .when(go -> go.name().charAt(0) != 'c')
        .run(this::hold);
    go("a", "b", "c", "");
    assertThat(started).containsExactly("a");
    assertThat(tasks.get("a").isCancelled()).isFalse();
    assertThat(drainLogs()).hasSize(1);
  }

  @Test
  void cancelByKeyLeavesOtherKeysRunningAndAbleToDispatch() {
    effects.on(Go.class).cancelOn(Halt.class, Halt::name).keyedBy(Go::name).run(this::hold);
    go("a", "b");
    store.dispatch(new Halt("a"));
    store.dispatch(new Halt("nobody"));
    tasks.forEach((name, task) -> task.dispatch(name));
    assertThat(replies()).containsExactly("b");
    go("a");
    assertThat(tasks.get("a").isCancelled()).isFalse();
  }

  @Test
  void cancelByKeyDropsThatKeysWaitingTriggers() {
    effects
        .on(Go.class)
        .keyedBy(Go::name)
        .debounce(Duration.ofMillis(10))
        .cancelOn(Halt.class, Halt::name)
        .run(this::hold);
    go("a", "b");
    store.dispatch(new Halt("a"));
    pass(10);
    assertThat(started).containsExactly("b");
    assertThat(time.pending()).isEqualTo(0);
  }

  @Test
  void keyFunctionThatThrowsIsLoggedAndCancelsNothing() {
    effects
        .on(Go.class)
        .keyedBy(Go::name)
        .cancelOn(Halt.class, halt -> halt.name().substring(5))
        .run(this::hold);
    go("a");
    store.dispatch(new Halt("a"));
    assertThat(tasks.get("a").isCancelled()).isFalse();
    assertThat(drainLogs()).hasSize(1);
  }

  @Test
  void cancelByKeyNeedsKeys() {
    var rule = effects.on(Go.class).cancelOn(Halt.class, Halt::name);
    assertThat(assertThrows(IllegalStateException.class, () -> rule.run(this::hold)))
        .hasMessageThat()
        .contains("Add keyedBy");
  }
}
