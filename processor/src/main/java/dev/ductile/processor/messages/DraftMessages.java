package dev.ductile.processor.messages;

import static dev.ductile.processor.messages.Prose.error;
import static dev.ductile.processor.messages.Prose.name;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;

/** Messages about drafts. */
public final class DraftMessages {
  private DraftMessages() {}

  public static Diagnostic notARecord(TypeName type) {
    return error(
        Tag.NotDraftable,
        Site.of(type),
        "@Draftable belongs on a record, and %s is none. Make it a record, or remove the annotation.",
        type);
  }

  public static Diagnostic notMarked(Site handler, TypeName record, TypeName draft) {
    return error(
        Tag.NotDraftable,
        handler,
        "%s takes a draft, but %s has none. Mark %s @Draftable, and Ductile generates %s.",
        name(handler),
        record,
        record,
        draft);
  }

  public static Diagnostic misnamed(Site handler, String written, TypeName record, TypeName draft) {
    return error(
        Tag.NotDraftable,
        handler,
        "%s takes %s, which cannot be found. The draft of %s is %s: %s.",
        name(handler),
        written,
        record,
        draft.qualified(),
        written.equals(draft.simple()) ? "import it" : "take that");
  }

  public static Diagnostic libraryMissing(Site handler, String draft) {
    return error(
        Tag.MissingDependency,
        handler,
        "%s takes %s, but the library for drafts is missing. Add the dependency dev.ductile:ductile-draft and, in a named module, `requires dev.ductile.draft`.",
        name(handler),
        draft);
  }

  public static Diagnostic notGenerated(Site handler, TypeName record, TypeName draft) {
    return error(
        Tag.MissingDependency,
        handler,
        "%s needs %s, which does not exist. Compile %s with Ductile's processor.",
        name(handler),
        draft.qualified(),
        record);
  }

  public static Diagnostic returnsAValue(Site handler, TypeName draft) {
    return error(
        Tag.WrongSignature,
        handler,
        "%s takes a %s, whose changes are its result. Make it void.",
        name(handler),
        draft);
  }

  public static Diagnostic voidOnARecord(
      Site handler, boolean isStatic, TypeName record, TypeName draft, boolean isDraftable) {
    return error(
        Tag.WrongSignature,
        handler,
        "%s returns nothing, but a %s cannot be changed in place. Return the next %s, or %s%stake a %s as the first parameter and change that.",
        name(handler),
        record,
        record,
        isDraftable ? "" : "mark " + record + " @Draftable, ",
        isStatic ? "" : "make the method static, ",
        draft);
  }

  public static Diagnostic voidOnACollection(Site handler, TypeName collection) {
    return error(
        Tag.WrongSignature,
        handler,
        "%s returns nothing, but a state must not be changed in place. Return the next %s, as Drafts.edit%s(state, draft -> ...) does.",
        name(handler),
        collection,
        collection);
  }
}
