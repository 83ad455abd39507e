package dev.ductile.internal;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;

/** Threads that keep no program from ending. */
public final class Daemons {
  private static final long IDLE_SECONDS = 10;

  private Daemons() {}

  /** Returns a factory of daemon threads with this name. */
  public static ThreadFactory named(String name) {
    return work -> {
      Thread thread = newThread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /**
   * The thread-locals of whoever happened to start a thread should not live on in it. Android 8
   * lacks the constructor that leaves them out.
   */
  private static Thread newThread(Runnable work, String name) {
    try {
      return Thread.class
          .getConstructor(
              ThreadGroup.class, Runnable.class, String.class, long.class, boolean.class)
          .newInstance(null, work, name, 0L, false);
    } catch (ReflectiveOperationException absent) {
      return new Thread(work, name);
    }
  }

  /** Returns a scheduler with one thread, which ends when idle, and which drops cancelled tasks. */
  public static ScheduledExecutorService scheduler(String name) {
    var scheduler = new ScheduledThreadPoolExecutor(1, named(name));
    scheduler.setRemoveOnCancelPolicy(true);
    scheduler.setKeepAliveTime(IDLE_SECONDS, SECONDS);
    scheduler.allowCoreThreadTimeOut(true);
    return scheduler;
  }
}
