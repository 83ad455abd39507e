package dev.ductile.processor.check;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Interface;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.Collection;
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

  /** Returns a record that is known to be one. */
  ActionRecord record(TypeName name) {
    return requireNonNull(program.recordNamed(name));
  }

  /** Returns an interface that is known to be one. */
  Interface family(TypeName name) {
    return requireNonNull(program.interfaceNamed(name));
  }

  List<ActionRecord> records(Collection<TypeName> names) {
    List<ActionRecord> records = new ArrayList<>();
    for (TypeName name : names) {
      records.add(record(name));
    }
    return records;
  }

  /** Returns those of the types that no other one extends. */
  List<TypeName> narrowest(Collection<TypeName> types) {
    List<TypeName> narrowest = new ArrayList<>(types);
    for (TypeName type : types) {
      Interface family = program.interfaceNamed(type);
      if (family != null) {
        narrowest.removeAll(family.supertypes());
      }
    }
    return narrowest;
  }

  /** Checks a type that is marked {@code @Action}, or is an interface under one that is. */
  void checkMarked(TypeName name, List<Diagnostic> errors) {
    Interface family = program.interfaceNamed(name);
    if (family != null && family.sealed()) {
      for (TypeName stray : family.strays()) {
        errors.add(Messages.notARecord(stray));
      }
    } else if (program.recordNamed(name) == null) {
      errors.add(
          isStray(name, family)
              ? Messages.notARecord(name)
              : Messages.misplacedAction(name, family != null));
    }
  }

  private boolean isStray(TypeName name, @Nullable Interface family) {
    return family != null
        && family.supertypes().stream()
            .anyMatch(
                supertype ->
                    program.isMarkedAsAction(supertype)
                        && family(supertype).strays().contains(name));
  }

  static Plan.Entry entry(ActionRecord action, List<Diagnostic> errors) {
    String constant = Naming.upperSnake(action.name().simple());
    if (!action.explicitType().isEmpty()) {
      return new Plan.Entry(action.name(), action.explicitType(), constant);
    }
    if (action.prefixes().size() > 1) {
      errors.add(Messages.ambiguousPrefix(action.name(), action.prefixes()));
    }
    String prefix = action.prefixes().isEmpty() ? "" : action.prefixes().get(0);
    return new Plan.Entry(action.name(), prefix + constant, constant);
  }

  /**
   * Orders the pair as their home does, so that a home and a reducer that both find it report it
   * alike.
   */
  Diagnostic duplicateType(Plan.Entry earlier, Plan.Entry later, Site fallback) {
    for (TypeName home : record(later.action()).homes()) {
      List<TypeName> actions = program.actionsOf(home);
      if (actions.contains(earlier.action())) {
        boolean inOrder = actions.indexOf(earlier.action()) < actions.indexOf(later.action());
        TypeName second = inOrder ? later.action() : earlier.action();
        return Messages.duplicateType(
            Site.of(second), inOrder ? earlier.action() : later.action(), second, later.type());
      }
    }
    Site site = program.isInSource(later.action()) ? Site.of(later.action()) : fallback;
    return Messages.duplicateType(site, earlier.action(), later.action(), later.type());
  }
}
