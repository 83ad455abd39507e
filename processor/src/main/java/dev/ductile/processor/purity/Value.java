package dev.ductile.processor.purity;

/** What is known about the object that an expression gives. */
sealed interface Value permits Value.Blank, Shared, Owned, Closure {
  /** A value without facts. */
  enum Blank implements Value {
    /** Null, or no value yet. It agrees with any other. */
    NOTHING,
    /** Anything at all. Changing it is never reported. */
    UNKNOWN
  }

  /** Returns what the elements of this array, collection, stream or optional are. */
  default Value content() {
    return Blank.UNKNOWN;
  }

  default Value field(String name) {
    return Blank.UNKNOWN;
  }

  /** Returns this as a variable holds it. */
  default Value stored() {
    return this;
  }

  /** Notes that code which is not read can change this. */
  default void escape() {}

  /** Returns what is true of both, so that a value is shared only if it is so on every path. */
  static Value either(Value first, Value second) {
    if (first == second || second == Blank.NOTHING) {
      return first;
    }
    if (first == Blank.NOTHING) {
      return second;
    }
    if (first instanceof Shared one && second instanceof Shared other) {
      return other.certainty().compareTo(one.certainty()) > 0 ? other : one;
    }
    first.escape();
    second.escape();
    return Blank.UNKNOWN;
  }
}
