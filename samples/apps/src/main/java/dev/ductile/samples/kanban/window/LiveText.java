package dev.ductile.samples.kanban.window;

import java.util.function.Consumer;
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DocumentFilter;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Reports each key in a text input as one edit, and follows the state without echoing it. */
final class LiveText extends DocumentFilter {
  private final JTextComponent input;
  private final Consumer<String> onEdit;
  private boolean busy;

  private LiveText(JTextComponent input, Consumer<String> onEdit) {
    this.input = input;
    this.onEdit = onEdit;
  }

  static LiveText of(JTextComponent input, Consumer<String> onEdit) {
    LiveText live = new LiveText(input, onEdit);
    ((AbstractDocument) input.getDocument()).setDocumentFilter(live);
    return live;
  }

  void show(String text) {
    if (!busy && !text.equals(input.getText())) {
      alone(() -> input.setText(text));
    }
  }

  @Override
  public void replace(
      FilterBypass document, int at, int length, String text, @Nullable AttributeSet style)
      throws BadLocationException {
    document.replace(at, length, text, style);
    if (!busy) {
      alone(() -> onEdit.accept(input.getText()));
    }
  }

  @Override
  public void insertString(FilterBypass document, int at, String text, AttributeSet style)
      throws BadLocationException {
    replace(document, at, 0, text, style);
  }

  @Override
  public void remove(FilterBypass document, int at, int length) throws BadLocationException {
    replace(document, at, length, "", null);
  }

  private void alone(Runnable work) {
    busy = true;
    try {
      work.run();
    } finally {
      busy = false;
    }
  }
}
