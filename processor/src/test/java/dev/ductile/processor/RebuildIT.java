package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds over an earlier build, without cleaning. */
class RebuildIT {
  static final SourceSet SOURCES =
      SourceSet.parse(
          """
          --- app/Step.java
          package app;
          @dev.ductile.Action
          sealed interface Step {
            record Up() implements Step {}
          }
          --- app/Floor.java
          package app;
          import dev.ductile.*;
          final class Floor {
            @InitialState static final int GROUND = 0;
            @Reduces static int on(int state, Step.Up action) { return state + 1; }
          }
          --- app/Lift.java
          package app;
          record Lift(@dev.ductile.Slice(Floor.class) int floor) {}
          --- app/Main.java
          package app;
          public class Main {
            public static void main(String[] args) {
              System.out.print(LiftReducer.catalog().types());
            }
          }
          """);
  static final SourceSet WITH_NEW_ACTION =
      SOURCES.edit("app/Step.java", "record Up()", "record Down() implements Step {} record Up()");
  static final SourceSet WITH_NEW_HANDLER =
      WITH_NEW_ACTION.edit(
          "app/Floor.java",
          "@InitialState",
          "@Reduces static int on(int state, Step.Down action) { return state - 1; } @InitialState");

  @TempDir Path folder;
  private Workspace workspace;

  @BeforeEach
  void buildOnce() {
    workspace = new Workspace(Toolchain.JAVAC, folder);
    workspace.compile(SOURCES).assertSilentSuccess();
  }

  /** javac's lint remarks on each class that any processor writes again. */
  private Command rebuild(SourceSet sources, Object... options) {
    return workspace.compile(
        sources, Stream.concat(Stream.of("-Xlint:-processing"), Stream.of(options)).toArray());
  }

  @Test
  void newActionFailsEvenIfOnlyItsFileIsCompiled() {
    rebuild(WITH_NEW_ACTION.only("app/Step.java"))
        .assertFailure("Step.java:3: error: [Ductile:MissingHandler] Floor does not handle Down");
  }

  @Test
  void rootThatIsNotCompiledAgainLearnsOfItsSlicesNewAction() {
    rebuild(WITH_NEW_HANDLER.only("app/Step.java").plus(WITH_NEW_HANDLER.only("app/Floor.java")))
        .assertSilentSuccess();
    assertThat(workspace.run("app.Main").output()).isEqualTo("[DOWN, UP]");
  }

  @Test
  void topLevelActionCompiledAloneStillFindsItsHandler() {
    SourceSet loose =
        SourceSet.parse(
            """
            --- loose/Go.java
            package loose;
            @dev.ductile.Action record Go() {}
            --- loose/Trip.java
            package loose;
            final class Trip { @dev.ductile.Reduces static int on(int state, Go action) { return 1; } }
            """);
    rebuild(loose).assertSilentSuccess();
    rebuild(loose.edit("loose/Go.java", "Go()", "Go(int miles)").only("loose/Go.java"))
        .assertSilentSuccess();
    assertThat(Folders.read(workspace.generated.resolve("loose/TripActions.java")))
        .contains("go(int miles)");
  }

  /** For an aggregating processor, Gradle names the unchanged annotated types as classes. */
  @Test
  void unchangedTypesCanBeProcessedFromClassFiles() {
    Map<String, String> before = Folders.contents(workspace.generated);
    rebuild(SOURCES.only("app/Main.java"), "app.Step", "app.Floor", "app.Lift")
        .assertSilentSuccess();
    assertThat(Folders.contents(workspace.generated)).isEqualTo(before);
    rebuild(WITH_NEW_ACTION.only("app/Step.java"), "app.Floor", "app.Lift")
        .assertFailure("Floor does not handle Down");
  }

  @Test
  void generatedFileGivenAsASourceIsAClearError() {
    rebuild(SOURCES, workspace.generated.resolve("app/LiftReducer.java"))
        .assertFailure(
            "Lift.java:2: error: [Ductile:NameTaken] app.LiftReducer comes from an earlier build");
  }
}
