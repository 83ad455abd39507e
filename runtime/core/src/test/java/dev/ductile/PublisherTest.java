package dev.ductile;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.reactivestreams.tck.TestEnvironment;
import org.reactivestreams.tck.flow.FlowPublisherVerification;
import org.testng.SkipException;
import reactor.adapter.JdkFlowAdapter;
import reactor.core.publisher.BaseSubscriber;

class PublisherTest {
  private final Store<Integer, Integer> store = Store.create(Integer::sum, 0);
  private final List<Integer> received = new ArrayList<>();

  @Test
  void reactorGetsTheCurrentStateThenLaterOnesUntilItCancels() {
    JdkFlowAdapter.flowPublisherToFlux(store.publisher()).take(3).subscribe(received::add);
    Stream.of(1, 0, 1, 1).forEach(store::dispatch);
    assertThat(received).containsExactly(0, 1, 2).inOrder();
  }

  @Test
  void withoutDemandOnlyTheLatestStateIsKept() {
    var subscriber =
        new BaseSubscriber<Integer>() {
          @Override
          protected void hookOnSubscribe(org.reactivestreams.Subscription subscription) {}

          @Override
          protected void hookOnNext(Integer state) {
            received.add(state);
          }
        };
    JdkFlowAdapter.flowPublisherToFlux(store.publisher()).subscribe(subscriber);
    store.dispatch(1);
    assertThat(received).isEmpty();
    subscriber.request(1);
    store.dispatch(1);
    store.dispatch(1);
    subscriber.request(5);
    subscriber.cancel();
    store.dispatch(1);
    assertThat(received).containsExactly(1, 3).inOrder();
  }

  @Test
  void subscriberThatDispatchesOnEveryStateGetsAnError() {
    List<Throwable> errors = new ArrayList<>();
    JdkFlowAdapter.flowPublisherToFlux(store.publisher())
        .subscribe(state -> store.dispatch(1), errors::add);
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).hasMessageThat().contains("endless loop");
    store.dispatch(-store.getState());
    assertThat(store.getState()).isEqualTo(0);
  }

  /** The kit is written for TestNG, so its methods are run from here. */
  @TestFactory
  Stream<DynamicTest> passesTheReactiveStreamsKit() {
    return Arrays.stream(Kit.class.getMethods())
        .filter(method -> method.isAnnotationPresent(org.testng.annotations.Test.class))
        .filter(method -> !method.getName().startsWith("untested_"))
        .sorted(Comparator.comparing(Method::getName))
        .map(method -> dynamicTest(method.getName(), () -> runRule(method)));
  }

  private static void runRule(Method rule) throws Throwable {
    Kit kit = new Kit();
    kit.setUp();
    try {
      rule.invoke(kit);
    } catch (InvocationTargetException e) {
      // The kit skips the rules about publishers that fail, which a store's never does.
      Assumptions.assumeFalse(e.getCause() instanceof SkipException, e.getCause().getMessage());
      throw e.getCause();
    }
  }

  static final class Kit extends FlowPublisherVerification<Long> {
    Kit() {
      super(new TestEnvironment(2000, 50, 20));
    }

    @Override
    public Flow.Publisher<Long> createFailedFlowPublisher() {
      return null;
    }

    @Override
    public Flow.Publisher<Long> createFlowPublisher(long elements) {
      return subscriber -> {
        Store<Long, Long> store = Store.create(Long::sum, 1L);
        store
            .publisher()
            .subscribe(subscriber == null ? null : new Counting(store, elements, subscriber));
      };
    }
  }

  /**
   * The kit wants a given number of elements, so this moves the store on after each state and ends
   * the stream after the last. Demand and cancellation go straight to the store's subscription.
   */
  private static final class Counting implements Flow.Subscriber<Long> {
    private final Store<Long, Long> store;
    private final long elements;
    private final Flow.Subscriber<? super Long> target;
    private Flow.Subscription subscription;

    Counting(Store<Long, Long> store, long elements, Flow.Subscriber<? super Long> target) {
      this.store = store;
      this.elements = elements;
      this.target = target;
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
      this.subscription = subscription;
      target.onSubscribe(subscription);
      continueAfter(0);
    }

    @Override
    public void onNext(Long state) {
      target.onNext(state);
      continueAfter(state);
    }

    private void continueAfter(long delivered) {
      if (delivered == elements) {
        subscription.cancel();
        target.onComplete();
      } else if (delivered > 0) {
        store.dispatch(1L);
      }
    }

    @Override
    public void onError(Throwable error) {
      target.onError(error);
    }

    @Override
    public void onComplete() {
      throw new AssertionError("a store's publisher never completes");
    }
  }
}
