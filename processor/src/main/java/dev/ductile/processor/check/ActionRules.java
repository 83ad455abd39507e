package dev.ductile.processor.check;

import dev.ductile.processor.messages.ActionMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.GroupMessages;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Interface;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules that an action must keep wherever it is used. */
final class ActionRules {
  /** Keeps the largest generated class well inside the JVM's limits on methods and constants. */
  static final int MAX_ACTIONS = 2000;

  private final Program program;

  ActionRules(Program program) {
    this.program = program;
  }

  /** Checks a type that is marked {@code @Action}, or is an interface under one that is. */
  void checkMarked(TypeName name, List<Diagnostic> errors) {
    Interface family = program.interfaceNamed(name);
    if (family != null && family.sealed()) {
      if (program.isMarkedAsMerging(name)) {
        errors.add(GroupMessages.cannotMerge(Site.of(name), name + " is an interface"));
      }
      for (TypeName stray : family.strays()) {
        errors.add(ActionMessages.notARecord(stray));
      }
    } else if (program.recordNamed(name) == null) {
      errors.add(
          isStray(name, family)
              ? ActionMessages.notARecord(name)
              : ActionMessages.misplacedAction(name, family != null));
    }
  }

  private boolean isStray(TypeName name, @Nullable Interface family) {
    return family != null
        && family.supertypes().stream()
            .anyMatch(
                supertype ->
                    program.isMarkedAsAction(supertype)
                        && program.family(supertype).strays().contains(name));
  }

  static void checkPrefix(ActionRecord action, List<Diagnostic> errors) {
    if (action.explicitType().isEmpty() && action.prefixes().size() > 1) {
      errors.add(ActionMessages.ambiguousPrefix(action.name(), action.prefixes()));
    }
  }

  /**
   * Orders the pair as their home does, so that a home and a reducer that both find it report it
   * alike.
   */
  Diagnostic duplicateType(Plan.Entry earlier, Plan.Entry later, Site fallback) {
    for (TypeName home : program.action(later.action()).homes()) {
      List<TypeName> actions = program.actionsOf(home);
      if (actions.contains(earlier.action())) {
        boolean inOrder = actions.indexOf(earlier.action()) < actions.indexOf(later.action());
        TypeName second = inOrder ? later.action() : earlier.action();
        return ActionMessages.duplicateType(
            Site.of(second), inOrder ? earlier.action() : later.action(), second, later.type());
      }
    }
    Site site = program.isInSource(later.action()) ? Site.of(later.action()) : fallback;
    return ActionMessages.duplicateType(site, earlier.action(), later.action(), later.type());
  }
}
