package dev.ductile.processor.check;

import dev.ductile.processor.graph.Node;
import dev.ductile.processor.graph.State;
import dev.ductile.processor.graph.TypeArguments;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.GroupMessages;
import dev.ductile.processor.messages.HandlerMessages;
import dev.ductile.processor.messages.Spelling;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that a reducer can name its actions, tell them apart, and hand each over as declared. */
final class RoutingRules {
  private RoutingRules() {}

  static void check(Program program, Node node, List<Diagnostic> errors) {
    Visibility visibility = new Visibility(node.name().packageName(), errors);
    Map<String, Plan.Entry> byType = new HashMap<>();
    for (Node.Route route : node.routes().values()) {
      if (route.handler() != null) {
        checkArgument(route.action(), route.handler(), node.state(), errors);
      }
      visibility.check(route.action(), route.firstUse());
      ActionRules.checkPrefix(route.action(), errors);
      Plan.Entry entry = Naming.entry(route.action());
      Plan.Entry earlier = byType.putIfAbsent(entry.type(), entry);
      if (earlier != null) {
        errors.add(new ActionRules(program).duplicateType(earlier, entry, route.firstUse()));
      }
    }
    for (TypeArguments.Demand demand : node.demands()) {
      if (!node.arguments().satisfies(demand)) {
        boolean isGenerated =
            !program.declarationOf(demand.action().name()).equals(Site.of(demand.action().name()));
        errors.add(
            isGenerated
                    && (demand.site().kind() == Site.Kind.COMPONENT
                        || demand.site().equals(program.declarationOf(demand.action().name())))
                ? GroupMessages.argumentsUnknown(
                    demand.site(), Spelling.SHORT.of(node.actionType()))
                : unchecked(demand.type(), demand.site()));
      }
    }
    visibility.check(node.actionType(), Site.of(node.name()));
  }

  private static void checkArgument(
      ActionRecord action, Owner.Handler handler, State state, List<Diagnostic> errors) {
    for (Type parameter : handler.actionParameters()) {
      if (!(parameter instanceof Type.Declared declared) || action.as(declared.name()) == null) {
        errors.add(
            HandlerMessages.notACommonSupertype(
                handler.site(), Spelling.SHORT.of(parameter), action.name()));
      } else if (!TypeMath.variables(declared).isEmpty()) {
        Map<String, Type> values = state.valuesFor(handler);
        if (values != null && !values.keySet().containsAll(TypeMath.variables(declared))) {
          errors.add(unchecked(declared, handler.site()));
        }
      }
    }
  }

  private static Diagnostic unchecked(Type.Declared type, Site site) {
    return HandlerMessages.uncheckedAction(
        site, Spelling.SHORT.of(type), Spelling.SHORT.of(type.withWildcards()));
  }
}
