/** What the JavaFX and Swing bindings share. It has no API of its own. */
@SuppressWarnings("module") // They are built after this one.
module dev.ductile.binding {
  requires transitive dev.ductile.draft;
  requires static org.jspecify;

  exports dev.ductile.binding.internal to
      dev.ductile.javafx,
      dev.ductile.swing;
}
