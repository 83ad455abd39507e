package dev.ductile.processor.plan;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers who reduces each action of one owner, and turns that into a reducer's arms. */
public final class Routing {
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

  private final Program program;
  private final TypeName owner;
  private final State state;
  private final Map<TypeName, Route> routes = new LinkedHashMap<>();
  private final List<TypeArguments.Demand> demands = new ArrayList<>();

  public Routing(Program program, TypeName owner, State state) {
    this.program = program;
    this.owner = owner;
    this.state = state;
  }

  public Set<TypeName> actions() {
    return routes.keySet();
  }

  /** Returns the first slice or handler that takes one of the actions. */
  public Site firstUseOf(TypeName action) {
    return requireNonNull(routes.get(action)).site;
  }

  public List<TypeArguments.Demand> demands() {
    return demands;
  }

  private Route routeOf(TypeName action, Site site) {
    Route route = routes.get(action);
    if (route == null) {
      route = new Route(program.action(action), site);
      routes.put(action, route);
    }
    return route;
  }

  public void addSlice(Plan.SliceCall slice, Site site) {
    Plan.Via via = slice.via();
    if (via != null) {
      Route route = routeOf(via.wrapper().name(), site);
      route.slices.add(slice);
      demands.add(new TypeArguments.Demand(route.action, via.wrapper(), site));
      return;
    }
    for (Plan.Arm arm : slice.reducer().arms()) {
      Route route = routeOf(arm.entry().action(), site);
      route.slices.add(slice);
      demands.add(new TypeArguments.Demand(route.action, slice.actionType(), site));
    }
  }

  public void addHandler(TypeName action, Owner.Handler handler) {
    Route route = routeOf(action, handler.site());
    Type stateCast = handler.hasRival() ? handler.parameters().get(0) : null;
    Type.Declared argument =
        handler.actionParameters().isEmpty() ? null : argumentOf(route.action, handler);
    route.handler =
        new Plan.HandlerCall(
            handler.name(), handler.member().isStatic(), argument, stateCast, handler.draft());
  }

  private Type.@Nullable Declared argumentOf(ActionRecord action, Owner.Handler handler) {
    if (!(handler.actionParameters().get(0) instanceof Type.Declared parameter)) {
      return null;
    }
    Type.Declared view = action.as(parameter.name());
    if (view == null) {
      return null;
    }
    Map<String, Type> values = state.valuesFor(handler);
    if (values != null && values.keySet().containsAll(TypeMath.variables(parameter))) {
      demands.add(
          new TypeArguments.Demand(action, TypeMath.substitute(parameter, values), handler.site()));
    }
    boolean nameable = view.name().barrierFrom(owner.packageName()) == null;
    return nameable && view.arguments().isEmpty() && !view.raw()
        ? Type.Declared.of(view.name(), List.of())
        : action.wildcardType();
  }

  /** Chooses the action type. */
  TypeArguments typeArguments() {
    List<ActionRecord> actions = program.actions(routes.keySet());
    Type.Declared open = new CommonType(program).of(actions, owner);
    List<TypeParameter> declared =
        open.arguments().isEmpty() ? List.of() : program.family(open.name()).typeParameters();
    return new TypeArguments(open, declared, demands, actions, state);
  }

  List<Plan.Arm> arms(TypeArguments arguments) {
    List<Plan.Arm> arms = new ArrayList<>();
    for (Route route : routes.values()) {
      arms.add(
          new Plan.Arm(
              Naming.entry(route.action),
              arguments.typeOf(route.action),
              List.copyOf(route.slices),
              route.handler));
    }
    return List.copyOf(arms);
  }
}
