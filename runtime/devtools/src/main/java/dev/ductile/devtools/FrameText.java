package dev.ductile.devtools;

/**
 * Joins the parts of one received frame, without the text of a command's {@code state}. A page that
 * saw an action before the history sends all that it has with each Skip, and the bridge needs none.
 */
final class FrameText {
  /** Room for the largest action. A longer frame is cut off, and so reported as malformed. */
  private static final int MAX_CHARACTERS = 16 * 1024 * 1024;

  private static final String UNWANTED = "\"state\":";

  /** A command is the {@code data} in the {@code data} of a frame. */
  private static final int COMMAND_DEPTH = 3;

  private final StringBuilder kept = new StringBuilder();
  private int depth;
  private boolean inString;
  private boolean escaped;
  private boolean dropping;

  void append(CharSequence part) {
    for (int i = 0; i < part.length() && kept.length() < MAX_CHARACTERS; i++) {
      char next = part.charAt(i);
      if (inString) {
        appendInString(next);
      } else {
        appendOutsideString(next);
      }
    }
  }

  private void appendInString(char next) {
    inString = escaped || next != '"';
    escaped = !escaped && next == '\\';
    if (!dropping || !inString) {
      kept.append(next);
    }
  }

  private void appendOutsideString(char next) {
    switch (next) {
      case '{', '[' -> depth++;
      case '}', ']' -> depth--;
      case '"' -> {
        inString = true;
        dropping =
            depth == COMMAND_DEPTH
                && kept.indexOf(UNWANTED, kept.length() - UNWANTED.length()) >= 0;
      }
      default -> {}
    }
    kept.append(next);
  }

  @Override
  public String toString() {
    return kept.toString();
  }
}
