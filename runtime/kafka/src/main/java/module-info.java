/** A reducer with one state for each key, on Kafka Streams. */
// Kafka's jars are automatic modules, named after their files.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.ductile.kafka {
  requires transitive dev.ductile.jackson;
  requires transitive kafka.clients;
  requires transitive kafka.streams;
  requires static org.jspecify;

  exports dev.ductile.kafka;
}
