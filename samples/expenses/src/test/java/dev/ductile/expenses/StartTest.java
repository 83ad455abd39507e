package dev.ductile.expenses;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.expenses.state.Book;
import dev.ductile.expenses.state.Books;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "--rows, needs a value",
    "--rows many, not many",
    "--rows=1000001, up to 1000000",
    "--file --rows 1, needs a value",
    "book.json, no option book.json"
  })
  void badOptionIsNamed(String words, String message) {
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> Options.parse(List.of(words.split(" ")))))
        .hasMessageThat()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      "id":1      > "id":2          > must have that id
      "category": > "category":9    > which does not exist
      "8":        > "2":            > Two categories have the id 2.
      "payee":    > "who":          > who
      """)
  void damagedBookIsExplainedAndLeftAlone(String good, String bad, String message)
      throws IOException {
    Path path = folder.resolve("book.json");
    Book book = Books.withRows(1, LocalDate.of(2026, 3, 31));
    BookFile.open(path, () -> book).file().close();
    String damaged = Files.readString(path).replace(good, bad);
    Files.writeString(path, damaged);

    assertThat(assertThrows(RuntimeException.class, () -> BookFile.open(path, () -> book)))
        .hasMessageThat()
        .contains(message);
    assertThat(Files.readString(path)).isEqualTo(damaged);
  }
}
