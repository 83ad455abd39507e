package dev.ductile;

import static com.google.common.truth.Truth.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import org.junit.jupiter.api.Test;

/** No Android has {@code System.Logger}, and Android 8 has no {@code Flow}. */
class WithoutSystemLoggerTest {
  /** Runs in a class loader that hides both. */
  public static final class Program implements Runnable {
    @Override
    public void run() {
      var store =
          Store.<Integer, Integer>builder(Integer::sum, 0)
              .middleware(LoggingMiddleware.create())
              .build();
      store.scope(sum -> sum, (Integer step) -> step).dispatch(2);
      AsyncAction.<Integer, Integer>of(store, value -> 1 / value, cause -> 0)
          .start(() -> CompletableFuture.completedFuture(0));
    }
  }

  private static URL locationOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  @Test
  void actionsAndFailuresGoToJavaUtilLogging() throws Exception {
    URL[] classes = {locationOf(Store.class), locationOf(Program.class)};
    try (var logs = new Logs();
        var android =
            new URLClassLoader(classes, ClassLoader.getPlatformClassLoader()) {
              @Override
              protected Class<?> loadClass(String name, boolean resolve)
                  throws ClassNotFoundException {
                if (name.startsWith("java.lang.System$Logger")
                    || name.startsWith("java.util.concurrent.Flow")) {
                  throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
              }
            }) {
      ((Runnable) android.loadClass(Program.class.getName()).getConstructor().newInstance()).run();
      assertThat(logs.next().getMessage()).isEqualTo("action 2\n  previous: 0\n  next:     2");
      var failure = logs.next();
      assertThat(failure.getLevel()).isEqualTo(Level.SEVERE);
      assertThat(failure.getThrown()).isInstanceOf(ArithmeticException.class);
    }
  }
}
