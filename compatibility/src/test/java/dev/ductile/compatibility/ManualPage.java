package dev.ductile.compatibility;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The Java examples of one page, as sources in a package of their own. Each type that an example
 * declares at its margin becomes a file. What remains of the n-th example goes where the page's
 * context file says {@code {{n}}}; that file's own types are split up in the same way.
 */
record ManualPage(Path file) {
  private static final Path CONTEXTS = Path.of("src/test/resources/manual");
  private static final Pattern EXAMPLE = Pattern.compile("(?ms)^```java\n(.*?)^```$");
  private static final Pattern TYPE =
      Pattern.compile(
          "(?m)^(?:@\\w+(?:\\(.*\\))?\\s+)*(?:(?:public|final|sealed) )*(?:record|interface|class) (\\w+)(?:.*}$|[^{]*\\{}$|(?s:.*?)^})");

  static List<ManualPage> all() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      return Stream.concat(docs.sorted(), Stream.of(Path.of("../README.md")))
          .filter(file -> file.toString().endsWith(".md"))
          .map(ManualPage::new)
          .toList();
    }
  }

  String name() {
    return file.getFileName().toString().replace(".md", "");
  }

  String text() throws IOException {
    return Files.readString(file);
  }

  /** Returns each file's text by its type's name. */
  Map<String, String> sources() throws IOException {
    Path contextFile = CONTEXTS.resolve(name() + ".txt");
    String context = Files.exists(contextFile) ? Files.readString(contextFile) : "";
    Map<String, String> types = new TreeMap<>();
    Map<String, String> fragments = new TreeMap<>();
    int number = 0;
    for (MatchResult example : EXAMPLE.matcher(text()).results().toList()) {
      String place = "{{" + ++number + "}}";
      String rest = takeTypes(example.group(1), types);
      assertWithMessage("%s has a place %s for:\n%s", contextFile, place, rest)
          .that(context.contains(place))
          .isEqualTo(!rest.isBlank());
      fragments.put(place, rest);
    }
    String imports = Files.readString(CONTEXTS.resolve("imports.txt")) + takeTypes(context, types);
    types.replaceAll(
        (name, source) -> {
          for (var fragment : fragments.entrySet()) {
            source = source.replace(fragment.getKey(), fragment.getValue());
          }
          return "package manual." + name() + ";\n" + imports + source;
        });
    return types;
  }

  private static String takeTypes(String code, Map<String, String> types) {
    return TYPE.matcher(code)
        .replaceAll(
            type -> {
              assertWithMessage("an earlier %s", type.group(1))
                  .that(types.put(type.group(1), type.group()))
                  .isNull();
              return "";
            });
  }
}
