/** Ductile's annotations and store. */
@SuppressWarnings("module") // The other libraries are built after this one.
module dev.ductile {
  // Only for Android, which has neither modules nor System.Logger.
  requires static java.logging;
  // Not transitive, or users would need JSpecify to compile. Hence @SuppressWarnings("exports").
  requires static org.jspecify;

  exports dev.ductile;
  exports dev.ductile.undo;
  exports dev.ductile.internal to
      dev.ductile.effects,
      dev.ductile.jackson,
      dev.ductile.jackson3,
      dev.ductile.kafka,
      dev.ductile.test;
}
