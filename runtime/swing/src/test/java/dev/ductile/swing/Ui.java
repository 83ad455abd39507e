package dev.ductile.swing;

import java.awt.EventQueue;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.lang.reflect.Method;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Runs each test on the toolkit's thread, and fails it if anything reaches the uncaught exception
 * handler unasked.
 */
final class Ui implements InvocationInterceptor {
  static final Queue<Throwable> UNCAUGHT = new ConcurrentLinkedQueue<>();

  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    run(test);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    run(test);
  }

  private static void run(Invocation<Void> test) throws Throwable {

    UNCAUGHT.clear();
    CompletableFuture<Throwable> failure = new CompletableFuture<>();
    later(
        () -> {
          Thread.currentThread()
              .setUncaughtExceptionHandler((thread, thrown) -> UNCAUGHT.add(thrown));
          try {
            test.proceed();
            settle();
            failure.complete(UNCAUGHT.peek());
          } catch (Throwable thrown) {
            failure.complete(thrown);
          }
        });
    if (failure.get() != null) {
      throw failure.get();
    }
  }

  static void later(Runnable task) {
    EventQueue.invokeLater(task);
  }

  /** Runs the tasks that are queued, and those that they queue. */
  static void settle() {
    for (int i = 0; i < 4; i++) {
      dialog(() -> {});
    }
  }

  /**
   * Waits in an event loop of its own, as a modal dialog does, until the user has done this in it.
   */
  static void dialog(Runnable user) {
    SecondaryLoop loop = Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
    later(
        () -> {
          try {
            user.run();
          } finally {
            loop.exit();
          }
        });
    loop.enter();
  }

  static void elsewhere(Runnable work) {
    CompletableFuture.runAsync(work, task -> new Thread(task).start()).join();
  }
}
