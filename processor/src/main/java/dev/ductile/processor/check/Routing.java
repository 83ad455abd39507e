package dev.ductile.processor.check;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers who reduces each action of one owner, and turns that into a reducer's arms. */
final class Routing {
  private static final class Route {
    final ActionRecord action;
    final Site site;
    final List<Plan.SliceCall> slices = new ArrayList<>();
    Plan.@Nullable HandlerCall handler;

    Route(ActionRecord action, Site site) {
      this.action = action;
      this.site = site;
    }
  }

  private final ActionRules rules;
  private final TypeName owner;
  private final State state;
  private final List<Diagnostic> errors;
  private final Visibility visibility;
  private final Map<TypeName, Route> routes = new LinkedHashMap<>();
  private final List<TypeArguments.Demand> demands = new ArrayList<>();

  Routing(ActionRules rules, TypeName owner, State state, List<Diagnostic> errors) {
    this.rules = rules;
    this.owner = owner;
    this.state = state;
    this.errors = errors;
    this.visibility = new Visibility(owner.packageName(), errors);
  }

  Set<TypeName> actions() {
    return routes.keySet();
  }

  private Route routeOf(TypeName action, Site site) {
    Route route = routes.get(action);
    if (route == null) {
      route = new Route(rules.record(action), site);
      visibility.check(route.action, site);
      routes.put(action, route);
    }
    return route;
  }

  void addSlice(Plan.SliceCall slice, Site site) {
    for (Plan.Arm arm : slice.reducer().arms()) {
      Route route = routeOf(arm.entry().action(), site);
      route.slices.add(slice);
      demands.add(new TypeArguments.Demand(route.action, slice.actionType(), site));
    }
  }

  void addHandler(TypeName action, Owner.Handler handler) {
    Route route = routeOf(action, handler.site());
    Type stateCast = handler.hasRival() ? handler.parameters().get(0) : null;
    Type.Declared argument =
        handler.actionParameters().isEmpty() ? null : argumentOf(route.action, handler);
    route.handler =
        new Plan.HandlerCall(handler.name(), handler.member().isStatic(), argument, stateCast);
  }

  private Type.@Nullable Declared argumentOf(ActionRecord action, Owner.Handler handler) {
    Type parameter = handler.actionParameters().get(0);
    Type.Declared view =
        parameter instanceof Type.Declared declared ? action.as(declared.name()) : null;
    if (view == null) {
      errors.add(
          Messages.notACommonSupertype(
              handler.site(), Spelling.SHORT.of(parameter), action.name()));
      return null;
    }
    Map<String, Type> values = state.valuesFor(handler);
    if (values != null && values.keySet().containsAll(TypeMath.variables(parameter))) {
      demands.add(
          new TypeArguments.Demand(
              action, TypeMath.substitute((Type.Declared) parameter, values), handler.site()));
    } else if (values != null) {
      errors.add(unchecked((Type.Declared) parameter, handler.site()));
    }
    boolean nameable = view.name().barrierFrom(owner.packageName()) == null;
    return nameable && view.arguments().isEmpty() && !view.raw()
        ? Type.Declared.of(view.name(), List.of())
        : action.wildcardType();
  }

  private static Diagnostic unchecked(Type.Declared type, Site site) {

    return Messages.uncheckedAction(
        site, Spelling.SHORT.of(type), Spelling.SHORT.of(type.withWildcards()));
  }

  /** Chooses the action type, and checks that it lets each handler get what it declares. */
  TypeArguments typeArguments() {
    List<ActionRecord> actions = rules.records(routes.keySet());
    Type.Declared open = new CommonType(rules).of(actions, owner);
    List<TypeParameter> declared =
        open.arguments().isEmpty() ? List.of() : rules.family(open.name()).typeParameters();
    TypeArguments arguments = new TypeArguments(open, declared, demands, actions, state);
    for (TypeArguments.Demand demand : demands) {
      if (!arguments.satisfies(demand)) {
        errors.add(unchecked(demand.type(), demand.site()));
      }
    }
    visibility.check(arguments.actionType(), Site.of(owner));
    return arguments;
  }

  List<Plan.Arm> arms(TypeArguments arguments) {
    Map<String, Plan.Entry> byType = new HashMap<>();
    List<Plan.Arm> arms = new ArrayList<>();
    for (Route route : routes.values()) {
      Plan.Entry entry = ActionRules.entry(route.action, errors);
      Plan.Entry earlier = byType.putIfAbsent(entry.type(), entry);
      if (earlier != null) {
        errors.add(rules.duplicateType(earlier, entry, route.site));
      }
      arms.add(
          new Plan.Arm(
              entry, arguments.typeOf(route.action), List.copyOf(route.slices), route.handler));
    }
    return List.copyOf(arms);
  }
}
