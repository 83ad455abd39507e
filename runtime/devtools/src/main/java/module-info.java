/** Shows a store in the Redux DevTools, with time travel. */
module dev.ductile.devtools {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive dev.ductile;
  requires dev.ductile.jackson;
  requires java.net.http;
  requires static org.jspecify;

  exports dev.ductile.devtools;
}
