package dev.ductile.binding.internal;

/** A field's text and selection. */
public record Text(String value, int anchor, int caret) {
  /**
   * Returns the next text. An end of the selection stays before what followed it if that is
   * unchanged, and else keeps its index.
   */
  Text movedTo(String next) {
    return new Text(next, follow(anchor, next), follow(caret, next));
  }

  private int follow(int index, String next) {
    int rest = value.length() - index;
    int moved =
        next.regionMatches(next.length() - rest, value, index, rest)
            ? next.length() - rest
            : Math.min(index, next.length());
    return splitsAPair(next, moved) ? moved + 1 : moved;
  }

  static boolean splitsAPair(String text, int index) {
    return index > 0
        && index < text.length()
        && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
  }
}
