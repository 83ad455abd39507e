package dev.ductile.processor.messages;

import static dev.ductile.processor.messages.Prose.error;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;

/** Messages about generated names that are taken. */
public final class NameMessages {
  private NameMessages() {}

  public static Diagnostic nameTaken(TypeName origin, TypeName generated) {
    return error(
        Tag.NameTaken,
        Site.of(origin),
        "Ductile would generate %s for %s, but that name is taken. Rename %s or the existing %s.",
        generated.qualified(),
        origin,
        origin,
        generated);
  }

  public static Diagnostic nameGeneratedTwice(TypeName origin, TypeName generated, TypeName first) {
    return error(
        Tag.NameTaken,
        Site.of(origin),
        "Ductile would generate %s for both %s and %s. Rename one of them.",
        generated.qualified(),
        first,
        origin);
  }

  public static Diagnostic staleSource(TypeName origin, TypeName generated) {
    return error(
        Tag.NameTaken,
        Site.of(origin),
        "%s comes from an earlier build and was given to the compiler as a source, so it cannot be brought up to date. Delete it, or leave the folder of generated sources out of the sources.",
        generated.qualified());
  }

  public static Diagnostic hiddenByGenerated(Site use, TypeName type) {
    return error(
        Tag.NameTaken,
        use,
        "Generated code has a member called %s, which hides this class. Rename the class.",
        type);
  }
}
