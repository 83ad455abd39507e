/** Binds a store to JavaFX controls. */
module dev.ductile.javafx {
  requires transitive dev.ductile;
  requires transitive javafx.controls;
  requires dev.ductile.binding;
  requires static org.jspecify;

  exports dev.ductile.javafx;
}
