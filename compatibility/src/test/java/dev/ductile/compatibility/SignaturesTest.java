package dev.ductile.compatibility;

import static com.google.common.truth.Truth.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guard notices what breaks a program, and lets additions pass. */
class SignaturesTest {
  @TempDir private Path folder;

  private Signatures of(String members) throws Exception {
    Path classes = Files.createTempDirectory(folder, "api");
    Path source =
        Files.writeString(
            classes.resolve("Api.java"),
            "import java.lang.annotation.*; import java.util.*; public class Api {"
                + members
                + "}");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classes.toString(), source.toString()))
        .isEqualTo(0);
    try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      Signatures signatures = new Signatures();
      List.of(loader.loadClass("Api").getNestMembers()).forEach(signatures::add);
      return signatures;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public void a() {}                       | void a() {}
          public static void a() {}                | public void a() {}
          public void a(List<?> all) {}            | public void a(List<String> all) {}
          public void a(int... all) {}             | public void a(int[] all) {}
          public void a() {}                       | public void a() throws Exception {}
          public <T> void a(T one) {}              | public <T extends Number> void a(T one) {}
          public static final String A = "a";      | public static final String A = "b";
          public class A {}                        | public final class A {}
          public class A implements Cloneable {}   | public class A {}
          public interface A<T> {}                 | public interface A<T, U> {}
          public interface A {}                    | public interface A { void b(); }
          public interface A {}                    | public sealed interface A {} record B() implements A {}
          public interface A { default void b() {} } | public interface A { void b(); }
          """)
  void breakIsFound(String released, String now) throws Exception {
    assertThat(of(now).broken(of(released).lines())).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public void a() {}    | public synchronized void a() {} public void a(int b) {}
          public interface A {} | public interface A { default void b() {} }
          void a() {}           | private int b;
          """)
  void additionPasses(String released, String now) throws Exception {
    assertThat(of(now).broken(of(released).lines())).isEmpty();
  }
}
