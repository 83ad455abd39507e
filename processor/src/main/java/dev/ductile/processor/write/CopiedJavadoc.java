package dev.ductile.processor.write;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;

/** A record's Javadoc, made safe to stand on a method in another file. */
record CopiedJavadoc(String description, List<String> tags) {
  static CopiedJavadoc of(String comment) {
    if (comment.isBlank()) {
      return new CopiedJavadoc("", List.of());
    }
    List<StringBuilder> blocks = new ArrayList<>(List.of(new StringBuilder()));
    int openBraces = 0;
    for (String line : asText(comment).lines().toList()) {
      // An annotation inside a {@code} sample starts no tag.
      if (openBraces <= 0 && line.stripLeading().startsWith("@")) {
        blocks.add(new StringBuilder());
      }
      openBraces += line.replace("}", "").length() - line.replace("{", "").length();
      blocks
          .get(blocks.size() - 1)
          .append(line.startsWith(" ") ? line.substring(1).stripTrailing() : line.stripTrailing())
          .append('\n');
    }
    List<String> tags = new ArrayList<>();
    for (StringBuilder block : blocks.subList(1, blocks.size())) {
      String tag = block.toString().strip();
      // The others name types by the record's imports, or are not allowed on a method.
      if (tag.startsWith("@param") || tag.startsWith("@deprecated") || tag.startsWith("@since")) {
        tags.add(tag);
      }
    }
    return new CopiedJavadoc(blocks.get(0).toString().strip(), tags);
  }

  /** Nothing may end the comment or start a Unicode escape, and links would lack their imports. */
  private static String asText(String comment) {
    return comment
        .replace("*/", "*&#47;")
        .replace("\\u", "&#92;u")
        .replaceAll("\\{@link(?:plain)?\\s+#?([^\\s(}]+(?:\\([^)]*\\))?)\\s*}", "{@code $1}")
        .replaceAll("\\{@link(?:plain)?\\s+[^\\s(}]+(?:\\([^)]*\\))?\\s+([^}]*)}", "$1")
        .replaceAll("\\{@value\\s+#?", "{@code ");
  }

  /** Returns the whole comment, with {@code summary} standing in for a missing description. */
  CodeBlock with(CodeBlock summary, boolean keepTypeParameters) {
    CodeBlock.Builder javadoc = CodeBlock.builder();
    if (description.isEmpty()) {
      javadoc.add("$L\n", summary);
    } else {
      javadoc.add("$L\n\n<p>$L\n", description, summary);
    }
    String gap = "\n";
    for (String tag : tags) {
      if (keepTypeParameters || !tag.matches("(?s)@param\\s+<.*")) {
        javadoc.add("$L$L\n", gap, tag);
        gap = "";
      }
    }
    return javadoc.build();
  }
}
