package dev.ductile.processor;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Actions and owners that come from another jar or module. */
class LibrariesIT {
  private static final SourceSet LIBRARY =
      SourceSet.parse(
          """
          --- api/DoorAction.java
          package api;
          @dev.ductile.Action("door/")
          public sealed interface DoorAction {
            record Open(int degrees) implements DoorAction {}
            record Shut() implements DoorAction {}
          }
          --- api/Lamp.java
          package api;
          import dev.ductile.*;
          public record Lamp(boolean lit) {
            @InitialState static final Lamp OFF = new Lamp(false);
            @Action public record Toggle() {}
            @Reduces Lamp on(Toggle action) { return new Lamp(!lit); }
          }
          --- api/Blind.java
          package api;
          import dev.ductile.*;
          public record Blind(int percent) {
            @InitialState static final Blind UP = new Blind(0);
            @Action(merges = true) Blind lower(int percent) { return new Blind(percent); }
          }
          --- api/Room.java
          package api;
          public record Room(@dev.ductile.Slice Lamp lamp) {}
          """);

  private static final SourceSet APP =
      SourceSet.parse(
              """
          --- app/Door.java
          package app;
          import api.DoorAction;
          import dev.ductile.*;
          public record Door(int degrees) {
            @InitialState static final Door SHUT = new Door(0);
            @Reduces Door on(DoorAction.Open action) { return new Door(action.degrees()); }
            @Reduces Door on(DoorAction.Shut action) { return SHUT; }
          }
          --- app/AnyDoor.java
          package app;
          final class AnyDoor {
            @dev.ductile.Reduces static int on(int moves, api.DoorAction action) { return moves + 1; }
          }
          --- app/House.java
          package app;
          import dev.ductile.Slice;
          public record House(@Slice Door door, @Slice api.Room room) {}
          --- app/Window.java
          package app;
          import dev.ductile.*;
          record Window(@Action @Slice api.Blind blind) {}
          --- app/Main.java
          package app;
          import api.*;
          public final class Main {
            private Main() {}
            public static void main(String[] args) {
              var store = HouseReducer.createStore();
              store.dispatch(DoorActions.open(90));
              store.dispatch(LampActions.toggle());
              support.Check.equal(new House(new Door(90), new Room(new Lamp(true))), store.getState());
              support.Check.equal("[door/OPEN, door/SHUT]", AnyDoorReducer.catalog().types().toString());
              var window = WindowReducer.createStore();
              WindowActions.bind(window).inBlind().lower(40);
              support.Check.equal(new Blind(40), window.getState().blind());
              support.Check.equal("IN_BLIND LOWER", WindowReducer.groupOf(WindowActions.inBlind(BlindActions.lower(1))));
              support.Check.equal("door/SHUT", HouseReducer.catalog().typeOf(DoorActions.shut()));
            }
          }
          """)
          .withChecks();

  private static final SourceSet DRAFTED_LIBRARY =
      SourceSet.parse(
          """
          --- api/Note.java
          package api;
          import dev.ductile.*;
          @dev.ductile.draft.Draftable
          public record Note(java.util.List<String> lines) {
            @Action public record Write(String line) {}
            @Reduces static void on(NoteDraft note, Write action) { note.lines().add(action.line()); }
          }
          """);

  private static final SourceSet DRAFTED_APP =
      SourceSet.parse(
              """
          --- app/Pad.java
          package app;
          import api.Note;
          import dev.ductile.*;
          @dev.ductile.draft.Draftable
          record Pad(@Slice(via = Pad.OnPage.class) java.util.Map<Integer, Note> pages) {
            @Action record OnPage(int page, Note.Write action) {}
            @Action record Fill() {}
            @Reduces(Fill.class) static void fill(PadDraft pad) {
              for (int page = 0; page < 200; page++) pad.pages().put(page, new Note(java.util.List.of()));
              pad.pages().edit(7).lines().add("first");
            }
          }
          --- app/Main.java
          package app;
          public final class Main {
            private Main() {}
            public static void main(String[] args) {
              var store = PadReducer.createStore();
              store.dispatch(PadActions.fill());
              store.dispatch(PadActions.onPage(7, api.NoteActions.write("second")));
              support.Check.equal(java.util.List.of("first", "second"), store.getState().pages().get(7).lines());
            }
          }
          """)
          .withChecks();

  @TempDir Path folder;

  private Workspace appUsing(Toolchain toolchain, SourceSet sources, Object... options) {
    Workspace library = new Workspace(toolchain, folder.resolve("library"));
    library.compile(sources, options).assertSilentSuccess();
    return new Workspace(toolchain, folder.resolve("app")).using(library.jar());
  }

  private static SourceSet module(String declaration) {
    return SourceSet.parse("--- module-info.java\n" + declaration);
  }

  @ParameterizedTest
  @EnumSource
  void actionsAndSlicesComeFromAJarAndAreCheckedForExhaustiveness(Toolchain toolchain) {
    Workspace app = appUsing(toolchain, LIBRARY);
    app.compile(APP).assertSilentSuccess();
    app.run("app.Main").assertSilentSuccess();

    app.compile(
            APP.edit(
                "app/Door.java", "@Reduces Door on(DoorAction.Shut", "Door shut(DoorAction.Shut"))
        .assertFailure(
            "Door.java:"
                + (toolchain == Toolchain.ECJ ? 5 : 4)
                + ": error: [Ductile:MissingHandler] Door does not handle Shut");
  }

  @Test
  void jarBuiltWithoutTheProcessorIsReportedOnTheSlice() {
    appUsing(Toolchain.JAVAC, LIBRARY, "-proc:none")
        .compile(APP)
        .assertFailure("House.java:3: error: [Ductile:MissingDependency]");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "JAVAC_25"})
  void modulesNeedRequireOnlyTheRuntime(Toolchain toolchain) {
    Workspace app =
        appUsing(
            toolchain,
            LIBRARY.plus(module("module api { requires transitive dev.ductile; exports api; }")));
    app.compile(APP.plus(module("module app { requires dev.ductile; requires api; }")))
        .assertSilentSuccess();
    String modulePath =
        Workspace.join(
            List.of(app.classes, Toolchain.RUNTIME, folder.resolve("library/library.jar")));
    Command.run(folder, List.of(toolchain.tool("java"), "-p", modulePath, "-m", "app/app.Main"))
        .assertSilentSuccess();
  }

  @Test
  void exportedPackageNeedNotRequireTheRuntimeTransitively() {
    new Workspace(Toolchain.JAVAC, folder)
        .compile(
            module("module app { requires dev.ductile; exports app; }")
                .plus(
                    SourceSet.parse(
                        """
            --- app/Lamp.java
            package app;
            public record Lamp() {
              @dev.ductile.Action record Toggle() {}
              @dev.ductile.Reduces Lamp on(Toggle action) { return this; }
            }
            """)))
        .assertSilentSuccess();
  }

  @Test
  void sliceWhoseActionsAreNotExportedIsReportedOnTheSlice() {
    SourceSet library =
        module("module api { requires dev.ductile; exports api; }")
            .plus(
                SourceSet.parse(
                    """
            --- inner/Tick.java
            package inner;
            @dev.ductile.Action public record Tick() {}
            --- api/Clock.java
            package api;
            public record Clock() { @dev.ductile.Reduces Clock on(inner.Tick action) { return this; } }
            """));
    appUsing(Toolchain.JAVAC, library)
        .compile(
            module("module app { requires dev.ductile; requires api; }")
                .plus(
                    SourceSet.parse(
                        """
            --- app/Wall.java
            package app;
            record Wall(@dev.ductile.Slice api.Clock clock) {}
            """)))
        .assertFailure("Wall.java:2: error: [Ductile:Inaccessible] Actions lie in package inner");
  }

  @ParameterizedTest
  @EnumSource
  void draftsAndKeyedOwnersComeFromAJar(Toolchain toolchain) {
    Workspace library = new Workspace(toolchain, folder.resolve("library")).withDrafts();
    library.compile(DRAFTED_LIBRARY).assertSilentSuccess();
    Workspace app =
        new Workspace(toolchain, folder.resolve("app")).withDrafts().using(library.jar());
    app.compile(DRAFTED_APP).assertSilentSuccess();
    app.run("app.Main").assertSilentSuccess();
  }

  @Test
  void modulesWithDraftsLinkIntoAnImage() {
    Workspace library = new Workspace(Toolchain.JAVAC, folder.resolve("library")).withDrafts();
    library
        .compile(
            DRAFTED_LIBRARY.plus(
                module(
                    "module api { requires transitive dev.ductile; requires transitive dev.ductile.draft; exports api; }")))
        .assertSilentSuccess();
    Path jar = library.jar();
    Workspace app = new Workspace(Toolchain.JAVAC, folder.resolve("app")).withDrafts().using(jar);
    app.compile(
            DRAFTED_APP.plus(
                module(
                    "module app { requires dev.ductile; requires dev.ductile.draft; requires api; }")))
        .assertSilentSuccess();
    String modules =
        Workspace.join(List.of(app.classes, Toolchain.RUNTIME, jar))
            + java.io.File.pathSeparator
            + Workspace.join(Toolchain.DRAFT);
    Path image = folder.resolve("image");
    Command.run(
            folder,
            List.of(
                Toolchain.JAVAC.tool("jlink"),
                "-p",
                modules,
                "--add-modules",
                "app",
                "--output",
                image))
        .assertSuccess();
    Command.run(folder, List.of(image.resolve("bin/java"), "-m", "app/app.Main"))
        .assertSilentSuccess();
  }
}
