package dev.ductile.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.awt.EventQueue;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.text.Text;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the recipes of docs/bindings.md. Their checks are in that page's context file. */
class BindingRecipesTest {
  @TestFactory
  Stream<DynamicTest> swing() throws Exception {
    return checksIn("SwingRecipes", EventQueue::invokeLater);
  }

  @TestFactory
  Stream<DynamicTest> javaFx() throws Exception {
    Platform.startup(() -> Platform.setImplicitExit(false));
    assumeTrue(
        CompletableFuture.supplyAsync(
                () -> new Text("x").getLayoutBounds().getWidth() > 0, Platform::runLater)
            .exceptionally(noFont -> false)
            .join(),
        "JavaFX cannot lay out text. Install pango and a font to run this test.");
    return checksIn("FxRecipes", Platform::runLater);
  }

  private static Stream<DynamicTest> checksIn(String name, Executor toolkit) throws Exception {
    Class<?> recipes = CompiledManual.get().loader().loadClass("manual.bindings." + name);
    List<Method> checks =
        Stream.of(recipes.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .toList();
    assertThat(checks).isNotEmpty();
    return checks.stream().map(check -> dynamicTest(check.getName(), () -> run(check, toolkit)));
  }

  private static void run(Method check, Executor toolkit) throws Exception {
    var task =
        new FutureTask<>(
            () -> check.invoke(check.getDeclaringClass().getConstructor().newInstance()));
    toolkit.execute(task);
    task.get();
  }
}
