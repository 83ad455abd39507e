/** Actions as Redux-style JSON, and a log of them that can be replayed. */
module dev.ductile.jackson {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive dev.ductile;
  requires com.fasterxml.jackson.datatype.jdk8;
  requires com.fasterxml.jackson.datatype.jsr310;
  requires static org.jspecify;

  exports dev.ductile.jackson;
}
