package dev.ductile.swing;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.Store;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;

/** The order and the timing of updates, which both toolkits share. */
@ExtendWith(Ui.class)
class ViewTest {
  private final Store<Integer, Integer> store = Store.create(Integer::sum, 0);
  private final List<String> seen = new ArrayList<>();

  private void watch(SwingBindings<Integer, Integer> bind, String name) {
    bind.value(count -> count, count -> seen.add(name + count));
  }

  @Test
  void onlyTheToolkitsThreadMayUseThem() {
    var bind = SwingBindings.of(store);
    Consumer<Integer> input = bind.input(count -> count, count -> {}, count -> count);
    List<Executable> uses =
        List.of(
            () -> SwingBindings.of(store),
            () -> watch(bind, "a"),
            () -> bind.dispatch(1),
            () -> input.accept(1),
            bind::close);
    Ui.elsewhere(() -> uses.forEach(use -> assertThrows(IllegalStateException.class, use)));
    bind.close();
    bind.close();
    assertThrows(IllegalStateException.class, () -> watch(bind, "a"));
    assertThat(store.getState()).isEqualTo(0);
  }

  @Test
  void storesListenerShowsNothingAndATaskSkipsToTheLatest() {
    var bind = SwingBindings.of(store);
    watch(bind, "a");
    watch(bind, "b");
    store.dispatch(1);
    store.dispatch(1);
    assertThat(seen).containsExactly("a0", "b0");
    Ui.settle();
    assertThat(seen).containsExactly("a0", "b0", "a2", "b2").inOrder();
  }

  @Test
  void dispatchUpdatesEveryViewEvenWhileAnotherThreadIsNotifying() throws Exception {
    CountDownLatch notifying = new CountDownLatch(1);
    CompletableFuture<Void> release = new CompletableFuture<>();
    store.subscribe(
        count -> {
          notifying.countDown();
          release.join();
        });
    var bind = SwingBindings.of(store);
    watch(SwingBindings.of(store.scope(count -> count, (Integer step) -> step)), "scope");
    new Thread(() -> store.dispatch(1)).start();
    notifying.await();

    bind.dispatch(10);
    release.complete(null);
    assertThat(seen).containsExactly("scope0", "scope11");
  }

  @Test
  void listenerThatDispatchesIsNotReentered() {
    var bind = SwingBindings.of(store);
    bind.value(
        count -> count,
        count -> {
          if (count == 1) {
            bind.dispatch(1);
          }
          seen.add("a" + count);
        });
    watch(bind, "b");
    bind.dispatch(1);
    assertThat(seen).containsExactly("a0", "b0", "a1", "a2", "b2").inOrder();
  }

  @Test
  void listenersThatNeverStopDispatchingLeaveTheQueueRunning() {
    var bind = SwingBindings.of(store);
    bind.value(
        count -> count,
        count -> {
          if (count > 0) {
            bind.dispatch(1);
          }
        });
    watch(bind, "b");
    bind.dispatch(1);
    Ui.dialog(bind::close);
    assertThat(seen.size()).isGreaterThan(1);
  }

  @Test
  void othersGoOnWhileAListenerHoldsADialog() {
    var bind = SwingBindings.of(store);
    JTextField field = new JTextField();
    watch(bind, "before");
    bind.value(
        count -> count > 0,
        isOpen -> {
          if (isOpen) {
            Ui.dialog(
                () -> {
                  seen.add("open");
                  field.replaceSelection("0");
                  bind.dispatch(5);
                  seen.add("closing");
                });
          }
        });
    watch(bind, "after");
    bind.text(field, String::valueOf, text -> Integer.parseInt(text) - store.getState());
    seen.clear();

    bind.dispatch(1);
    assertThat(seen)
        .containsExactly(
            "before1", "after1", "open", "before10", "after10", "before15", "after15", "closing")
        .inOrder();
    assertThat(field.getText()).isEqualTo("15");
  }

  @Test
  void failuresGoToTheHandlerAndTheRestGoesOn() {
    var bind = SwingBindings.of(store);
    assertThrows(ArithmeticException.class, () -> bind.value(count -> 1 / count, value -> {}));
    bind.value(count -> 1 / (count - 1), value -> {});
    bind.value(count -> count, count -> assertThat(count).isEqualTo(0));
    watch(bind, "a");

    bind.dispatch(1);
    assertThat(Ui.UNCAUGHT.poll()).isInstanceOf(ArithmeticException.class);
    assertThat(Ui.UNCAUGHT.poll()).isInstanceOf(AssertionError.class);
    assertThat(seen).containsExactly("a0", "a1");
  }

  @Test
  void storeHoldsNothingOfAClosedView() {
    var bind = SwingBindings.of(store);
    var field = new WeakReference<>(bound(bind));
    bind.close();
    for (int i = 0; i < 20 && !field.refersTo(null); i++) {
      Ui.settle();
      System.gc();
    }
    assertThat(field.get()).isNull();
  }

  private static Object bound(SwingBindings<Integer, Integer> bind) {
    List<Integer> control = new ArrayList<>();
    bind.value(count -> count, control::add);
    return control;
  }

  @Test
  void comboBoxDispatchesOnlyTheUsersChoiceAndShowsTheStates() {
    List<Integer> actions = new ArrayList<>();
    Store<Integer, Integer> choice =
        Store.create(
            (before, next) -> {
              actions.add(next);
              return next == 1 ? before : next;
            },
            3);
    var bind = SwingBindings.of(choice);
    JComboBox<Integer> box = new JComboBox<>();
    bind.value(
        last -> last,
        last -> {
          box.removeAllItems();
          IntStream.rangeClosed(0, last).forEach(box::addItem);
        });
    Consumer<Integer> chosen = bind.input(last -> last, box::setSelectedItem, next -> next);
    box.addItemListener(event -> chosen.accept((Integer) box.getSelectedItem()));

    for (int next : new int[] {1, 2}) {
      box.setSelectedItem(next);
      Ui.settle();
      assertThat(box.getSelectedItem()).isEqualTo(choice.getState());
    }
    assertThat(actions).containsExactly(1, 2);
  }
}
