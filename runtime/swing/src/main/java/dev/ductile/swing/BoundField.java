package dev.ductile.swing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ductile.binding.internal.Edit;
import dev.ductile.binding.internal.Text;
import dev.ductile.binding.internal.TextBinding;
import dev.ductile.binding.internal.TextControl;
import java.beans.PropertyChangeListener;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.Caret;
import javax.swing.text.DocumentFilter;
import javax.swing.text.JTextComponent;
import javax.swing.text.StyleConstants;
import org.jspecify.annotations.Nullable;

/** A Swing text component, whose edits go to a binding first. */
final class BoundField extends DocumentFilter implements TextControl, DocumentListener {
  private final JTextComponent field;
  private final PropertyChangeListener onNewDocument = event -> moveToNewDocument();
  private AbstractDocument document;
  private @Nullable DocumentFilter earlierFilter;
  private @Nullable TextBinding<?, ?> binding;

  /** Those of the edit that is being offered. */
  private @Nullable AttributeSet style;

  /** What an input method is composing. It is in the document, but not yet the user's text. */
  private int composedStart;

  private int composedLength;

  BoundField(JTextComponent field) {
    this.field = field;
    this.document = documentOf(field);
  }

  private static AbstractDocument documentOf(JTextComponent field) {
    if (field.getDocument() instanceof AbstractDocument document) {
      return document;
    }
    throw new IllegalArgumentException(
        "The field's document is no AbstractDocument, so it takes no filter.");
  }

  void attach(TextBinding<?, ?> binding) {
    this.binding = binding;
    earlierFilter =
        document.getDocumentFilter() instanceof BoundField other
            ? other.earlierFilter
            : document.getDocumentFilter();
    document.setDocumentFilter(this);
    document.addDocumentListener(this);
    field.addPropertyChangeListener("document", onNewDocument);
  }

  @Override
  public void release() {
    if (this.equals(document.getDocumentFilter())) {
      document.setDocumentFilter(earlierFilter);
    }
    document.removeDocumentListener(this);
    field.removePropertyChangeListener("document", onNewDocument);
  }

  private void moveToNewDocument() {
    release();
    document = documentOf(field);
    composedLength = 0;
    attach(binding());
    binding().replaced();
  }

  private TextBinding<?, ?> binding() {
    return requireNonNull(binding);
  }

  @Override
  public boolean isBound() {
    return !(document.getDocumentFilter() instanceof BoundField other) || other.equals(this);
  }

  @Override
  public void insertString(
      FilterBypass bypass, int at, String text, @Nullable AttributeSet attributes)
      throws BadLocationException {
    if (attributes != null && attributes.isDefined(StyleConstants.ComposedTextAttribute)) {
      composedStart = at;
      composedLength = text.length();
      bypass.insertString(at, text, attributes);
    } else {
      replace(bypass, at, 0, text, attributes);
    }
  }

  @Override
  public void remove(FilterBypass bypass, int at, int length) throws BadLocationException {
    replace(bypass, at, length, "", null);
  }

  @Override
  public void replace(
      FilterBypass bypass,
      int at,
      int length,
      @Nullable String text,
      @Nullable AttributeSet attributes)
      throws BadLocationException {
    if (at < 0 || length < 0 || at + length > document.getLength()) {
      throw new BadLocationException("Invalid edit", at + length);
    }
    if (binding().isWriting() || isComposing()) {
      // An input method removes its text before it commits any.
      composedLength = 0;
      bypass.replace(at, length, text, attributes);
    } else {
      style = attributes;
      binding().edit(at, at + length, requireNonNullElse(text, ""));
      style = null;
    }
  }

  @Override
  public void insertUpdate(DocumentEvent event) {
    removeUpdate(event);
  }

  @Override
  public void removeUpdate(DocumentEvent event) {
    if (!isComposing()) {
      binding().changedItself();
    }
  }

  @Override
  public void changedUpdate(DocumentEvent event) {}

  @Override
  public boolean isComposing() {
    return composedLength > 0;
  }

  @Override
  public Text read() {
    try {
      StringBuilder text = new StringBuilder(document.getText(0, document.getLength()));
      if (isComposing()) {
        text.delete(composedStart, composedStart + composedLength);
      }
      Caret caret = field.getCaret();
      return caret == null
          ? new Text(text.toString(), 0, 0)
          : new Text(
              text.toString(),
              Math.min(caret.getMark(), text.length()),
              Math.min(caret.getDot(), text.length()));
    } catch (BadLocationException e) {
      throw new IllegalStateException("The document changed while it was read.", e);
    }
  }

  @Override
  public String accepted(String text) {
    return Boolean.TRUE.equals(document.getProperty("filterNewlines"))
        ? text.replace('\n', ' ')
        : text;
  }

  @Override
  public void write(Edit edit) {
    try {
      document.replace(edit.start(), edit.end() - edit.start(), edit.text(), style);
    } catch (BadLocationException e) {
      throw new IllegalStateException("The document changed while it was edited.", e);
    }
  }

  @Override
  public void reset(String text) {
    write(Edit.between(read().value(), text));
  }

  @Override
  public void select(int anchor, int caret) {
    if (field.getCaret() != null) {
      field.getCaret().setDot(anchor);
      field.getCaret().moveDot(caret);
    }
  }
}
