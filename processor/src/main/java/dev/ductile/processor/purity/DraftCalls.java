package dev.ductile.processor.purity;

import dev.ductile.processor.purity.Shared.Root;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What the methods of generated drafts and of {@code ductile-draft} return. */
final class DraftCalls {
  private static final String LIBRARY = "dev.ductile.draft.";

  /** The field of a collection draft that stands for all the drafts of its elements. */
  private static final String EDITED = "edit";

  private final Inspection inspection;
  private final Call call;

  DraftCalls(Inspection inspection, Call call) {
    this.inspection = inspection;
    this.call = call;
  }

  static boolean hasEdit(TypeMirror type) {
    String name = Symbols.nameOf(type);
    return name.equals(LIBRARY + "ListDraft") || name.equals(LIBRARY + "MapDraft");
  }

  private static boolean isCollection(TypeMirror type) {
    String name = Symbols.nameOf(type);
    return hasEdit(type)
        || name.equals("java.util.List")
        || name.equals("java.util.Set")
        || name.equals("java.util.Map");
  }

  private static boolean isDraft(TypeMirror type) {
    return isCollection(type)
        || (type instanceof DeclaredType declared
            && Symbols.isGenerated(declared.asElement())
            && Symbols.nameOf(type).endsWith("Draft"));
  }

  static Value draftOf(TypeMirror type, Value base) {
    if (!isDraft(type)) {
      return Value.Blank.UNKNOWN;
    }
    Value content = base.content();
    if (hasEdit(type) && content instanceof Shared shared && shared.staticField() == null) {
      content = Shared.of(Root.DRAFT_ELEMENT);
    }
    return Owned.draft((DeclaredType) type, base, content);
  }

  /** Returns null if the call is none of these. */
  @Nullable Value result() {
    if (call.ownerName().equals(LIBRARY + "Drafts") && call.name().equals("copyOf")) {
      return Owned.holding(call.argument(0).content());
    }
    if (Symbols.isStatic(call.method())) {
      return call.name().startsWith("edit") ? edit() : null;
    }
    if (!(call.receiver() instanceof Owned draft) || draft.draftType == null) {
      return null;
    }
    if (hasEdit(call.owner().asType())) {
      return editElement(draft, draft.draftType);
    }
    return Symbols.isGenerated(call.owner()) ? component(draft) : null;
  }

  private @Nullable Value edit() {
    Value base = call.argument(0);
    if (call.ownerName().equals(LIBRARY + "Drafts")) {
      inspection.apply(call.argument(1), List.of(Owned.holding(base.content())));
    } else if (Symbols.isGenerated(call.owner()) && call.arity() == 2) {
      inspection.apply(call.argument(1), List.of(draftOf(call.owner().asType(), base)));
    } else {
      return null;
    }
    return Value.Blank.UNKNOWN;
  }

  private @Nullable Value editElement(Owned draft, DeclaredType type) {
    List<? extends TypeMirror> arguments = type.getTypeArguments();
    if (!call.name().startsWith("edit") || arguments.isEmpty()) {
      return null;
    }
    if (!draft.hasField(EDITED)) {
      Value base = draft.content() instanceof Shared ? draft.base.content() : Value.Blank.UNKNOWN;
      draft.setField(EDITED, draftOf(arguments.get(arguments.size() - 1), base));
    }
    if (call.name().equals("editWhere")) {
      inspection.apply(call.argument(0), List.of(draft.content()));
    }
    if (call.arity() == 2) {
      inspection.apply(call.argument(1), List.of(draft.field(EDITED)));
    }
    return draft.field(EDITED);
  }

  private Value component(Owned draft) {
    String name = call.name();
    if (call.arity() == 1) {
      call.argument(0).escape();
      draft.setField(name, Value.Blank.UNKNOWN);
      return draft;
    }
    if (!draft.hasField(name) && !name.equals("toRecord")) {
      TypeMirror type = call.method().getReturnType();
      Value value = draft.base.field(name);
      if (isDraft(type)) {
        draft.setField(name, draftOf(type, value));
      } else if (!draft.hasEscaped()) {
        // The record's accessor is called unseen, and for these types it often copies.
        return value instanceof Shared shared ? throughAccessor(shared) : value;
      }
    }
    return draft.field(name);
  }

  private Value throughAccessor(Shared base) {
    for (ExecutableElement build : ElementFilter.methodsIn(call.owner().getEnclosedElements())) {
      if (Symbols.nameOf(build).equals("toRecord")
          && build.getReturnType() instanceof DeclaredType type
          && type.asElement() instanceof TypeElement record) {
        for (RecordComponentElement component : record.getRecordComponents()) {
          if (Symbols.nameOf(component).equals(call.name())) {
            return inspection.calls.resultOf(
                new Call(call.place(), component.getAccessor(), base, List.of(), false));
          }
        }
      }
    }
    return Value.Blank.UNKNOWN;
  }
}
