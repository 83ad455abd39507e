package dev.ductile.processor.check;

import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.DraftMessages;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.plan.DraftPlanner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules for draftable records, and for the handlers that take their drafts. */
public final class DraftRules {
  private static final TypeName DRAFTABLE =
      TypeName.topLevel("dev.ductile.draft", "Draftable", TypeName.Access.PUBLIC);

  private DraftRules() {}

  /** Returns why a type that is marked {@code @Draftable} can have no draft, or null if it can. */
  public static @Nullable Diagnostic checkMarked(Program program, TypeName type) {
    if (program.recordNamed(type) == null) {
      return DraftMessages.notARecord(type);
    }
    List<Diagnostic> errors = new ArrayList<>();
    Visibility visibility = new Visibility(type.packageName(), errors);
    visibility.check(type, Site.of(type));
    visibility.check(program.action(type).typeParameters(), Site.of(type));
    return errors.isEmpty() ? null : errors.get(0);
  }

  public static Checked<Plan.Draft> check(Program program, TypeName record) {
    List<Diagnostic> errors = new ArrayList<>();
    Visibility visibility = new Visibility(record.packageName(), errors);
    DraftPlanner planner = new DraftPlanner(program, record);
    List<Constructor.Component> nameable = new ArrayList<>();
    for (Constructor.Component component : planner.constructor().components()) {
      if (visibility.check(component.type(), Site.component(record, component.name()))) {
        nameable.add(component);
      }
    }
    return new Checked<>(planner.draft(nameable), List.copyOf(errors));
  }

  /** Returns the error for a handler's return type, or null if drafts have no part in it. */
  static @Nullable Diagnostic wrongReturnType(Program program, Owner.Handler handler, Type state) {
    if (handler.draft() != null) {
      return DraftMessages.returnsAValue(handler.site(), handler.draft().name());
    }
    if (!handler.returnsNothing() || !(state instanceof Type.Declared declared)) {
      return null;
    }
    TypeName name = declared.name();
    ActionRecord record = program.recordNamed(name);
    if (record != null && !record.isAction()) {
      return DraftMessages.voidOnARecord(
          handler.site(),
          handler.member().isStatic(),
          name,
          Naming.draft(name),
          program.isMarkedAsDraftable(name));
    }
    return name.qualified().matches("java\\.util\\.(List|Set|Map)")
        ? DraftMessages.voidOnACollection(handler.site(), name)
        : null;
  }

  /** A draft can outlive its record's annotation, as a class file of an earlier build. */
  static void checkStillDraftable(Program program, Owner.Handler handler, List<Diagnostic> errors) {
    if (handler.draft() != null
        && handler.parameters().get(0) instanceof Type.Declared record
        && !program.isMarkedAsDraftable(record.name())) {
      errors.add(DraftMessages.notMarked(handler.site(), record.name(), handler.draft().name()));
    }
  }

  /** Explains a handler's state that no round has brought, if it is named like a draft. */
  public static @Nullable Diagnostic explainMissing(Program program, Site handler, String missing) {
    String written = missing.substring(missing.lastIndexOf('.') + 1);
    TypeName owner = handler.type();
    TypeName record = program.recordMeantBy(written, owner);
    if (record == null) {
      return null;
    }
    TypeName draft = Naming.draft(record);
    if (program.holderOf(DRAFTABLE, owner) == Program.Holder.NOBODY) {
      return DraftMessages.libraryMissing(handler, written);
    } else if (!program.isMarkedAsDraftable(record)) {
      return DraftMessages.notMarked(handler, record, draft);
    } else if (!program.isInSource(record)
        && program.holderOf(draft, owner) == Program.Holder.NOBODY) {
      return DraftMessages.notGenerated(handler, record, draft);
    }
    return draft.simple().equals(written) && draft.packageName().equals(owner.packageName())
        ? null
        : DraftMessages.misnamed(handler, written, record, draft);
  }
}
