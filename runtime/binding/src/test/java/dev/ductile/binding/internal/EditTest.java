package dev.ductile.binding.internal;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditTest {
  /** A bar is the caret. */
  private static Text text(String marked) {
    int caret = marked.indexOf('|');
    return new Text(marked.replace("|", ""), caret, caret);
  }

  @ParameterizedTest
  @CsvSource({
    "ab|c, xyabc, xyab|c",
    "ab|c, abd, ab|d",
    "ab|, abcd, abcd|",
    "abc|d, x, x|",
    "a|b, 😀, 😀|"
  })
  void caretStaysBeforeWhatFollowsItOrKeepsItsIndex(String before, String next, String after) {
    assertThat(text(before).movedTo(next)).isEqualTo(text(after));
  }

  @ParameterizedTest
  @CsvSource({
    "a|c, 1, 1, b, xxac, xxab|c",
    "a|, 0, 1, '', ab, a|",
    "ab|, 1, 2, '', ab😀, ab|",
    "a😀|, 1, 3, '', abc, ab|",
    "a|bc, 1, 2, '', xabc, xa|c",
    "ab|c, 0, 3, new, abcd, new|",
    "a|, 0, 1, '', '', |"
  })
  void keyDoesTheSameToATextThatChangedUnderIt(
      String before, int start, int end, String typed, String latest, String after) {
    Edit edit = new Edit(start, end, typed).repeatedIn(text(before), text(before).movedTo(latest));

    assertThat(edit.applyTo(latest)).isEqualTo(text(after));
  }

  @ParameterizedTest
  @CsvSource({
    "abc, aXc, 1, 2, X",
    "aa, aaa, 2, 2, a",
    "😀, 😁, 0, 2, 😁",
    "a\uD83D\uDE00, b\uD83E\uDE00, 0, 3, b\uD83E\uDE00"
  })
  void smallestEditSplitsNoLetter(String before, String after, int start, int end, String text) {
    assertThat(Edit.between(before, after)).isEqualTo(new Edit(start, end, text));
  }
}
