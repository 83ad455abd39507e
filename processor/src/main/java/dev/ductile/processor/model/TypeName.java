package dev.ductile.processor.model;

import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The name of a class or interface. Two are equal when their qualified names are.
 *
 * @param access as declared; see {@link #isPublic} for what enclosing types leave of it
 * @param lints the lint warnings that naming this type raises
 */
public record TypeName(
    String qualified,
    String packageName,
    @Nullable TypeName enclosing,
    Access access,
    Set<String> lints)
    implements Comparable<TypeName>, Serializable {
  public static final TypeName OBJECT = topLevel("java.lang", "Object", Access.PUBLIC);
  public static final TypeName RECORD = topLevel("java.lang", "Record", Access.PUBLIC);

  /** Who can name a type. Protected counts as package: generated classes extend nothing. */
  public enum Access {
    PUBLIC,
    PACKAGE,
    PRIVATE
  }

  public static TypeName topLevel(String packageName, String simpleName, Access access) {
    String qualified = packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
    return new TypeName(qualified, packageName, null, access, Set.of());
  }

  public TypeName nestedType(String simpleName) {
    return new TypeName(qualified + "." + simpleName, packageName, this, Access.PUBLIC, Set.of());
  }

  public TypeName withLints(Set<String> raised) {
    return new TypeName(qualified, packageName, enclosing, access, raised);
  }

  public String simple() {
    return qualified.substring(qualified.lastIndexOf('.') + 1);
  }

  /** Returns the name without its package, such as {@code Map.Entry}. */
  public String nested() {
    return packageName.isEmpty() ? qualified : qualified.substring(packageName.length() + 1);
  }

  public TypeName outermost() {
    return enclosing == null ? this : enclosing.outermost();
  }

  public boolean isPublic() {
    return access == Access.PUBLIC && (enclosing == null || enclosing.isPublic());
  }

  /** Returns the outermost of this type and those around it that a package cannot name. */
  public @Nullable TypeName barrierFrom(String fromPackage) {
    TypeName outer = enclosing == null ? null : enclosing.barrierFrom(fromPackage);
    if (outer != null) {
      return outer;
    }
    boolean visible =
        access == Access.PUBLIC || (access == Access.PACKAGE && packageName.equals(fromPackage));
    return visible ? null : this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeName name && qualified.equals(name.qualified);
  }

  @Override
  public int hashCode() {
    return qualified.hashCode();
  }

  @Override
  public int compareTo(TypeName other) {
    return qualified.compareTo(other.qualified);
  }

  @Override
  public String toString() {
    return nested();
  }
}
