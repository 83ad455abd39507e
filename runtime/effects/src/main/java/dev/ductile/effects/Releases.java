package dev.ductile.effects;

import static java.util.stream.Collectors.toList;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What is left to do for cancelled tasks: cancelling their futures and running their cleanups. That
 * may not happen under the store's lock, so it goes to the scheduler, and closing catches up on it.
 */
final class Releases {
  private final Threads threads;

  // Guarded by this. A release stays until it has ended.
  private final Set<Release> unfinished = new LinkedHashSet<>();

  Releases(Threads threads) {
    this.threads = threads;
  }

  /** Has a release run soon, or by {@link #finish} if that comes first. */
  void schedule(Object rule, Runnable work) {
    threads.soon(add(rule, work));
  }

  /** Keeps a release for {@link #finish}. */
  synchronized Runnable add(Object rule, Runnable work) {
    Release release = new Release(rule, work);
    unfinished.add(release);
    return release;
  }

  /** Runs these rules' releases that have not started, and waits for those under way elsewhere. */
  void finish(Predicate<Object> rules) {
    List<Release> due;
    boolean insideARelease;
    synchronized (this) {
      due = unfinished.stream().filter(release -> rules.test(release.rule)).collect(toList());
      insideARelease = unfinished.stream().anyMatch(each -> each.runner == Thread.currentThread());
    }
    due.forEach(Release::run);
    // A cleanup that closes would wait for itself, or for another that waits for it.
    if (!insideARelease) {
      due.forEach(release -> release.ended.join());
    }
  }

  private final class Release implements Runnable {
    private final Object rule;
    private final Runnable work;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private @Nullable Thread runner;

    Release(Object rule, Runnable work) {
      this.rule = rule;
      this.work = work;
    }

    @Override
    public void run() {
      synchronized (Releases.this) {
        if (runner != null) {
          return;
        }
        runner = Thread.currentThread();
      }
      try {
        work.run();
      } finally {
        synchronized (Releases.this) {
          unfinished.remove(this);
        }
        ended.complete(true);
      }
    }
  }
}
