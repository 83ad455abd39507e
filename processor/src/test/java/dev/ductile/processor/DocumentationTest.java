package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compilation;
import dev.ductile.processor.messages.Diagnostic;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the README's code and output, and the list of diagnostics, true. */
class DocumentationTest {
  private final List<String> java = Markdown.blocks("README.md", "java");

  private SourceSet board() {
    StringBuilder files = new StringBuilder();
    for (String type : java.get(0).split("\n\n(?=@)", -1)) {
      String name =
          Pattern.compile("(?:record|interface) (\\w+)")
              .matcher(type)
              .results()
              .findFirst()
              .orElseThrow()
              .group(1);
      files.append(
          "--- "
              + name
              + ".java\nimport dev.ductile.*; import dev.ductile.draft.Draftable; import java.util.*;\n"
              + type
              + "\n");
    }
    return SourceSet.parse(files.toString());
  }

  @Test
  void readmeShowsTheReducerThatIsGenerated() throws IOException {
    assertThat(Javac.generated(Javac.compile(board()), "BoardReducer"))
        .contains(java.get(3).indent(2));
  }

  @Test
  void readmeShowsTheErrorForAForgottenAction() {
    Compilation compilation =
        Javac.compile(
            board()
                .edit(
                    "BoardAction.java",
                    "record Tag(",
                    "record Clear() implements BoardAction {} record Tag("));
    String message = compilation.errors().get(0).getMessage(Locale.ROOT);
    // javac indents the lines after the first by two more.
    assertThat("error: " + message.replace("\n  ", "\n") + "\n")
        .isEqualTo(Markdown.blocks("README.md", "text").get(1));
  }

  @Test
  void readmesProgramPrintsWhatItsCommentsSay() throws Exception {
    String comments =
        Pattern.compile("// (.*)")
            .matcher(java.get(2))
            .results()
            .map(match -> '"' + match.group(1) + '"')
            .collect(joining(", "));
    Javac.run(
        board()
            .plus(
                SourceSet.parse(
                    """
        --- Main.java
        import java.util.*;
        public class Main {
          static Board byHand(Board board, BoardAction.Tag tag) {
            %s
          }
          public static void main(String[] args) {
            var printed = new java.util.ArrayList<Object>();
            %s
            support.Check.equal(java.util.List.of(%s).toString(), printed.toString());
            var tag = BoardActions.tag("1", "green");
            support.Check.equal(byHand(store.getState(), tag), BoardReducer.INSTANCE.reduce(store.getState(), tag));
          }
        }
        """
                        .formatted(
                            java.get(1),
                            java.get(2).replace("System.out.println", "printed.add"),
                            comments))));
  }

  @Test
  void everyDiagnosticHasItsSection() {
    List<String> headings =
        Folders.read(Markdown.PROJECT.resolve("docs/diagnostics.md"))
            .lines()
            .filter(line -> line.startsWith("## "))
            .toList();
    assertThat(headings)
        .isEqualTo(Stream.of(Diagnostic.Tag.values()).map(tag -> "## " + tag).toList());
  }
}
