package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources as people write them: documented, in an old encoding, or as a compact file. */
class SourceFormsIT {
  private static final String DOCUMENTED =
      """
      --- app/Shelf.java
      package app;
      import dev.ductile.*;
      import java.util.List;
      /**
       * A shelf.
       *
       * @param <T> what it holds
       * @param items those on it
       */
      @dev.ductile.draft.Draftable
      public record Shelf<T>(List<T> items) {
        @InitialState static <T> Shelf<T> empty() { return new Shelf<>(List.of()); }
        @Reduces static <T> void on(ShelfDraft<T> shelf, ShelfAction<T> action) {}
      }
      --- app/Box.java
      package app;
      import dev.ductile.*;
      import java.util.*;
      /**
       * A box.
       *
       * @param <T> what it holds
       * @param boxes those inside it
       */
      public record Box<T>(@Action @Slice Map<String, Box<T>> boxes) {
        /**
         * {@return the box, with a {@link List} of things}
         *
         * <h4>Why</h4>
         * Because.
         *
         * @param <E> what it holds
         * @param box the state
         * @param things any number
         * @throws IllegalStateException never
         */
        @SafeVarargs @Action(merges = true) public static <E> Box<E> fill(Box<E> box, E... things) { return box; }
        @Action Box<T> shake(int times) { return this; }
      }
      --- app/ShelfAction.java
      package app;
      import java.util.List;
      /**
       * What happens to a shelf.
       *
       * @param <T> what it holds
       */
      @dev.ductile.Action
      public sealed interface ShelfAction<T> {
      %s
        record Put<T>(T item) implements ShelfAction<T> {}
      }
      """;

  @TempDir Path folder;

  private String creatorsPassingDoclint(Toolchain toolchain, String comment) {
    Workspace workspace = new Workspace(toolchain, folder).withDrafts();
    workspace
        .compile(
            SourceSet.parse(DOCUMENTED.formatted(comment)), "-Xdoclint:all/protected", "-Werror")
        .assertSilentSuccess();
    assertThat(Folders.read(workspace.generated.resolve("app/BoxActions.java")))
        .containsMatch("(?s)Returns the box, with a .*<h4>Why</h4>.*@param things any number");
    return Folders.read(workspace.generated.resolve("app/ShelfActions.java"));
  }

  @Test
  void headingsMoveDownToAMethodsLevel() {
    String creators =
        creatorsPassingDoclint(
            Toolchain.JAVAC,
            """
            /**
             * Puts it in a {@link List}.
             *
             * <h2 id="why">Why</h2>
             * Because.
             * <h3>Really</h3>
             * Yes.
             *
             * @param <T> its type
             * @param item the thing
             */""");

    assertThat(creators).contains("* <h4>Why</h4>");
    assertThat(creators).contains("* <h5>Really</h5>");
  }

  @Test
  void markdownStaysMarkdown() {
    String creators =
        creatorsPassingDoclint(
            Toolchain.JAVAC_25,
            """
            /// Puts it in a [List], at [the end][List#add(Object)], if `all[0] < 2`; see [this](https://example.org).
            ///
            /// # Files
            /// Those like `**/*.log` or `C:\\u005cusers`.
            /// ```
            /// @Override int[] x = y [z];
            /// ```
            ///
            /// @param <T> its type
            /// @param item the *thing*""");

    assertThat(creators)
        .contains(
            "  /// Puts it in a `List`, at the end, if `all[0] < 2`; see [this](https://example.org).\n  ///\n");
    assertThat(creators).contains("/// Those like `**/*.log` or `C:\\u005cusers`.");
    assertThat(creators).contains("/// @Override int[] x = y [z];\n  /// ```");
    assertThat(creators).contains("/// @param item the *thing*");
  }

  @ParameterizedTest
  @CsvSource({
    "JAVAC, US-ASCII, gr\\u00f6\\u00dfe",
    "ECJ, US-ASCII, gr\\u00f6\\u00dfe",
    "JAVAC, UTF-8, größe"
  })
  void nameIsEscapedOnlyIfTheEncodingLacksIt(Toolchain toolchain, String encoding, String spelled) {
    Workspace workspace = new Workspace(toolchain, folder).encodedIn(encoding);
    workspace
        .compile(
            SourceSet.parse(
                "--- app/Shirt.java\npackage app; class Shirt { @dev.ductile.Action record Resize(int gr\\u00f6\\u00dfe) {} }"))
        .assertSilentSuccess();

    assertThat(Folders.read(workspace.generated.resolve("app/ShirtActions.java")))
        .contains("resize(int " + spelled + ")");
  }

  @Test
  void compactSourceFileGetsOneError() {
    Command build =
        new Workspace(Toolchain.JAVAC_25, folder)
            .compile(
                SourceSet.parse(
                    """
                    --- Sum.java
                    import dev.ductile.*;
                    @Action record Add(int amount) {}
                    @Reduces static int add(int state, Add action) { return state + action.amount(); }
                    void main() { SumReducer.INSTANCE.reduce(0, SumActions.add(1)); }
                    """));

    build.assertFailure("Sum.java:2: error: [Ductile:Inaccessible] Sum is a compact source file");
    assertThat(build.output()).contains("1 error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "import dev.ductile.draft.Draftable; @Draftable"})
  void draftHandlerWithoutTheLibraryNamesIt(String annotation) {
    new Workspace(Toolchain.JAVAC, folder)
        .compile(
            SourceSet.parse(
                """
                --- Lamp.java
                import dev.ductile.*;
                %s record Lamp() {
                  @Action record Toggle() {}
                  @Reduces static void on(LampDraft lamp, Toggle action) {}
                }
                """
                    .formatted(annotation)))
        .assertFailure("ductile-draft");
  }
}
