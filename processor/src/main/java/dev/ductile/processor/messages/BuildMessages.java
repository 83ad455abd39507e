package dev.ductile.processor.messages;

import static dev.ductile.processor.messages.Prose.error;
import static java.util.stream.Collectors.joining;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Messages about the build itself. */
public final class BuildMessages {
  /** That of a stack overflow has a thousand. */
  private static final int MAX_TRACE_LINES = 60;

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

  public static String cannotWriteMemo(String cause) {
    return "[Ductile:"
        + Tag.CannotGenerate
        + "] Cannot write this file's memo for later builds: "
        + cause
        + ". Check the folder for generated sources.";
  }

  public static Diagnostic compactFile(TypeName file) {
    return error(
        Tag.Inaccessible,
        Site.of(file),
        "%s is a compact source file, so no generated class can name its actions and handlers. Move them to a file of their own, or put this file's code inside `class %s { }`.",
        file,
        file);
  }

  public static Diagnostic internalError(TypeName origin, Throwable cause) {
    StringWriter trace = new StringWriter();
    cause.printStackTrace(new PrintWriter(trace));
    return error(
        Tag.CannotGenerate,
        Site.of(origin),
        "Ductile failed on %s: %s. If the compiler reports nothing else, this is a bug in Ductile: please report it with this class and the stack trace.\n%s",
        origin,
        cause,
        trace.toString().lines().limit(MAX_TRACE_LINES).collect(joining("\n")));
  }
}
