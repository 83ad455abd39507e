package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code @Action} methods, compiled over an earlier build that is on the class path. */
class RebuiltMethodsIT {
  private static final String FLOOR = "app/Floor.java";
  private static final SourceSet SOURCES =
      SourceSet.parse(
          """
          --- app/Floor.java
          package app;
          import dev.ductile.*;
          record Floor(int number) {
            @InitialState static final Floor GROUND = new Floor(0);
            /** Goes up. */
            @Action Floor up(int floors) { return new Floor(number + floors); }
            @Action Floor stay() { return this; }
          }
          --- app/Lift.java
          package app;
          record Lift(@dev.ductile.Slice Floor floor) {}
          --- app/Main.java
          package app;
          public class Main {
            public static void main(String[] args) {
              for (String type : LiftReducer.catalog().types()) {
                Class<?> record = LiftReducer.catalog().classOf(type).orElseThrow();
                System.out.print(type + java.util.List.of(record.getRecordComponents()));
              }
            }
          }
          """);

  /** A signature makes javac read the record's old class file. */
  private static final SourceSet NAMING_A_RECORD =
      SOURCES.edit("app/Main.java", "class Main {", "class Main { FloorAction.Up last;");

  @TempDir Path folder;
  private Workspace workspace;

  @BeforeEach
  void buildOnce() {
    workspace = new Workspace(Toolchain.JAVAC, folder);
    workspace.compile(SOURCES).assertSilentSuccess();
  }

  private Command rebuild(SourceSet sources) {
    return workspace.compile(sources, "-Xlint:-processing");
  }

  private String records() {
    return workspace.run("app.Main").output();
  }

  @Test
  void unchangedInterfaceIsKeptAndAChangedOneIsNeverGarbled() {
    rebuild(NAMING_A_RECORD.edit(FLOOR, "Goes up.", "Rises.")).assertSilentSuccess();
    assertThat(records()).isEqualTo("UP[int floors]STAY[]");
    assertThat(Folders.read(workspace.generated.resolve("app/FloorActions.java")))
        .contains("Rises.");

    Command changed = rebuild(NAMING_A_RECORD.edit(FLOOR, "floors", "steps"));
    if (changed.output().isEmpty()) {
      // Later compilers have mended it.
      assertThat(records()).isEqualTo("UP[int steps]STAY[]");
    } else {
      changed.assertFailure(
          "Floor.java:3: error: [Ductile:CannotGenerate] FloorAction has changed");
    }
  }

  @Test
  void removedRecordStaysAwayAndARootThatIsNotCompiledLearnsOfTheNewOne() {
    rebuild(SOURCES.edit(FLOOR, "stay()", "call(long at)").only(FLOOR)).assertSilentSuccess();

    assertThat(records()).isEqualTo("UP[int floors]CALL[long at]");
  }

  @Test
  void ownerFromAClassFileKeepsItsParameterNames() {
    workspace
        .compile(SOURCES.only("app/Main.java"), "-Xlint:-processing", "app.Floor", "app.Lift")
        .assertSilentSuccess();

    assertThat(records()).isEqualTo("UP[int floors]STAY[]");
  }
}
