package dev.ductile.draft;

import dev.ductile.draft.frozen.StandIn;

/** A collection draft, or a view of one. */
interface Live extends StandIn {
  /**
   * Like {@link #plain}, but while nothing has changed it is the very collection that it began as.
   */
  default Object value() {
    return plain();
  }
}
