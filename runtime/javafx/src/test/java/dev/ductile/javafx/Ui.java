package dev.ductile.javafx;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Method;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Runs each test on the toolkit's thread, and fails it if anything reaches the uncaught exception
 * handler unasked.
 */
final class Ui implements InvocationInterceptor {
  static final Queue<Throwable> UNCAUGHT = new ConcurrentLinkedQueue<>();

  private static final CompletableFuture<Boolean> HAS_TEXT = new CompletableFuture<>();

  private static void start() {
    if (!HAS_TEXT.isDone()) {
      Platform.startup(
          () -> {
            Platform.setImplicitExit(false);
            try {
              HAS_TEXT.complete(new javafx.scene.text.Text("x").getLayoutBounds().getWidth() > 0);
            } catch (RuntimeException | LinkageError e) {
              HAS_TEXT.complete(false);
            }
          });
    }
    assumeTrue(
        HAS_TEXT.join(), "JavaFX cannot lay out text. Install pango and a font to run this test.");
  }

  /** Puts a control in a window, which gives it its skin. */
  static <C extends Parent> C shown(C control) {
    Stage stage = new Stage();
    stage.setScene(new Scene(control, 400, 400));
    stage.show();
    return control;
  }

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
    start();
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
    Platform.runLater(task);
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
    Object loop = new Object();
    later(
        () -> {
          try {
            user.run();
          } finally {
            Platform.exitNestedEventLoop(loop, null);
          }
        });
    Platform.enterNestedEventLoop(loop);
  }

  static void elsewhere(Runnable work) {
    CompletableFuture.runAsync(work, task -> new Thread(task).start()).join();
  }
}
