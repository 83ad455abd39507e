package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.ductile.processor.messages.Diagnostic;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the README's code and output, and the list of diagnostics, true. */
class DocumentationTest {
  private final List<String> java = Markdown.blocks("README.md", "java");

  private SourceSet types(int block) {
    StringBuilder files = new StringBuilder();
    for (String type : java.get(block).split("\n\n(?=@|public)", -1)) {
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
    assertThat(Javac.generated(Javac.compile(types(0)), "CounterReducer"))
        .contains(java.get(2).indent(2));
  }

  @Test
  void readmeShowsTheErrorForAForgottenAction() {
    Compilation compilation =
        Javac.compile(
            types(0)
                .edit(
                    "CounterAction.java",
                    "record Reset(",
                    "record Halve() implements CounterAction {} record Reset("));
    String message = compilation.errors().get(0).getMessage(Locale.ROOT);
    // javac indents the lines after the first by two more.
    assertThat("error: " + message.replace("\n  ", "\n") + "\n")
        .isEqualTo(Markdown.blocks("README.md", "text").get(0));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void readmesProgramPrintsWhatItsCommentSays(int block) throws Exception {
    String use = java.get(block + 1);
    String main =
        """
        --- Main.java
        public class Main {
          public static void main(String[] args) {
            var printed = new java.util.ArrayList<Object>();
            %s
            support.Check.equal("[%s]", printed.toString());
          }
        }
        """
            .formatted(
                use.replace("System.out.println", "printed.add"),
                use.substring(use.indexOf("//") + 2).strip());
    Javac.run(types(block).plus(SourceSet.parse(main)));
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
