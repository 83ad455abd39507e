package dev.ductile.processor.model;

/**
 * A declaration, by name, so that it can be found again in a later round.
 *
 * @param ordinal tells overloads apart
 */
public record Site(TypeName type, Kind kind, String member, int ordinal) {
  public enum Kind {
    TYPE,
    METHOD,
    FIELD,
    COMPONENT
  }

  public static Site of(TypeName type) {
    return new Site(type, Kind.TYPE, "", 0);
  }

  public static Site component(TypeName type, String name) {
    return new Site(type, Kind.COMPONENT, name, 0);
  }
}
