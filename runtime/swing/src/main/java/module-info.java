/** Binds a store to Swing components. */
module dev.ductile.swing {
  requires transitive dev.ductile;
  requires transitive java.desktop;
  requires dev.ductile.binding;
  requires static org.jspecify;

  exports dev.ductile.swing;
}
