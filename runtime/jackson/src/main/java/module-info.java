/** Actions and states as JSON, a log that can be replayed, and a file for a state. */
@SuppressWarnings("module") // The modules that it exports to are built later.
module dev.ductile.jackson {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive dev.ductile;
  requires com.fasterxml.jackson.datatype.jdk8;
  requires com.fasterxml.jackson.datatype.jsr310;
  requires static org.jspecify;

  exports dev.ductile.jackson;
  exports dev.ductile.jackson.internal.shared to
      dev.ductile.jackson3,
      dev.ductile.kafka;
  exports dev.ductile.jackson.internal.text to
      dev.ductile.jackson3;
}
