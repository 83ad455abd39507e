/** Actions and states as JSON, a log that can be replayed, and a file for a state. */
module dev.ductile.jackson {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive dev.ductile;
  requires com.fasterxml.jackson.datatype.jdk8;
  requires com.fasterxml.jackson.datatype.jsr310;
  requires static org.jspecify;

  exports dev.ductile.jackson;
}
