package dev.ductile.processor.purity;

import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * An object that a handler must not change, nor anything inside it.
 *
 * @param staticField the field that it was reached from, if its root is one
 */
record Shared(Root root, @Nullable Element staticField, Certainty certainty) implements Value {
  /** Where it was reached from. */
  enum Root {
    STATE,
    ACTION,
    /** An element that was read from a draft which could have edited it. */
    DRAFT_ELEMENT,
    STATIC_FIELD
  }

  /** An accessor in a class file may return a copy. The most certain is first. */
  enum Certainty {
    CERTAIN,
    /** Straight from such an accessor. If it is a copy, changing it is a mistake too. */
    UNLESS_LOST,
    /** From such an accessor, and kept, as a copy would be. */
    DOUBTFUL
  }

  static Shared of(Root root) {
    return new Shared(root, null, Certainty.CERTAIN);
  }

  Shared with(Certainty other) {
    return new Shared(root, staticField, other);
  }

  @Override
  public Value content() {
    return this;
  }

  @Override
  public Value field(String name) {
    return this;
  }

  @Override
  public Value stored() {
    return certainty == Certainty.UNLESS_LOST ? with(Certainty.DOUBTFUL) : this;
  }
}
