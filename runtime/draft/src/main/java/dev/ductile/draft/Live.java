package dev.ductile.draft;

/** A collection draft, or a view of one. */
interface Live {
  /** Returns its value so far, which later edits do not change. */
  Object value();
}
