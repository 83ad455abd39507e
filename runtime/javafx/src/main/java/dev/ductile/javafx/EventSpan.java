package dev.ductile.javafx;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.event.EventDispatcher;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Runs code around a control's whole handling of an event, which no filter or handler can. */
final class EventSpan implements EventDispatcher {
  private final Node node;
  private final EventDispatcher inner;
  private @Nullable BiConsumer<Event, Runnable> around;

  private EventSpan(Node node, BiConsumer<Event, Runnable> around) {
    this.node = node;
    this.inner = node.getEventDispatcher();
    this.around = around;
  }

  /** Calls {@code around} with each event and its handling. Returns what ends that. */
  static Runnable install(Node node, BiConsumer<Event, Runnable> around) {
    EventSpan span = new EventSpan(node, around);
    node.setEventDispatcher(span);
    return span::remove;
  }

  private void remove() {
    around = null;
    if (this.equals(node.getEventDispatcher())) {
      node.setEventDispatcher(inner);
    }
  }

  @Override
  public @Nullable Event dispatchEvent(Event event, EventDispatchChain tail) {
    if (around == null) {
      return inner.dispatchEvent(event, tail);
    }
    AtomicReference<@Nullable Event> unconsumed = new AtomicReference<>();
    around.accept(event, () -> unconsumed.set(inner.dispatchEvent(event, tail)));
    return unconsumed.get();
  }
}
