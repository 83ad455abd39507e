package dev.ductile.processor.check;

import dev.ductile.processor.messages.ActionMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.NameMessages;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.plan.HomePlanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks one home, and has its constants and creators planned from the actions that pass. */
public final class HomeCheck {
  private final Program program;
  private final ActionRules rules;
  private final TypeName home;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final Visibility visibility;
  private final List<ActionRecord> actions = new ArrayList<>();

  public HomeCheck(Program program, TypeName home) {
    this.program = program;
    this.rules = new ActionRules(program);
    this.home = home;
    this.visibility = new Visibility(home.packageName(), errors);
    List<TypeName> names = program.actionsOf(home);
    if (names.size() > ActionRules.MAX_ACTIONS) {
      errors.add(ActionMessages.tooManyActions(home, names.size(), ActionRules.MAX_ACTIONS));
    } else {
      admit(program.actions(names));
    }
  }

  /**
   * Returns the homes that an annotated type is or lies in, and checks where its {@code @Action}
   * stands.
   */
  public static List<TypeName> homesBehind(
      Program program, TypeName annotated, List<Diagnostic> errors) {
    List<TypeName> homes = new ArrayList<>();
    if (program.isMarkedAsAction(annotated)) {
      new ActionRules(program).checkMarked(annotated, errors);
      ActionRecord record = program.recordNamed(annotated);
      homes.addAll(record == null ? List.of(annotated) : record.homes());
    }
    if (program.isOwner(annotated)) {
      homes.add(annotated);
    }
    homes.removeIf(home -> program.groups().existsFor(home) || program.actionsOf(home).isEmpty());
    if (program.groups().existsFor(annotated)
        && program.isInSource(annotated)
        && !program.isStandIn(Naming.actions(annotated))) {
      homes.add(Naming.actions(annotated));
    }
    return homes;
  }

  /** Keeps the actions that can be generated, so that the rest of the user's code compiles. */
  private void admit(List<ActionRecord> candidates) {
    Map<String, Plan.Entry> byType = new HashMap<>();
    Map<String, Plan.Entry> byConstant = new HashMap<>();
    Map<String, Plan.Entry> byCreator = new HashMap<>();
    for (ActionRecord action : candidates) {
      ActionRules.checkPrefix(action, errors);
      Plan.Entry entry = Naming.entry(action);
      String creator = Naming.creator(action.name().simple());
      Plan.Entry sameType = byType.putIfAbsent(entry.type(), entry);
      Plan.Entry sameConstant = byConstant.putIfAbsent(entry.constant(), entry);
      Plan.Entry sameCreator = byCreator.putIfAbsent(creator, entry);
      if (sameType != null) {
        errors.add(rules.duplicateType(sameType, entry, Site.of(home)));
      } else if (sameCreator != null) {
        errors.add(
            ActionMessages.duplicateName(sameCreator.action(), action.name(), home, creator));
      } else if (sameConstant != null) {
        errors.add(
            ActionMessages.duplicateName(
                sameConstant.action(), action.name(), home, entry.constant()));
      } else if (visibility.check(action, Site.of(action.name()))) {
        actions.add(action);
      }
    }
  }

  public Checked<Plan.Constants> constants() {
    return new Checked<>(new HomePlanner(program, home, actions).constants(), List.copyOf(errors));
  }

  public Checked<Plan.Creators> creators() {
    HomePlanner planner = new HomePlanner(program, home, actions);
    List<Plan.Creator> creators = new ArrayList<>();
    for (ActionRecord action : actions) {
      Plan.Creator creator = planner.creator(action.name());
      if (canName(action.name(), creator.constructor())) {
        creators.add(creator);
      }
    }
    return new Checked<>(planner.creators(creators), List.copyOf(errors));
  }

  private boolean canName(TypeName action, Constructor constructor) {
    boolean visible =
        visibility.check(constructor.typeParameters(), Site.of(action))
            && isNotHidden(action, Site.of(home));
    for (Constructor.Component component : constructor.components()) {
      Site site = Site.component(action, component.name());
      for (TypeName name : TypeMath.mentioned(component.type())) {
        visible &= visibility.check(name, site) && isNotHidden(name, site);
      }
    }
    return visible;
  }

  private boolean isNotHidden(TypeName type, Site use) {
    boolean hidden = type.outermost().qualified().equals(Plan.Creators.BOUND);
    if (hidden) {
      errors.add(NameMessages.hiddenByGenerated(use, type.outermost()));
    }
    return !hidden;
  }
}
