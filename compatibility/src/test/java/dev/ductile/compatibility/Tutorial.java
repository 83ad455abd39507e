package dev.ductile.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Follows docs/tutorial.md as a reader does: a block goes into the file that was last named. */
final class Tutorial {
  private static final Pattern INSTRUCTION =
      Pattern.compile("(?ms)^## (\\d)|(Delete )?`(\\w+\\.java)`|^```(\\w+)\n(.*?)^```$");

  /** The files by name. */
  final Map<String, String> files = new TreeMap<>();

  /** What the step says that the program prints or saves. */
  final List<String> results = new ArrayList<>();

  Tutorial(int lastStep) throws IOException {
    String file = "";
    String page = Files.readString(Path.of("../docs/tutorial.md"));
    for (MatchResult next : INSTRUCTION.matcher(page).results().toList()) {
      if (next.group(1) != null) {
        if (Integer.parseInt(next.group(1)) > lastStep) {
          return;
        }
        results.clear();
      } else if (next.group(2) != null) {
        assertThat(files.remove(next.group(3))).isNotNull();
      } else if (next.group(3) != null) {
        file = next.group(3);
      } else {
        switch (next.group(4)) {
          case "java" -> files.put(file, next.group(5));
          case "diff" -> patch(file, next.group(5));
          default -> results.add(next.group(5));
        }
      }
    }
  }

  private void patch(String file, String diff) {
    assertThat(files.get(file)).contains(without("+", diff));
    files.put(file, files.get(file).replace(without("+", diff), without("-", diff)));
  }

  private static String without(String sign, String diff) {
    return diff.lines()
        .filter(line -> !line.startsWith(sign))
        .map(line -> line.substring(1) + "\n")
        .collect(joining());
  }
}
