package dev.ductile.processor.messages;

import static dev.ductile.processor.messages.Prose.error;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;

/** Messages about the build itself. */
public final class BuildMessages {
  private BuildMessages() {}

  public static Diagnostic missingClass(TypeName user, String missing) {
    return error(
        Tag.MissingDependency,
        Site.of(user),
        "%s uses compiled classes that need %s, which cannot be found. Add it to the class path.",
        user,
        missing);
  }

  public static Diagnostic cannotWrite(TypeName origin, TypeName generated, String cause) {
    return error(
        Tag.CannotGenerate,
        Site.of(origin),
        "Cannot write %s: %s. Check the folder for generated sources.",
        generated.qualified(),
        cause);
  }

  public static Diagnostic internalError(TypeName origin, String cause) {
    return error(
        Tag.CannotGenerate,
        Site.of(origin),
        "Ductile failed on %s: %s. If the compiler reports nothing else, this is a bug in Ductile: please report it with this class.",
        origin,
        cause);
  }
}
