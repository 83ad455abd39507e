package dev.ductile.processor.write;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;

/**
 * A user's Javadoc, made safe to stand in another file.
 *
 * @param source what a parameter without a tag is said to be as in
 */
record CopiedJavadoc(String description, List<String> tags, boolean isMarkdown, String source) {
  /** From a record, for its creators. */
  static CopiedJavadoc forMethod(String comment, boolean isMarkdown) {
    return of(JavadocText.lowerHeadings(comment), isMarkdown, "the record");
  }

  /** From an {@code @Action} method, for its record. */
  static CopiedJavadoc forRecord(String comment, boolean isMarkdown) {
    return of(comment, isMarkdown, "the method");
  }

  private static CopiedJavadoc of(String comment, boolean isMarkdown, String source) {
    if (comment.isBlank()) {
      return new CopiedJavadoc("", List.of(), false, source);
    }
    String text = isMarkdown ? JavadocText.ofMarkdown(comment) : JavadocText.ofHtml(comment);
    List<StringBuilder> blocks = new ArrayList<>(List.of(new StringBuilder()));
    int openBraces = 0;
    boolean fenced = false;
    for (String line : text.lines().toList()) {
      String start = line.stripLeading();
      // An annotation inside a code sample starts no tag.
      boolean isSample = isMarkdown && (fenced || line.startsWith("    "));
      if (openBraces <= 0 && !isSample && start.startsWith("@")) {
        blocks.add(new StringBuilder());
      }
      fenced ^= start.startsWith("```") || start.startsWith("~~~");
      openBraces += line.replace("}", "").length() - line.replace("{", "").length();
      blocks
          .get(blocks.size() - 1)
          .append((!isMarkdown && line.startsWith(" ") ? line.substring(1) : line).stripTrailing())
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
    return new CopiedJavadoc(blocks.get(0).toString().strip(), tags, isMarkdown, source);
  }

  /**
   * Returns the whole comment, with {@code summary} standing in for a missing description.
   *
   * @param parameters the method's, those for types in angle brackets. Each gets a tag
   * @param returned what it returns, or empty
   */
  CodeBlock with(CodeBlock summary, List<String> parameters, String returned) {
    CodeBlock.Builder javadoc = CodeBlock.builder().add(isMarkdown ? Layout.MARKDOWN + "\n" : "");
    if (description.isEmpty()) {
      javadoc.add("$L\n", summary);
    } else if (summary.isEmpty()) {
      javadoc.add("$L\n", description);
    } else {
      javadoc.add("$L\n\n$L$L\n", description, isMarkdown ? "" : "<p>", summary);
    }
    List<String> all = new ArrayList<>();
    for (String parameter : parameters) {
      all.add(tagOf(parameter));
    }
    if (!returned.isEmpty()) {
      all.add("@return " + returned);
    }
    tags.stream().filter(tag -> !tag.startsWith("@param")).forEach(all::add);
    return javadoc.add("$L", all.isEmpty() ? "" : "\n" + String.join("\n", all) + "\n").build();
  }

  private String tagOf(String parameter) {
    for (String tag : tags) {
      String[] words = tag.split("\\s+", 3);
      if (words.length == 3 && words[0].equals("@param") && words[1].equals(parameter)) {
        return tag;
      }
    }
    return "@param " + parameter + " as in " + source;
  }
}
