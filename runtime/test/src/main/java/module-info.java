/** A test kit for reducers and stores, tied to no test framework. */
module dev.ductile.test {
  requires transitive dev.ductile;
  requires static org.jspecify;

  exports dev.ductile.test;
}
