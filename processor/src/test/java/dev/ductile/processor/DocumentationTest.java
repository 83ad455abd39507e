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

  private SourceSet counter() {
    return SourceSet.parse("--- Counter.java\nimport dev.ductile.*;\n" + java.get(0));
  }

  @Test
  void readmeShowsTheReducerThatIsGenerated() throws IOException {
    assertThat(Javac.generated(Javac.compile(counter()), "CounterReducer"))
        .contains(java.get(1).indent(2));
  }

  @Test
  void readmeShowsTheErrorForAForgottenAction() {
    Compilation compilation =
        Javac.compile(
            counter()
                .edit(
                    "Counter.java",
                    "@Action record Add",
                    "@Action record Reset() {} @Action record Add"));
    String message = compilation.errors().get(0).getMessage(Locale.ROOT);
    // javac indents the lines after the first by two more.
    assertThat("error: " + message.replace("\n  ", "\n") + "\n")
        .isEqualTo(Markdown.blocks("README.md", "text").get(0));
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
        counter()
            .plus(
                SourceSet.parse(
                    """
        --- Main.java
        public class Main {
          public static void main(String[] args) {
            var printed = new java.util.ArrayList<Object>();
            %s
            support.Check.equal(java.util.List.of(%s).toString(), printed.toString());
          }
        }
        """
                        .formatted(
                            java.get(2).replace("System.out.println", "printed.add"), comments))));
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
