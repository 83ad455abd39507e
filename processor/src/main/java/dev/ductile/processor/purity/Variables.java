package dev.ductile.processor.purity;

import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** The local variables at one point of a body. A class stands for its {@code this}. */
final class Variables {
  private final Map<Element, Value> values = new HashMap<>();
  private boolean reachable = true;

  static Variables unreachable() {
    Variables none = new Variables();
    none.reachable = false;
    return none;
  }

  Value get(@Nullable Element variable) {
    return values.getOrDefault(variable, Value.Blank.UNKNOWN);
  }

  void set(@Nullable Element variable, Value value) {
    if (variable != null) {
      values.put(variable, value.stored());
    }
  }

  Variables copy() {
    Variables copy = unreachable();
    copy.merge(this);
    return copy;
  }

  /** Adds another path that leads to this point. */
  void merge(Variables other) {
    if (other.reachable) {
      reachable = true;
      for (Map.Entry<Element, Value> entry : other.values.entrySet()) {
        Value own = values.getOrDefault(entry.getKey(), Value.Blank.NOTHING);
        values.put(entry.getKey(), Value.either(own, entry.getValue()));
      }
    }
  }
}
