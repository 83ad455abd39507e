package dev.ductile.javafx;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Ui.class)
class PropertyTest {
  private record Menu(List<String> items, String chosen) {}

  private final List<Object> actions = new ArrayList<>();
  private final Store<Menu, Object> store =
      Store.create(
          (menu, action) -> {
            actions.add(action);
            return action instanceof Menu next
                ? next
                : "c".equals(action) ? menu : new Menu(menu.items(), (String) action);
          },
          new Menu(List.of("a", "b", "c"), "b"));

  private ComboBox<String> comboBox(FxBindings<Menu, Object> bind) {
    ComboBox<String> box = Ui.shown(new ComboBox<>(bind.list(Menu::items)));
    box.valueProperty().bindBidirectional(bind.property(Menu::chosen, chosen -> chosen));
    return box;
  }

  @ParameterizedTest
  @ValueSource(strings = {"b c", "x a b", "a c", "c b a", "x y z", "a"})
  void comboBoxKeepsTheStatesValueWhenItsItemsChange(String items) {
    var bind = FxBindings.of(store);
    ComboBox<String> box = comboBox(bind);
    Menu next = new Menu(List.of(items.split(" ")), "b");

    bind.dispatch(next);
    box.layout();
    Ui.settle();
    assertThat(box.getValue()).isEqualTo("b");
    assertThat(actions).containsExactly(next);
  }

  @Test
  void refusedChoiceGoesBack() {
    ComboBox<String> box = comboBox(FxBindings.of(store));
    box.getSelectionModel().select("a");
    box.getSelectionModel().select("c");
    Ui.settle();
    assertThat(box.getValue()).isEqualTo("a");
    assertThat(actions).containsExactly("a", "c").inOrder();
  }

  @Test
  void controlInADialogThatAListenerOpenedDispatches() {
    var bind = FxBindings.of(store);
    List<String> seen = new ArrayList<>();
    AtomicReference<ComboBox<String>> box = new AtomicReference<>();
    bind.value(menu -> menu.items().size())
        .addListener(
            (value, before, now) ->
                Ui.dialog(
                    () -> {
                      seen.addAll(box.get().getItems());
                      box.get().setValue("z");
                    }));
    box.set(comboBox(bind));

    bind.dispatch(new Menu(List.of("y", "z"), "y"));
    assertThat(seen).containsExactly("y", "z");
    assertThat(box.get().getValue()).isEqualTo("z");
    assertThat(store.getState().chosen()).isEqualTo("z");
  }

  @Test
  void onlyTheStateMayDriveAProperty() {
    var bind = FxBindings.of(store);
    Property<String> chosen = bind.property(Menu::chosen, next -> next);
    assertThrows(
        UnsupportedOperationException.class, () -> chosen.bind(new SimpleStringProperty("a")));
    assertThrows(UnsupportedOperationException.class, () -> bind.list(Menu::items).clear());
    Ui.elsewhere(() -> assertThrows(IllegalStateException.class, () -> chosen.setValue("a")));
    assertThat(actions).isEmpty();
  }
}
