package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.eclipse.jdt.internal.apt.pluggable.RewritingFiler;
import org.jetbrains.jps.javac.APIWrappers;
import org.junit.jupiter.api.Test;

/** The processor with a filer or an environment that is not javac's. */
class FilersTest {
  private static final String CARD =
      """
      --- app/Card.java
      package app;
      @dev.ductile.draft.Draftable record Card(String text) {}
      """;

  private static Processor withFiler(Filer filer) {
    return proxy(
        Processor.class,
        new DuctileProcessor(),
        (target, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(
                    target,
                    proxy(
                        ProcessingEnvironment.class,
                        arguments[0],
                        (real, asked, given) ->
                            asked.getName().equals("getFiler") ? filer : asked.invoke(real, given)))
                : method.invoke(target, arguments));
  }

  private static <T> T proxy(Class<T> type, Object target, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            FilersTest.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> handler.invoke(target, method, arguments)));
  }

  @Test
  void generatedFileThatEclipsePassesBackAsASourceIsWrittenAgain() {
    var sources =
        SourceSet.parse(
            CARD
                + "--- app/CardDraft.java\npackage app; @dev.ductile.Generated class CardDraft {}");
    var filer = new RewritingFiler();
    assertThat(Javac.diagnostics(Javac.compile(sources, withFiler(filer)))).isEmpty();
    assertThat(filer.written.keySet()).containsExactly("app.CardDraft");
    assertThat(Javac.diagnostics(Javac.compile(sources)).toString()).contains("NameTaken");
  }

  /** The program has generic actions that name each other, which only javac's trees show. */
  @Test
  void environmentThatIntelliJWrapsStillGivesItsTrees() throws Exception {
    Javac.run(
        SourceSet.read(SourceSet.RESOURCES.resolve("programs/methods.txt")),
        proxy(
            Processor.class,
            new DuctileProcessor(),
            (target, method, arguments) ->
                method.getName().equals("init")
                    ? method.invoke(
                        target, APIWrappers.wrap(ProcessingEnvironment.class, arguments[0]))
                    : method.invoke(target, arguments)));
  }

  @Test
  void crashIsReportedOnTheUsersLineWithItsStackTrace() {
    Filer broken =
        proxy(
            Filer.class,
            new RewritingFiler(),
            (target, method, arguments) -> {
              throw new IllegalStateException("out of order");
            });
    assertThat(
            Javac.diagnostics(Javac.compile(SourceSet.parse(CARD), withFiler(broken))).toString())
        .containsMatch(
            "(?s)app/Card.java:2: .*out of order.*at dev.ductile.processor.SourceFiles.write");
  }
}
