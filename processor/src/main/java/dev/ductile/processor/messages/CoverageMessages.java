package dev.ductile.processor.messages;

import static dev.ductile.processor.messages.Prose.MAX_LISTED;
import static dev.ductile.processor.messages.Prose.error;
import static dev.ductile.processor.messages.Prose.list;
import static dev.ductile.processor.messages.Prose.name;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.List;

/** Messages about actions that have no handler, or two. */
public final class CoverageMessages {
  private CoverageMessages() {}

  public static Diagnostic missingHandler(
      Owner owner, List<TypeName> missing, TypeName family, boolean sealed, Snippet snippet) {
    boolean isBase = owner.isAbstract() && !owner.isInterface();
    return error(
        Tag.MissingHandler,
        Site.of(owner.name()),
        "%s does not handle %s, which %s %s.%s%s",
        owner.name(),
        simpleNames(missing),
        family.equals(owner.name()) ? "it" : family,
        sealed ? "permits" : "declares",
        isBase
            ? " If its handlers are only there to be inherited, mark them @Reduces(extra = true)."
            : "",
        paste(snippet));
  }

  public static Diagnostic forgottenAction(TypeName action, TypeName owner, Snippet snippet) {
    return error(
        Tag.UnhandledAction,
        Site.of(action),
        "No class handles %s, though %s handles other actions of its package. If it is only for middleware, mark it @SuppressWarnings(\"ductile\"). If not, go to %s.%s",
        action,
        owner,
        owner,
        paste(snippet));
  }

  public static Diagnostic unhandledAction(TypeName action) {
    return new Diagnostic(
        Tag.UnhandledAction,
        Diagnostic.Level.WARNING,
        Site.of(action),
        "No class handles "
            + action
            + ", so it gets no creator. Add a @Reduces method that takes it or, if it is only for middleware or another module, mark it @SuppressWarnings(\"ductile\").");
  }

  public static Diagnostic duplicateHandler(Site second, Site first, TypeName action) {
    return error(
        Tag.DuplicateHandler,
        second,
        "%s and an earlier method, %s, both handle %s. Remove one, or merge them.",
        name(second),
        name(first),
        action);
  }

  public static Diagnostic ambiguousHandlers(
      Site second, Site first, TypeName firstFamily, TypeName secondFamily, TypeName action) {
    return error(
        Tag.DuplicateHandler,
        second,
        "%s is both a %s, handled by %s, and a %s, handled by %s. Add a handler for %s itself.",
        action,
        firstFamily,
        name(first),
        secondFamily,
        name(second),
        action);
  }

  private static String paste(Snippet snippet) {
    StringBuilder text = new StringBuilder();
    for (Owner.OtherMethod method : snippet.unmarkedMethods()) {
      text.append(" If ")
          .append(method.name())
          .append('(')
          .append(method.lastParameter().simple())
          .append(") is meant as a handler, annotate it.");
    }
    if (!snippet.notActions().isEmpty()) {
      text.append(" Mark ")
          .append(simpleNames(snippet.notActions()))
          .append(" with @Action first.");
    }
    text.append(snippet.unmarkedMethods().isEmpty() ? " Add" : " Otherwise add");
    text.append(snippet.annotationIsImported() ? ":\n" : " a @Reduces method for each:\n");
    List<String> methods = snippet.methods();
    text.append(String.join("\n\n", methods.subList(0, Math.min(methods.size(), MAX_LISTED))));
    return text.toString();
  }

  private static String simpleNames(List<TypeName> types) {
    return list(types.stream().map(TypeName::simple).toList());
  }
}
