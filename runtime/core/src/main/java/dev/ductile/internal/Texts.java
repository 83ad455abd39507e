package dev.ductile.internal;

/** Values as they appear in messages. A state can be larger than any log or test report. */
public final class Texts {
  private Texts() {}

  /** Returns the start of a text that is longer than {@code limit}, and says how much is left. */
  public static String cut(String text, int limit) {
    if (text.length() <= limit) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(limit - 1)) ? limit - 1 : limit;
    return text.substring(0, end) + "... (" + (text.length() - end) + " more characters)";
  }
}
