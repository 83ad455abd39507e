package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.jackson.StateJsonTest.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is in the file is never lost. */
class StateFileTest {
  record Notes(List<String> lines) {}

  private static final Notes MILK = new Notes(List.of("crème €"));
  private static final Notes TEA = new Notes(List.of("tea"));
  private static final StateJson<Notes> FIRST = StateJson.of(Notes.class);
  private static final StateJson<Notes> SECOND = FIRST.migrate(state -> state);

  private Path folder;
  private Path path;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    this.folder = folder;
    path = folder.resolve("notes.json");
  }

  private Optional<Notes> saved() throws IOException {
    try (var file = StateFile.open(path, FIRST)) {
      return file.saved();
    }
  }

  private void save(StateJson<Notes> json, Notes notes) throws IOException {
    try (var file = StateFile.open(path, json)) {
      file.save(notes);
    }
  }

  private List<String> names() throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.map(each -> each.getFileName().toString()).toList();
    }
  }

  private void assumePosix() {
    assumeTrue(path.getFileSystem().supportedFileAttributeViews().contains("posix"));
  }

  @Test
  void fileExistsOnlyOnceAStateIsSaved() throws IOException {
    path = folder.resolve("new/folders/notes.json");
    assertThat(saved()).isEmpty();
    assertThat(Files.exists(path)).isFalse();
    save(FIRST, MILK);
    assertThat(saved()).hasValue(MILK);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void fileThatAPersonSavedReadsTheSame(String charset) throws IOException {
    String edited =
        "{\r\n\t\"state\" : {\r\n  \"lines\" : [ \"crème €\" ]\r\n },\r\n \"version\" : 1\r\n}\r\n\r\n";
    for (String start : List.of("", "\uFEFF", "\r\n")) {
      Files.writeString(path, start + edited, Charset.forName(charset));
      assertThat(saved()).hasValue(MILK);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      UTF-8      | ``                                        | is empty
      UTF-16     | {'version':1,~'state':{'lines':['a';      | at line 2, column 2
      UTF-8      | {'version':1,~'state':{'lines':['a',]}}   | at line 2, column 2
      UTF-8      | {'version':1,~~'state':{'lines':[1]}}     | at line 3, column 19, component "lines[0]"
      ISO-8859-1 | {'version':1,~'state':{'lines':['é']}}    | not valid UTF-8 at line 2, column 20. Save
      UTF-8      | {'version':7,'state':{}}                  | has version 7
      """)
  void unreadableFileIsRefusedByNameAndLeftAsItWas(String charset, String text, String cause)
      throws IOException {
    byte[] bytes = text.replace('\'', '"').replace("~", "\r\n").getBytes(Charset.forName(charset));
    Files.write(path, bytes);
    for (int attempt = 0; attempt < 2; attempt++) {
      String message = refusal(this::saved);
      assertThat(message).startsWith(path + ": ");
      assertThat(message).contains(cause);
    }
    assertThat(Files.readAllBytes(path)).isEqualTo(bytes);
  }

  @Test
  void fileCutAtAnyByteIsRefused() throws IOException {
    byte[] whole = FIRST.write(MILK).getBytes(UTF_8);
    for (int length = 1; length < whole.length; length++) {
      Files.write(path, Arrays.copyOf(whole, length));
      assertThat(refusal(this::saved)).contains("at line 1, column ");
    }
  }

  @Test
  void firstSaveAfterAMigrationKeepsTheOldFileAndAnyEarlierCopy() throws IOException {
    save(FIRST, MILK);
    StateFile.open(path, SECOND).close();
    assertThat(names()).containsExactly("notes.json", "notes.json.lock");
    try (var file = StateFile.open(path, SECOND)) {
      file.save(TEA);
      file.save(TEA);
    }
    assertThat(Files.readString(folder.resolve("notes.json.v1"))).isEqualTo(FIRST.write(MILK));

    // As after going back to the older program, and then forward again.
    Files.writeString(path, FIRST.write(TEA));
    save(SECOND, TEA);
    assertThat(Files.readString(folder.resolve("notes.json.v1"))).isEqualTo(FIRST.write(TEA));
    assertThat(Files.readString(folder.resolve("notes.json.v1.1"))).isEqualTo(FIRST.write(MILK));
    assertThat(names()).hasSize(4);
  }

  @Test
  void permissionsStayAndPassToTheCopy() throws IOException {
    assumePosix();
    save(FIRST, MILK);
    var permissions = PosixFilePermissions.fromString("r--rw----");
    Files.setPosixFilePermissions(path, permissions);
    save(SECOND, TEA);
    assertThat(Files.getPosixFilePermissions(path)).isEqualTo(permissions);
    assertThat(Files.getPosixFilePermissions(folder.resolve("notes.json.v1")))
        .isEqualTo(permissions);
  }

  @Test
  void linkStaysALinkAndSharesItsTargetsLock() throws IOException {
    assumePosix();
    Path target = folder.resolve("real/target.json");
    Files.createSymbolicLink(path, Path.of("real/target.json"));
    save(FIRST, MILK);
    try (var file = StateFile.open(path, FIRST)) {
      file.save(TEA);
      assertThat(assertThrows(IOException.class, () -> StateFile.open(target, FIRST)))
          .hasMessageThat()
          .contains("open already");
    }
    assertThat(Files.isSymbolicLink(path)).isTrue();
    assertThat(Files.readString(target)).isEqualTo(FIRST.write(TEA));
  }

  @Test
  void folderIsNoStateFile() {
    assertThat(assertThrows(IOException.class, () -> StateFile.open(folder, FIRST)))
        .hasMessageThat()
        .contains("not a file");
  }

  @Test
  void interruptedThreadStillOpensAndSaves() throws IOException {
    save(FIRST, MILK);
    Thread.currentThread().interrupt();
    try {
      save(SECOND, TEA);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(Files.readString(path)).isEqualTo(SECOND.write(TEA));
    assertThat(Files.readString(folder.resolve("notes.json.v1"))).isEqualTo(FIRST.write(MILK));
  }

  @Test
  void interruptsInTheMiddleOfSavesStopNone() throws Exception {
    try (var file = StateFile.open(path, FIRST)) {
      var saves =
          new FutureTask<Void>(
              () -> {
                for (int i = 0; i < 20; i++) {
                  file.save(i % 2 == 0 ? MILK : TEA);
                }
                return null;
              });
      Thread saver = new Thread(saves);
      saver.start();
      while (!saves.isDone()) {
        saver.interrupt();
      }
      saves.get();
    }
    assertThat(saved()).hasValue(TEA);
  }

  @Test
  void accessControlListStays() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/setfacl")), "needs setfacl");
    save(FIRST, MILK);
    String refusal =
        Fixtures.outputOf(List.of("setfacl", "-m", "g::-,o::-,u:12345:rw", path.toString()));
    assumeTrue(refusal.isEmpty(), refusal);
    save(SECOND, TEA);
    for (String name : List.of("notes.json", "notes.json.v1")) {
      assertThat(Fixtures.outputOf(List.of("getfacl", "-cpn", folder.resolve(name).toString())))
          .isEqualTo("user::rw-\nuser:12345:rw-\ngroup::---\nmask::rw-\nother::---");
    }
  }

  @Test
  void pathOfAnotherFileSystemIsRefusedByName() throws IOException {
    try (var zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true))) {
      Path inside = zip.getPath("notes.json");
      for (Executable open :
          List.<Executable>of(
              () -> StateFile.open(inside, FIRST),
              () -> ActionLog.open(inside, Fixtures.jsonOf(Notes.class)))) {
        assertThat(assertThrows(IOException.class, open))
            .hasMessageThat()
            .containsMatch("notes.json.*default file system");
      }
    }
  }

  @Test
  void closedFileNeitherSavesNorFreesTheNextWritersLock() throws IOException {
    var closed = StateFile.open(path, FIRST);
    closed.close();
    try (var next = StateFile.open(path, FIRST)) {
      next.save(MILK);
      closed.close();
      assertThrows(IOException.class, () -> closed.save(TEA));
      assertThrows(IOException.class, this::saved);
    }
    assertThat(saved()).hasValue(MILK);
  }
}
