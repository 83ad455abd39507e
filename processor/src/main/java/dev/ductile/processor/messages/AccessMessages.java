package dev.ductile.processor.messages;

import static dev.ductile.processor.messages.Prose.error;
import static dev.ductile.processor.messages.Prose.name;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;

/** Messages about what generated code cannot reach. */
public final class AccessMessages {
  private AccessMessages() {}

  public static Diagnostic privateType(TypeName type) {
    return error(
        Tag.Inaccessible,
        Site.of(type),
        "%s is private, so generated code cannot use it. Remove `private`.",
        type);
  }

  public static Diagnostic privateMember(Site member) {
    return error(
        Tag.Inaccessible,
        member,
        "%s is private, so the generated reducer cannot use it. Remove `private`.",
        name(member));
  }

  public static Diagnostic notPublic(Site use, TypeName type, String fromPackage) {
    return error(
        Tag.Inaccessible,
        use,
        "%s is not public, so code generated in %s cannot use it. Make it public.",
        type.qualified(),
        fromPackage.isEmpty() ? "the default package" : "package " + fromPackage);
  }

  public static Diagnostic notExported(Site use, TypeName action) {
    return error(
        Tag.Inaccessible,
        use,
        "Actions lie in package %s, which their module does not export to this one. Export it.",
        action.packageName());
  }
}
