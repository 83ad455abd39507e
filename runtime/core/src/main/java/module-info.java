/** Ductile's annotations and store. */
@SuppressWarnings("module") // dev.ductile.effects is built after this one.
module dev.ductile {
  // Not transitive, or users would need JSpecify to compile. Hence @SuppressWarnings("exports").
  requires static org.jspecify;

  exports dev.ductile;
  exports dev.ductile.undo;
  exports dev.ductile.internal to
      dev.ductile.effects;
}
