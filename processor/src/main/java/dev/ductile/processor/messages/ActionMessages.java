package dev.ductile.processor.messages;

import static dev.ductile.processor.messages.Prose.error;
import static dev.ductile.processor.messages.Prose.list;
import static dev.ductile.processor.messages.Prose.name;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.List;

/** Messages about actions and their families. */
public final class ActionMessages {
  private ActionMessages() {}

  public static Diagnostic misplacedAction(TypeName type, boolean isInterface) {
    return error(
        Tag.MisplacedAction,
        Site.of(type),
        "On a type, @Action belongs on a record or a sealed interface, and %s is neither. %s",
        type,
        isInterface ? "Make it sealed." : "Make it a record.");
  }

  public static Diagnostic unmarkedFamily(TypeName family) {
    return error(
        Tag.NotAnAction,
        Site.of(family),
        "Handlers take the records of %s, but they are no actions. Mark %s @Action.",
        family,
        family);
  }

  public static Diagnostic notARecord(TypeName stray) {
    return error(
        Tag.NotARecord,
        Site.of(stray),
        "%s is permitted by an @Action interface, but is neither a record nor a sealed interface, so it would slip past the reducer. Make it one of those, or wrap it in a record.",
        stray);
  }

  public static Diagnostic ambiguousPrefix(TypeName action, List<String> prefixes) {
    return error(
        Tag.AmbiguousPrefix,
        Site.of(action),
        "%s lies under the prefixes %s. Give it a type string of its own with @Action(\"...\").",
        action,
        list(prefixes.stream().map(prefix -> '"' + prefix + '"').toList()));
  }

  public static Diagnostic duplicateType(Site site, TypeName first, TypeName second, String type) {
    return error(
        Tag.DuplicateType,
        site,
        "%s and %s both have the type string \"%s\". Rename one, or give it another with @Action(\"...\").",
        distinct(first, second),
        distinct(second, first),
        type);
  }

  public static Diagnostic duplicateName(
      TypeName first, TypeName second, TypeName home, String name) {
    return error(
        Tag.DuplicateName,
        Site.of(second),
        "%s and %s would both be called %s in the classes generated for %s. Rename one of them.",
        distinct(first, second),
        distinct(second, first),
        name,
        home);
  }

  public static Diagnostic tooManyActions(TypeName type, int count, int limit) {
    return error(
        Tag.TooManyActions,
        Site.of(type),
        "%s has %,d actions, and the limit is %,d. Split them among several interfaces and stores.",
        type,
        count,
        limit);
  }

  private static String distinct(TypeName name, TypeName other) {
    return name.nested().equals(other.nested()) ? name.qualified() : name.nested();
  }
}
