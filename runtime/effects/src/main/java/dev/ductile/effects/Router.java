package dev.ductile.effects;

import static java.util.stream.Collectors.toList;

import dev.ductile.Subscription;
import dev.ductile.internal.EffectsHost;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Shows each reduced action to the rules and waiting tasks that it concerns.
 *
 * <p>Its monitor guards all rules, lanes and tasks. It is taken after the store's lock, so nothing
 * dispatches under it, and no future is completed and no cleanup runs there.
 */
final class Router<S, A> implements EffectsHost.Follower<S, A> {
  /** The rules that the actions of one class cancel, and those that they may trigger. */
  private record Route<S, A>(
      List<ActiveRule<S, A, ?>> cancels, List<ActiveRule<S, A, ?>> triggers) {}

  private final StoreGate<S, A> gate;
  private final Threads threads;
  private final Releases releases;
  private final Waiters waiters = new Waiters();
  private final Set<ActiveRule<S, A, ?>> rules = new LinkedHashSet<>();
  private final Route<S, A> nowhere = new Route<>(List.of(), List.of());
  private boolean closed;

  /** Replaced when the rules change. Its content is guarded by the store's lock. */
  private volatile IdentityHashMap<Class<?>, Route<S, A>> routes = new IdentityHashMap<>();

  Router(StoreGate<S, A> gate, Threads threads) {
    this.gate = gate;
    this.threads = threads;
    this.releases = new Releases(threads);
  }

  StoreGate<S, A> gate() {
    return gate;
  }

  Threads threads() {
    return threads;
  }

  Releases releases() {
    return releases;
  }

  Waiters waiters() {
    return waiters;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An action that concerns nobody must cost very little.
  public void reduced(A action, S before, S after) {
    if (routes.get(action.getClass()) != nowhere || waiters.mayWaitFor(action)) {
      route(action, before, after);
    }
  }

  private synchronized void route(A action, S before, S after) {
    Route<S, A> route = routes.computeIfAbsent(action.getClass(), this::routeOf);
    route.cancels().forEach(rule -> rule.cancelFor(action));
    waiters.wake(action);
    route.triggers().forEach(rule -> rule.reduced(action, before, after));
  }

  private Route<S, A> routeOf(Class<?> actionClass) {
    Route<S, A> route =
        new Route<>(
            rules.stream().filter(rule -> rule.isCancelledBy(actionClass)).collect(toList()),
            rules.stream().filter(rule -> rule.mayBeTriggeredBy(actionClass)).collect(toList()));
    return route.equals(nowhere) ? nowhere : route;
  }

  synchronized Subscription add(ActiveRule<S, A, ?> rule) {
    if (closed) {
      throw new IllegalStateException(
          "These Effects have been closed, so they take no more rules.");
    }
    rules.add(rule);
    routes = new IdentityHashMap<>();
    return () -> remove(List.of(rule), other -> other == rule);
  }

  void close() {
    List<ActiveRule<S, A, ?>> all;
    synchronized (this) {
      closed = true;
      all = List.copyOf(rules);
    }
    remove(all, anyRule -> true);
    threads.close();
  }

  private void remove(List<ActiveRule<S, A, ?>> closing, Predicate<Object> awaited) {
    synchronized (this) {
      for (ActiveRule<S, A, ?> rule : closing) {
        rules.remove(rule);
        rule.close(work -> releases.add(rule, work));
      }
      routes = new IdentityHashMap<>();
    }
    gate.awaitAllowed();
    // Here if it can be, since the caller's next step may be to stop the scheduler or the JVM.
    threads.outsideStoreLock(() -> releases.finish(awaited));
  }
}
