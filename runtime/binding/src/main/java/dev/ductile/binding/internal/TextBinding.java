package dev.ductile.binding.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.function.Function;

/**
 * Binds a text field. An edit goes to the store first, and the field gets only what the state then
 * holds.
 */
public final class TextBinding<S, A> extends Binding<S, A> {
  private final TextControl field;
  private final Function<? super S, String> selector;
  private final Function<? super String, ? extends A> action;

  /** The field's text, as this binding last saw it. */
  private String known;

  private boolean hasUnreportedEdit;
  private boolean isWriting;

  public TextBinding(
      View<S, A> view,
      TextControl field,
      Function<? super S, String> selector,
      Function<? super String, ? extends A> action) {
    super(view);
    this.field = field;
    this.selector = requireNonNull(selector, "selector");
    this.action = requireNonNull(action, "action");
    this.known = field.read().value();
  }

  /** Whether an edit is this binding's own, which its filter must let through. */
  public boolean isWriting() {
    return isWriting;
  }

  private String textOf(S state) {
    return field.accepted(requireNonNullElse(selector.apply(state), ""));
  }

  @Override
  void show(S state) {
    if (!field.isBound() || field.isComposing()) {
      return;
    }
    Text before = field.read();
    if (!before.value().equals(known)) {
      // The field is still telling its listeners of an undo.
      hasUnreportedEdit = true;
      view.fallBehind();
      return;
    }
    Text next = before.movedTo(textOf(state));
    if (!next.value().equals(known)) {
      write(
          () -> {
            field.reset(next.value());
            field.select(next.anchor(), next.caret());
          });
    }
  }

  private void write(Runnable change) {
    isWriting = true;
    try {
      change.run();
    } finally {
      isWriting = false;
      known = field.read().value();
    }
  }

  /** Takes an edit that the field's filter has held back. */
  public void edit(int start, int end, String text) {
    if (isDeaf() || view.thread.isUpdating()) {
      return;
    }
    view.thread.flushAll();
    Edit typed = new Edit(start, end, field.accepted(text));
    exclusively(
        () -> {
          Text before = field.read();
          guardedUpdate(() -> show(view.store.getState()));
          Text now = field.read();
          offer(typed.repeatedIn(before, now), now.value());
        });
    showAgain();
    view.thread.updateAll();
  }

  private void offer(Edit edit, String before) {
    Text offered = edit.applyTo(before);
    boolean isAChange = !offered.value().equals(before);
    if (isAChange) {
      dispatch(() -> action.apply(offered.value()));
    }
    guardedUpdate(
        () -> {
          Text kept = offered.movedTo(isAChange ? textOf(view.store.getState()) : before);
          if (kept.value().equals(offered.value())) {
            write(() -> field.write(edit));
          } else if (!kept.value().equals(before)) {
            write(
                () -> {
                  field.write(Edit.between(before, kept.value()));
                  field.select(kept.caret(), kept.caret());
                });
          }
        });
  }

  /**
   * Hears of a change that did not pass the filter, as by the field's own undo or an input method.
   */
  public void changedItself() {
    if (view.isClosed() || isWriting) {
      return;
    }
    if (isDeaf() || view.thread.isUpdating()) {
      replaced();
    } else {
      hasUnreportedEdit = true;
      showAgain();
    }
  }

  /** Hears that the field has a text which is not the user's, and which the state is to replace. */
  public void replaced() {
    known = field.read().value();
    showAgain();
  }

  /**
   * Reports such a change now, and updates every view. The field must not be notifying its
   * listeners.
   */
  public void settle() {
    if (!isDeaf()) {
      view.thread.updateAll();
    }
  }

  public boolean hasUnreportedEdit() {
    return hasUnreportedEdit;
  }

  @Override
  void flush() {
    if (!hasUnreportedEdit || isDeaf()) {
      return;
    }
    hasUnreportedEdit = false;
    String before = known;
    known = field.read().value();
    if (field.isBound() && !known.equals(before)) {
      Edit edit = Edit.between(before, known);
      exclusively(() -> dispatch(() -> action.apply(appliedToTheLatest(edit, before))));
    }
    showAgain();
  }

  private String appliedToTheLatest(Edit edit, String before) {
    Text edited = new Text(before, edit.start(), edit.end());
    Text latest = edited.movedTo(textOf(view.store.getState()));
    return edit.repeatedIn(edited, latest).applyTo(latest.value()).value();
  }

  @Override
  void release() {
    field.release();
  }
}
