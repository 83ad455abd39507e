package dev.ductile.binding.internal;

/** The replacement of a range of a text. */
public record Edit(int start, int end, String text) {
  /** Returns the smallest edit from one text to another. */
  public static Edit between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int head = 0;
    while (head < shorter && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    head -= Text.splitsAPair(before, head) || Text.splitsAPair(after, head) ? 1 : 0;
    int tail = 0;
    while (head + tail < shorter
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    tail -= tail > 0 && Text.splitsAPair(before, before.length() - tail) ? 1 : 0;
    return new Edit(head, before.length() - tail, after.substring(head, after.length() - tail));
  }

  Text applyTo(String before) {
    int caret = start + text.length();
    return new Text(before.substring(0, start) + text + before.substring(end), caret, caret);
  }

  /** Returns what the same key does to a text that has changed under it. */
  Edit repeatedIn(Text before, Text now) {
    if (before.value().equals(now.value())) {
      return this;
    }
    int letters = before.value().codePointCount(start, end);
    if (start == Math.min(before.anchor(), before.caret())
        && end == Math.max(before.anchor(), before.caret())) {
      return new Edit(
          Math.min(now.anchor(), now.caret()), Math.max(now.anchor(), now.caret()), text);
    } else if (start == 0 && end == before.value().length() && (letters > 1 || !text.isEmpty())) {
      return new Edit(0, now.value().length(), text);
    } else if (start == before.caret()) {
      return new Edit(now.caret(), step(now.value(), now.caret(), letters), text);
    }
    int movedEnd = new Text(before.value(), end, end).movedTo(now.value()).caret();
    return new Edit(step(now.value(), movedEnd, -letters), movedEnd, text);
  }

  private static int step(String text, int from, int letters) {
    return text.offsetByCodePoints(
        from,
        Math.max(
            -text.codePointCount(0, from),
            Math.min(letters, text.codePointCount(from, text.length()))));
  }
}
