/** Actions and saved states that heed a Jackson 3 mapper. */
@SuppressWarnings("module") // The digit is Jackson's version, not ours.
module dev.ductile.jackson3 {
  requires transitive dev.ductile.jackson;
  requires transitive tools.jackson.databind;
  requires static org.jspecify;

  exports dev.ductile.jackson3;
}
