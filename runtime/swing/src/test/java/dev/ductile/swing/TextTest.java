package dev.ductile.swing;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.Store;
import java.awt.event.InputMethodEvent;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import javax.swing.text.PlainDocument;
import javax.swing.undo.CompoundEdit;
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

  private SwingBindings<String, String> bind;

  private <F extends JTextComponent> F bound(F field) {
    bind = SwingBindings.of(store);
    bind.text(field, text -> text, text -> text);
    return field;
  }

  /** Returns the text with a bar for the caret. */
  private static String seen(JTextComponent field) {
    return new StringBuilder(field.getText()).insert(field.getCaretPosition(), '|').toString();
  }

  @Test
  void caretStaysWhereTheUserTypes() {
    var field = bound(new JTextField());
    field.setCaretPosition(1);
    for (String key : List.of("x", "-", "y-z")) {
      field.replaceSelection(key);
    }
    assertThat(seen(field)).isEqualTo("AXYZ|BC");
    assertThat(actions).containsExactly("AxBC", "AX-BC", "AXy-zBC").inOrder();
  }

  @ParameterizedTest
  @ValueSource(strings = {"#", "!"})
  void refusedEditLeavesTheSelection(String key) {
    var field = bound(new JTextField());
    field.select(1, 2);
    field.replaceSelection(key);
    assertThat(seen(field)).isEqualTo("AB|C");
    assertThat(field.getSelectedText()).isEqualTo("B");
    assertThat(Ui.UNCAUGHT.poll() != null).isEqualTo(key.equals("!"));
  }

  @Test
  void keyIsAppliedToAStateThatIsNotShownYet() {
    var field = bound(new JTextField());
    field.setCaretPosition(2);
    Ui.elsewhere(() -> store.dispatch("12ABC"));
    field.replaceSelection("x");
    assertThat(seen(field)).isEqualTo("12ABX|C");
    assertThat(actions).containsExactly("12ABC", "12ABxC");
  }

  @Test
  void keyUpdatesEveryViewBeforeItReturns() {
    var other = bound(new JTextField());
    bound(new JTextField()).replaceSelection("d");
    assertThat(other.getText()).isEqualTo("ABCD");
  }

  @Test
  void actionGetsPastedLinesAsTheFieldHoldsThem() {
    var unbound = new JTextField();
    unbound.replaceSelection("a\nb\tc");
    bound(new JTextField()).replaceSelection("a\nb\tc");
    assertThat(actions).containsExactly("ABC" + unbound.getText());
  }

  @Test
  void closedFieldIsFreeAndCanBeBoundAgain() {
    var field = bound(new JTextField());
    bind.close();
    field.replaceSelection("d");
    assertThat(field.getText()).isEqualTo("ABCd");
    assertThat(actions).isEmpty();
    assertThat(bound(field).getText()).isEqualTo("ABC");
  }

  @Test
  void fieldsOwnUndoIsOneAction() {
    var field = bound(new JTextField());
    CompoundEdit replacing = new CompoundEdit();
    field.getDocument().addUndoableEditListener(event -> replacing.addEdit(event.getEdit()));
    field.select(1, 2);
    field.replaceSelection("X");
    replacing.end();

    replacing.undo();
    Ui.settle();
    assertThat(actions).containsExactly("AXC", "ABC").inOrder();
  }

  private static void compose(JTextField field, String text, int committed) {
    field.dispatchEvent(
        new InputMethodEvent(
            field,
            InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
            new AttributedString(text).getIterator(),
            committed,
            null,
            null));
  }

  @Test
  void inputMethodsTextCountsOnceItIsCommitted() {
    var field = bound(new JTextField());
    field.setCaretPosition(1);
    compose(field, "k", 0);
    store.dispatch("0ABC");
    Ui.settle();
    compose(field, "ka", 0);
    assertThat(field.getText()).isEqualTo("AkaBC");

    compose(field, "éz", 1);
    assertThat(field.getText()).isEqualTo("0AÉzBC");
    compose(field, "", 0);
    Ui.settle();
    assertThat(seen(field)).isEqualTo("0AÉ|BC");
    assertThat(actions).containsExactly("0ABC", "0AéBC").inOrder();
  }

  @Test
  void newDocumentIsBoundToo() {
    var field = bound(new JTextArea());
    field.setDocument(new PlainDocument());
    Ui.settle();
    field.replaceSelection("\n");
    assertThat(actions).containsExactly("ABC\n");
  }
}
