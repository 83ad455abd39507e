package dev.ductile.javafx;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Ui.class)
class TextTest {
  private final List<String> actions = new ArrayList<>();

  /** Upper case, without dashes, and with an exclamation mark as an error. */
  private final Store<String, String> store =
      Store.create(
          (before, text) -> {
            actions.add(text);
            if (text.contains("!")) {
              throw new IllegalArgumentException(text);
            }
            return text.contains("#") ? before : text.replace("-", "").toUpperCase(Locale.ROOT);
          },
          "ABC");

  private FxBindings<String, String> bind;

  private <F extends TextInputControl> F bound(F field) {
    bind = FxBindings.of(store);
    bind.text(field, text -> text, text -> text);
    return field;
  }

  /** Returns the text with a bar for the caret. */
  private static String seen(TextInputControl field) {
    return new StringBuilder(field.getText()).insert(field.getCaretPosition(), '|').toString();
  }

  @Test
  void caretStaysWhereTheUserTypes() {
    var field = bound(new TextField());
    field.positionCaret(1);
    for (String key : List.of("x", "-", "y-z")) {
      field.replaceSelection(key);
    }
    assertThat(seen(field)).isEqualTo("AXYZ|BC");
    assertThat(actions).containsExactly("AxBC", "AX-BC", "AXy-zBC").inOrder();
  }

  @ParameterizedTest
  @ValueSource(strings = {"#", "!"})
  void refusedEditLeavesTheSelection(String key) {
    var field = bound(new TextField());
    field.selectRange(1, 2);
    field.replaceSelection(key);
    assertThat(seen(field)).isEqualTo("AB|C");
    assertThat(field.getSelectedText()).isEqualTo("B");
    assertThat(Ui.UNCAUGHT.poll() != null).isEqualTo(key.equals("!"));
  }

  @Test
  void keyIsAppliedToAStateThatIsNotShownYet() {
    var field = bound(new TextField());
    field.positionCaret(2);
    Ui.elsewhere(() -> store.dispatch("12ABC"));
    field.replaceSelection("x");
    assertThat(seen(field)).isEqualTo("12ABX|C");
    assertThat(actions).containsExactly("12ABC", "12ABxC");
  }

  @Test
  void keyUpdatesEveryViewBeforeItReturns() {
    var other = bound(new TextField());
    bound(new TextField()).replaceSelection("d");
    assertThat(other.getText()).isEqualTo("ABCD");
  }

  @Test
  void actionGetsPastedLinesAsTheFieldHoldsThem() {
    var unbound = new TextField();
    unbound.replaceSelection("a\nb\tc");
    bound(new TextField()).replaceSelection("a\nb\tc");
    assertThat(actions).containsExactly("ABC" + unbound.getText());
  }

  @Test
  void closedFieldIsFreeAndCanBeBoundAgain() {
    var field = bound(new TextField());
    bind.close();
    field.replaceSelection("d");
    assertThat(field.getText()).isEqualTo("ABCd");
    assertThat(actions).isEmpty();
    assertThat(bound(field).getText()).isEqualTo("ABC");
  }

  @Test
  void fieldsOwnUndoAndRedoAreActions() {
    var field = bound(new TextField());
    field.replaceSelection("d");
    field.undo();
    Ui.settle();
    field.redo();
    field.replaceSelection("e");
    assertThat(actions).containsExactly("ABCd", "ABC", "ABCD", "ABCDe").inOrder();
  }

  @Test
  void undoCannotBringBackAnotherRecordsText() {
    var field = bound(new TextArea());
    field.replaceSelection("\nd");
    bind.dispatch("other");
    assertThat(field.isUndoable()).isFalse();
  }

  private static void compose(TextField field, String committed, String composed) {
    List<InputMethodTextRun> runs =
        composed.isEmpty()
            ? List.of()
            : List.of(new InputMethodTextRun(composed, InputMethodHighlight.UNSELECTED_RAW));
    field.fireEvent(
        new InputMethodEvent(
            InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, runs, committed, composed.length()));
  }

  @Test
  void inputMethodsTextCountsOnceItIsCommitted() {
    var field = Ui.shown(bound(new TextField()));
    field.positionCaret(1);
    compose(field, "", "k");
    store.dispatch("0ABC");
    Ui.settle();
    compose(field, "", "ka");
    assertThat(field.getText()).isEqualTo("AkaBC");

    compose(field, "é", "z");
    compose(field, "ü", "");
    assertThat(seen(field)).isEqualTo("0AÉÜ|BC");
    assertThat(actions).containsExactly("0ABC", "0AéBC", "0AÉüBC").inOrder();
  }

  @Test
  void realKeysTypeAndDelete() {
    var field = Ui.shown(bound(new TextField()));
    field.positionCaret(1);
    field.fireEvent(
        new KeyEvent(KeyEvent.KEY_TYPED, "x", "", KeyCode.UNDEFINED, false, false, false, false));
    field.fireEvent(
        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.DELETE, false, false, false, false));
    assertThat(seen(field)).isEqualTo("AX|C");
  }

  @Test
  void nullIsEmptyAndARefusedOneLeavesTheText() {
    var field = new TextField();
    FxBindings.of(store).text(field, text -> text, text -> text.isEmpty() ? "#" : text);
    field.setText(null);
    Ui.settle();
    assertThat(field.getText()).isEqualTo("ABC");
  }
}
