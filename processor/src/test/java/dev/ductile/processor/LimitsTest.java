package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each form of the switch, at the sizes where one gives way to the next. */
class LimitsTest {
  private static String each(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n"));
  }

  /** A root over a slice, both handling every action, which makes the largest arms. */
  static SourceSet program(int actions) {
    return SourceSet.parse(
        """
        --- big%1$d/Big.java
        package big%1$d;
        @dev.ductile.Action sealed interface Big { %2$s }
        --- big%1$d/Last.java
        package big%1$d;
        final class Last { %3$s }
        --- big%1$d/Root.java
        package big%1$d;
        record Root(@dev.ductile.Slice(Last.class) int last, int count) {
          @dev.ductile.Reduces Root on(Big action) { return new Root(last, count + 1); }
        }
        --- big%1$d/Main.java
        package big%1$d;
        import static support.Check.*;
        public class Main {
          public static void main(String[] args) throws Exception {
            Root root = new Root(-1, 0);
            for (int i = 0; i < %1$d; i++) {
              Big action = BigActionTypes.catalog().classOf("A" + i).orElseThrow().getDeclaredConstructor().newInstance();
              root = RootReducer.strict().reduce(root, action);
              equal(new Root(i, i + 1), root);
            }
            same(root, RootReducer.INSTANCE.reduce(root, null));
            fails(() -> LastReducer.strict().reduce(0, null));
          }
        }
        """
            .formatted(
                actions,
                each(actions, i -> "record A" + i + "() implements Big {}"),
                each(
                    actions,
                    i ->
                        "@dev.ductile.Reduces static int on"
                            + i
                            + "(int state, Big.A"
                            + i
                            + " action) { return "
                            + i
                            + "; }")));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 64, 65, 96, 97, 160, 161, 256, 257, 2000})
  void everyActionReachesItsHandler(int actions) throws Exception {
    Javac.run(program(actions));
  }

  @ParameterizedTest
  @ValueSource(ints = {160, 256, 513})
  void hotSpotCanCompileEveryReduceMethod(int actions, @TempDir Path folder) throws IOException {
    Compilation compilation = Javac.compile(program(actions).withChecks());
    for (String reducer : List.of("RootReducer", "LastReducer")) {
      assertCompilable(compilation, "big" + actions, reducer, folder);
    }
  }

  @ParameterizedTest
  @CsvSource({"60, 30", "96, 1", "144, 3"})
  void componentsCountTowardsTheSizeOfAMethod(int actions, int components, @TempDir Path folder)
      throws IOException {
    String parameters = each(components, i -> ", int p" + i);
    Compilation compilation =
        Javac.compile(
            SourceSet.parse(
                "--- wide/Sum.java\npackage wide; class Sum { %s record Root(@dev.ductile.Slice(Sum.class) int sum) {} }"
                    .formatted(
                        each(
                            actions,
                            i ->
                                "@dev.ductile.Action static int a"
                                    + i
                                    + "(int sum"
                                    + parameters
                                    + ") { return sum; }"))));

    assertCompilable(compilation, "wide", "SumReducer", folder);
    assertCompilable(compilation, "wide", "Sum_RootReducer", folder);
  }

  private static void assertCompilable(
      Compilation compilation, String packageName, String reducer, Path folder) throws IOException {
    Path file = folder.resolve(reducer + ".class");
    try (InputStream in =
        compilation
            .generatedFile(StandardLocation.CLASS_OUTPUT, packageName, reducer + ".class")
            .orElseThrow()
            .openInputStream()) {
      Files.copy(in, file);
    }
    StringWriter listing = new StringWriter();
    java.util.spi.ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(new PrintWriter(listing), new PrintWriter(listing), "-p", "-c", file.toString());
    // buildCatalog runs once, but at this size it is under the limit too.
    int largest =
        Pattern.compile("(\\d+): areturn")
            .matcher(listing.toString())
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .max()
            .orElseThrow();
    assertThat(largest).isLessThan(8000);
  }

  @Test
  void everyMethodOfALargeOwnerGetsItsComponents() throws Exception {
    Javac.run(
        SourceSet.parse(
            """
            --- Sum.java
            public class Sum { %s record Root(@dev.ductile.Slice(Sum.class) int sum) {} }
            --- Main.java
            public class Main {
              public static void main(String[] args) throws Exception {
                for (int i = 0; i < 300; i++) {
                  var action = (SumAction) SumActions.class.getMethod("a" + i, int.class, int.class).invoke(null, 7, 2);
                  support.Check.equal(1005 + i, SumReducer.INSTANCE.reduce(1000, action));
                  support.Check.equal(1005 + i, Sum_RootReducer.INSTANCE.reduce(new Sum.Root(1000), action).sum());
                }
              }
            }
            """
                .formatted(
                    each(
                        300,
                        i ->
                            "@dev.ductile.Action static int a"
                                + i
                                + "(int sum, int x, int y) { return sum + x - y + "
                                + i
                                + "; }"))));
  }

  @Test
  void oneActionOverTheLimitIsOneError() {
    List<String> errors = Javac.diagnostics(Javac.compile(program(2001).withChecks()));
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0))
        .contains(
            "Big.java:2: [Ductile:TooManyActions] Big has 2,001 actions, and the limit is 2,000.");
  }
}
