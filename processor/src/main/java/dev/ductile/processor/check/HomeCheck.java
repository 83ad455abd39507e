package dev.ductile.processor.check;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks one home, and plans its constants and creators. */
final class HomeCheck {
  private final Program program;
  private final ActionRules rules;
  private final TypeName home;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final Visibility visibility;
  private final List<Plan.Entry> entries = new ArrayList<>();
  private final List<ActionRecord> actions = new ArrayList<>();
  private final Type.Declared actionType;

  HomeCheck(Program program, ActionRules rules, TypeName home) {
    this.program = program;
    this.rules = rules;
    this.home = home;
    this.visibility = new Visibility(home.packageName(), errors);
    List<TypeName> names = program.actionsOf(home);
    if (names.size() > ActionRules.MAX_ACTIONS) {
      errors.add(Messages.tooManyActions(home, names.size()));
    } else {
      admit(rules.records(names));
    }
    this.actionType = new CommonType(rules).of(actions, home);
  }

  /** Keeps the actions that can be generated, so that the rest of the user's code compiles. */
  private void admit(List<ActionRecord> candidates) {
    Map<String, Plan.Entry> byType = new HashMap<>();
    Map<String, Plan.Entry> byConstant = new HashMap<>();
    Map<String, Plan.Entry> byCreator = new HashMap<>();
    for (ActionRecord action : candidates) {
      Plan.Entry entry = ActionRules.entry(action, errors);
      String creator = Naming.creator(action.name().simple());
      Plan.Entry sameType = byType.putIfAbsent(entry.type(), entry);
      Plan.Entry sameConstant = byConstant.putIfAbsent(entry.constant(), entry);
      Plan.Entry sameCreator = byCreator.putIfAbsent(creator, entry);
      if (sameType != null) {
        errors.add(rules.duplicateType(sameType, entry, Site.of(home)));
      } else if (sameCreator != null) {
        errors.add(Messages.duplicateName(sameCreator.action(), action.name(), home, creator));
      } else if (sameConstant != null) {
        errors.add(
            Messages.duplicateName(sameConstant.action(), action.name(), home, entry.constant()));
      } else if (visibility.check(action, Site.of(action.name()))) {
        entries.add(entry);
        actions.add(action);
      }
    }
  }

  Checked<Plan.Constants> constants() {
    return new Checked<>(
        new Plan.Constants(Naming.constants(home), home, actionType, List.copyOf(entries)),
        List.copyOf(errors));
  }

  Checked<Plan.Creators> creators() {
    TypeName generated = Naming.creators(home);
    List<TypeName> promised =
        List.of(generated, generated.nestedType(Plan.Creators.BOUND), Naming.constants(home));
    List<Plan.Creator> creators = new ArrayList<>();
    for (ActionRecord action : actions) {
      Constructor constructor = program.constructorOf(action.name(), promised);
      if (canName(action.name(), constructor)) {
        creators.add(
            new Plan.Creator(creatorName(action.name(), constructor), action.name(), constructor));
      }
    }
    List<TypeParameter> shared = sharedTypeParameters();
    Type.Declared type =
        shared.isEmpty() ? actionType : Type.Declared.self(actionType.name(), shared);
    return new Checked<>(
        new Plan.Creators(generated, home, shared, type, List.copyOf(creators)),
        List.copyOf(errors));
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
      errors.add(Messages.hiddenByGenerated(use, type.outermost()));
    }
    return !hidden;
  }

  private static String creatorName(TypeName action, Constructor constructor) {
    String name = Naming.creator(action.simple());
    // Only with this one parameter would it be more than an overload of bind(dispatcher).
    boolean clashes =
        name.equals("bind")
            && constructor.components().size() == 1
            && constructor.components().get(0).type() instanceof Type.Declared type
            && type.name().qualified().equals("dev.ductile.Dispatcher");
    return clashes ? "bind_" : name;
  }

  /** Returns the action type's parameters, if each action has just those and passes them on. */
  private List<TypeParameter> sharedTypeParameters() {
    if (actionType.arguments().isEmpty()) {
      return List.of();
    }
    List<TypeParameter> shared = rules.family(actionType.name()).typeParameters();
    for (ActionRecord action : actions) {
      Type own = Type.Declared.self(actionType.name(), action.typeParameters());
      if (!TypeMath.same(requireNonNull(action.as(actionType.name())), own)) {
        return List.of();
      }
      Map<String, Type> renaming =
          TypeMath.unify(
              own,
              TypeParameter.names(action.typeParameters()),
              Type.Declared.self(actionType.name(), shared));
      if (renaming == null || !State.meetsBounds(action.typeParameters(), renaming, shared)) {
        return List.of();
      }
    }
    boolean nameable =
        shared.stream()
            .flatMap(parameter -> parameter.bounds().stream())
            .allMatch(bound -> Visibility.allows(home.packageName(), bound));
    return nameable ? shared : List.of();
  }
}
