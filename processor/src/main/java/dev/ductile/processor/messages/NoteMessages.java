package dev.ductile.processor.messages;

import static dev.ductile.processor.messages.Prose.note;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes about code that builds, and is almost surely wrong. */
public final class NoteMessages {
  private static final String SILENCE = "If this is meant, mark %s @SuppressWarnings(\"ductile\").";

  private NoteMessages() {}

  /** Shows a wrapper for each of the slices, and the components that name them. */
  public static Diagnostic sharedOwner(List<Owner.Slice> slices, TypeName owner, Type actionType) {
    List<String> names = new ArrayList<>();
    StringBuilder wrappers = new StringBuilder();
    StringBuilder components = new StringBuilder();
    for (Owner.Slice slice : slices) {
      String wrapper = "For" + Naming.capitalized(slice.name());
      names.add(slice.name());
      wrappers.append(
          "\n  @Action record " + wrapper + "(" + Spelling.SHORT.of(actionType) + " action) {}");
      String named = slice.named() == null ? "" : "value = " + owner + ".class, ";
      components.append(
          "\n  @Slice("
              + named
              + "via = "
              + slice.site().type().simple()
              + "."
              + wrapper
              + ".class) "
              + Spelling.SHORT.of(slice.type())
              + " "
              + slice.name());
    }
    Site second = slices.get(1).site();
    return note(
        Tag.SharedOwner,
        second,
        "%s are reduced by %s, so each of its actions changes them all. "
            + SILENCE
            + " To address each on its own, mark each @Action, or add to %s:%s\nand declare the components as:%s",
        Prose.list(names),
        owner,
        second.member(),
        second.type(),
        wrappers,
        components);
  }

  public static Diagnostic forgottenSlice(Site component, TypeName owner, boolean isItsType) {
    return note(
        Tag.ForgottenSlice,
        component,
        "%s has handlers, but no action reaches the component %s, which lacks @Slice. Add @Slice%s to it. "
            + SILENCE,
        owner,
        component.member(),
        isItsType ? "" : "(" + owner + ".class)",
        "it");
  }

  public static Diagnostic forgottenImplements(TypeName record, TypeName family) {
    return note(
        Tag.ForgottenImplements,
        Site.of(record),
        "%s is declared in %s, but does not implement it, so it is not one of its actions. Add `implements %s`. "
            + SILENCE,
        record.simple(),
        family,
        family.simple(),
        "it");
  }

  public static Diagnostic unhandledByRoot(TypeName root, TypeName family, List<TypeName> actions) {
    return note(
        Tag.UnhandledAction,
        Site.of(root),
        "A store of %s accepts every %s, but no slice or handler of it takes %s, so dispatching that changes nothing. Handle it or, if it is only for effects or middleware, mark the record @SuppressWarnings(\"ductile\").",
        root,
        family,
        Prose.list(actions.stream().map(TypeName::simple).toList()));
  }

  public static Diagnostic differOnlyInCase(
      TypeName origin, TypeName generated, String other, @Nullable TypeName otherOrigin) {
    return note(
        Tag.NameTaken,
        Site.of(origin),
        "%s, generated for %s, and %s%s differ only in case, so one file would overwrite the other on macOS and Windows. Rename one of them.",
        generated,
        origin,
        other,
        otherOrigin == null ? "" : ", generated for " + otherOrigin + ",");
  }
}
