/** Ductile's annotations and store. */
module dev.ductile {
  // Not transitive, or users would need JSpecify to compile. Hence @SuppressWarnings("exports").
  requires static org.jspecify;

  exports dev.ductile;
  exports dev.ductile.undo;
}
