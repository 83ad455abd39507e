/** Drafts: edit immutable records and collections as if they were mutable. */
module dev.ductile.draft {
  // Generated drafts carry its @Generated.
  requires transitive dev.ductile;
  requires static org.jspecify;

  exports dev.ductile.draft;
}
