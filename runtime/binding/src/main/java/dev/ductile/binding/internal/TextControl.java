package dev.ductile.binding.internal;

/** A text field. */
public interface TextControl {
  /** Whether no other binding has taken the field. */
  boolean isBound();

  /** Returns its text, without what an input method is still composing. */
  Text read();

  boolean isComposing();

  /** Returns a text as the field would hold it, such as without line breaks. */
  String accepted(String text);

  /** Changes the text as a key would. */
  void write(Edit edit);

  /** Shows a text that was not typed here. */
  void reset(String text);

  void select(int anchor, int caret);

  void release();
}
