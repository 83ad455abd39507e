package dev.ductile.processor.check;

import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.HandlerMessages;
import dev.ductile.processor.messages.Spelling;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.plan.Naming;
import dev.ductile.processor.plan.Routing;
import dev.ductile.processor.plan.State;
import dev.ductile.processor.plan.TypeArguments;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that a reducer can name its actions, tell them apart, and hand each over as declared. */
final class RoutingRules {
  private final Program program;
  private final ActionRules rules;
  private final TypeName owner;
  private final State state;
  private final List<Diagnostic> errors;

  RoutingRules(
      Program program, ActionRules rules, TypeName owner, State state, List<Diagnostic> errors) {
    this.program = program;
    this.rules = rules;
    this.owner = owner;
    this.state = state;
    this.errors = errors;
  }

  void checkArgument(TypeName action, Owner.Handler handler) {
    for (Type parameter : handler.actionParameters()) {
      if (!(parameter instanceof Type.Declared declared)
          || program.action(action).as(declared.name()) == null) {
        errors.add(
            HandlerMessages.notACommonSupertype(
                handler.site(), Spelling.SHORT.of(parameter), action));
      } else if (!TypeMath.variables(declared).isEmpty()) {
        Map<String, Type> values = state.valuesFor(handler);
        if (values != null && !values.keySet().containsAll(TypeMath.variables(declared))) {
          errors.add(unchecked(declared, handler.site()));
        }
      }
    }
  }

  void check(Routing routing, TypeArguments arguments) {
    Visibility visibility = new Visibility(owner.packageName(), errors);
    Map<String, Plan.Entry> byType = new HashMap<>();
    for (ActionRecord action : program.actions(routing.actions())) {
      Site use = routing.firstUseOf(action.name());
      visibility.check(action, use);
      ActionRules.checkPrefix(action, errors);
      Plan.Entry entry = Naming.entry(action);
      Plan.Entry earlier = byType.putIfAbsent(entry.type(), entry);
      if (earlier != null) {
        errors.add(rules.duplicateType(earlier, entry, use));
      }
    }
    for (TypeArguments.Demand demand : routing.demands()) {
      if (!arguments.satisfies(demand)) {
        errors.add(unchecked(demand.type(), demand.site()));
      }
    }
    visibility.check(arguments.actionType(), Site.of(owner));
  }

  private static Diagnostic unchecked(Type.Declared type, Site site) {
    return HandlerMessages.uncheckedAction(
        site, Spelling.SHORT.of(type), Spelling.SHORT.of(type.withWildcards()));
  }
}
