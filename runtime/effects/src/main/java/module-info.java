/** Async work that actions start and cancel. */
module dev.ductile.effects {
  requires transitive dev.ductile;
  requires static org.jspecify;

  exports dev.ductile.effects;
}
