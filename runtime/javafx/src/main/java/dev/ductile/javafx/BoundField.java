package dev.ductile.javafx;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ductile.binding.internal.Edit;
import dev.ductile.binding.internal.Text;
import dev.ductile.binding.internal.TextBinding;
import dev.ductile.binding.internal.TextControl;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ChangeListener;
import javafx.event.Event;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodTextRun;
import org.jspecify.annotations.Nullable;

/** A JavaFX text control, whose edits go to a binding first. */
final class BoundField implements TextControl, UnaryOperator<TextFormatter.@Nullable Change> {
  private static final Pattern NOT_IN_A_LINE = Pattern.compile("\\p{Cntrl}");
  private static final Pattern NOT_IN_AN_AREA = Pattern.compile("[\\p{Cntrl}&&[^\\t\\n]]");

  private final TextInputControl field;
  private final InvalidationListener onText = text -> textChanged();
  private final ChangeListener<Boolean> onFocus = (focus, before, now) -> endComposing();
  private @Nullable TextBinding<?, ?> binding;
  private Runnable stopWatchingEvents = () -> {};

  /** An input method edits the field in several steps, and expects each to be left as it is. */
  private boolean isInInputMethod;

  /** What it is composing. That is in the field, but not yet the user's text. */
  private int composedStart;

  private int composedLength;

  BoundField(TextInputControl field) {
    if (field.textProperty().isBound()) {
      throw new IllegalArgumentException(
          "The field's text is bound to another value. Unbind it first.");
    }
    this.field = field;
  }

  void attach(TextBinding<?, ?> binding) {
    this.binding = binding;
    field.setTextFormatter(new TextFormatter<Object>(this));
    field.textProperty().addListener(onText);
    field.focusedProperty().addListener(onFocus);
    stopWatchingEvents = EventSpan.install(field, this::handle);
  }

  @Override
  public void release() {
    if (this.equals(filter())) {
      field.setTextFormatter(null);
    }
    field.textProperty().removeListener(onText);
    field.focusedProperty().removeListener(onFocus);
    stopWatchingEvents.run();
  }

  private TextBinding<?, ?> binding() {
    return requireNonNull(binding);
  }

  private @Nullable Object filter() {
    return field.getTextFormatter() == null ? null : field.getTextFormatter().getFilter();
  }

  @Override
  public boolean isBound() {
    return !(filter() instanceof BoundField other) || other.equals(this);
  }

  @Override
  public TextFormatter.@Nullable Change apply(TextFormatter.@Nullable Change change) {
    if (change == null || binding().isWriting()) {
      return change;
    } else if (isInInputMethod) {
      composedStart = change.isContentChange() ? change.getRangeStart() : composedStart;
      return change;
    } else if (!change.isContentChange()) {
      return change;
    }
    endComposing();
    binding().edit(change.getRangeStart(), change.getRangeEnd(), change.getText());
    return null;
  }

  private void textChanged() {
    if (!isInInputMethod) {
      composedLength = 0;
      binding().changedItself();
    }
  }

  private void endComposing() {
    if (composedLength > 0) {
      textChanged();
    }
  }

  private void handle(Event event, Runnable handling) {
    if (event instanceof InputMethodEvent input) {
      compose(input, handling);
    } else {
      handling.run();
    }
    if (binding().hasUnreportedEdit()) {
      binding().settle();
    }
  }

  private void compose(InputMethodEvent event, Runnable handling) {
    binding().settle();
    isInInputMethod = true;
    try {
      handling.run();
    } finally {
      isInInputMethod = false;
    }
    String composed =
        event.getComposed().stream().map(InputMethodTextRun::getText).collect(joining());
    // A field that is not editable has ignored it.
    composedLength =
        field.isEditable() && whole().startsWith(composed, composedStart) ? composed.length() : 0;
    binding().changedItself();
  }

  @Override
  public boolean isComposing() {
    return isInInputMethod || composedLength > 0;
  }

  /** Not {@code getText()}, which is null after a refused {@code setText(null)}. */
  private String whole() {
    return field.getText(0, field.getLength());
  }

  @Override
  public Text read() {
    String text = whole();
    if (composedLength > 0) {
      text = text.substring(0, composedStart) + text.substring(composedStart + composedLength);
    }
    return new Text(
        text,
        Math.min(field.getAnchor(), text.length()),
        Math.min(field.getCaretPosition(), text.length()));
  }

  @Override
  public String accepted(String text) {
    return (field instanceof TextField ? NOT_IN_A_LINE : NOT_IN_AN_AREA)
        .matcher(text)
        .replaceAll("");
  }

  @Override
  public void write(Edit edit) {
    field.replaceText(edit.start(), edit.end(), edit.text());
  }

  /** It also ends the field's own undo, which would bring another record's text into this one. */
  @Override
  public void reset(String text) {
    double scrolled = field instanceof TextArea area ? area.getScrollTop() : 0;
    field.setText(text);
    if (field instanceof TextArea area) {
      area.setScrollTop(scrolled);
    }
  }

  @Override
  public void select(int anchor, int caret) {
    field.selectRange(anchor, caret);
  }
}
