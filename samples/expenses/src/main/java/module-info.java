/** A book of expenses. */
module dev.ductile.expenses {
  requires dev.ductile.draft;
  requires dev.ductile.jackson;
  requires dev.ductile.javafx;
  requires static org.jspecify;

  opens dev.ductile.expenses.state to
      com.fasterxml.jackson.databind;
}
