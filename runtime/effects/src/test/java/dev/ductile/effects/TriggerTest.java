package dev.ductile.effects;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.Store;
import dev.ductile.Subscription;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class TriggerTest extends Fixture {
  private final List<Object> seen = new ArrayList<>();

  private CompletionStage<?> note(Object trigger, Task<Integer, Object> task) {
    seen.add(trigger);
    return completedFuture(null);
  }

  @Test
  void effectStartsOnTheSchedulerForReducedActionsOfItsTypeAndSubtypes() {
    store.dispatch(1);
    Subscription rule = effects.on(Number.class).run(this::note);
    store.dispatchAll(List.of(2, "text", 3.5));
    middleware = (self, action, next) -> next.dispatch(action.equals(4) ? 5 : action);
    store.dispatch(4);
    assertThat(seen).isEmpty();
    pass(0);
    rule.close();
    store.dispatch(6);
    pass(0);
    assertThat(seen).containsExactly(2, 3.5, 5).inOrder();
  }

  @Test
  void changeIsByEqualsFromTheStateBeforeTheActionAndMayBeToNull() {
    store.dispatch(10);
    effects.onChange(state -> state < 0 ? null : List.of(state / 10)).run(this::note);
    store.dispatchAll(List.of(11, "text", 20, 29, -1, -2, 10));
    pass(0);
    assertThat(seen).containsExactly(List.of(2), null, List.of(1)).inOrder();
  }

  @Test
  void timeTravelStartsNothingNowOrAtTheNextAction() {
    effects.onChange(state -> state / 10).run(this::note);
    store.dispatch(10);
    control.updateState(state -> 50);
    store.dispatchAll(List.of("text", 51, 10));
    pass(0);
    assertThat(seen).containsExactly(1, 1);
  }

  @Test
  void oneRuleCanRunTwiceAndItsStepsLeaveItAsItWas() {
    Rule<Integer, Object, Integer> rule = effects.onChange(state -> state);
    rule.debounce(LONG).cancelOn(Stop.class);
    rule.run(this::note);
    rule.run(this::note);
    store.dispatchAll(List.of(1, new Stop()));
    pass(0);
    assertThat(seen).containsExactly(1, 1);
  }

  @Test
  void selectorOrKeyThatThrowsIsLoggedAndTriggersNothing() {
    effects.onChange(state -> 6 / (state - 1)).run(this::note);
    effects.on(Integer.class).keyedBy(number -> 6 / (number - 2)).run(this::note);
    store.dispatchAll(List.of(1, 0, 2));
    pass(0);
    assertThat(seen).containsExactly(1, 0, 6).inOrder();
    assertThat(drainLogs()).hasSize(2);
  }

  @Test
  void rulesMayComeBeforeTheStoreButNotASecondStore() {
    Effects<Integer, Object> early = Effects.create(time);
    early.onChange(state -> state).run(this::note);
    storeWith(early).dispatch(1);
    pass(0);
    assertThat(seen).containsExactly(1);
    assertThat(assertThrows(IllegalStateException.class, () -> storeWith(early)))
        .hasMessageThat()
        .contains("serve a store already");
  }

  @Test
  void twoEffectsShareAStoreAndStartThoughAnObserverThrows() {
    Effects<Integer, Object> first = Effects.create(time);
    Effects<Integer, Object> second = Effects.create(time);
    Store<Integer, Object> shared =
        Store.<Integer, Object>builder((state, action) -> state, 0)
            .enhancer(first)
            .enhancer(
                (given, next) -> {
                  given.observe(
                      (action, state) -> {
                        throw new IllegalStateException("disk full");
                      });
                  return next;
                })
            .enhancer(second)
            .build();
    first.on(Go.class).run((go, task) -> hold(new Go("first"), task));
    second.on(Go.class).run((go, task) -> hold(new Go("second"), task));
    assertThrows(IllegalStateException.class, () -> shared.dispatch(new Go("both")));
    pass(0);
    assertThat(started).containsExactly("first", "second").inOrder();
  }

  @Test
  void closedEffectsTakeNoRules() {
    effects.close();
    assertThrows(IllegalStateException.class, () -> effects.on(Go.class).run(this::hold));
  }

  @Test
  void badArgumentsAreNamed() {
    Rule<Integer, Object, Go> rule = effects.on(Go.class);
    assertThrows(IllegalArgumentException.class, () -> rule.debounce(Duration.ofMillis(-1)));
    rule.run(this::hold);
    go("a");
    Map.<String, Executable>of(
            "scheduler", () -> Effects.create(null),
            "selector", () -> effects.onChange(null),
            "quiet", () -> rule.debounce(null),
            "key", () -> rule.keyedBy(null),
            "type", () -> rule.cancelOn(null),
            "effect", () -> rule.run(null),
            "action", () -> tasks.get("a").dispatch(null),
            "cleanup", () -> tasks.get("a").onCancel(null))
        .forEach(
            (name, misuse) ->
                assertThat(assertThrows(NullPointerException.class, misuse).getMessage())
                    .isEqualTo(name));
  }
}
