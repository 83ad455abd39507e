package dev.ductile.processor.graph;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers who reduces each action of one owner, and makes its node of that. */
final class Routing {
  private final Program program;
  private final Owner owner;
  private final State state;
  private final Claims claims;
  private final Map<TypeName, Node.Route> routes = new LinkedHashMap<>();
  private final List<TypeArguments.Demand> demands = new ArrayList<>();
  private Set<String> inheritedLints = Set.of();

  Routing(Program program, Owner owner) {
    this.program = program;
    this.owner = owner;
    this.state = State.of(owner);
    this.claims = Claims.of(program, owner);
  }

  Node node(List<Edge> edges) {
    edges.forEach(this::addSlice);
    claims.winners().forEach(this::addHandler);
    Map<TypeName, List<TypeName>> gaps = inheritForGaps();
    List<ActionRecord> actions = program.actions(routes.keySet());
    Type.Declared open = new CommonType(program).of(actions, owner.name());
    List<TypeParameter> declared =
        open.arguments().isEmpty() ? List.of() : program.family(open.name()).typeParameters();
    return new Node(
        owner,
        state,
        claims,
        List.copyOf(edges),
        Collections.unmodifiableMap(routes),
        List.copyOf(demands),
        new TypeArguments(open, declared, demands, actions, state),
        Collections.unmodifiableMap(gaps),
        inheritedLints);
  }

  /** Fills the gaps with inherited handlers, and returns those that are left. */
  private Map<TypeName, List<TypeName>> inheritForGaps() {
    Map<TypeName, List<TypeName>> gaps = gaps(claims.duties());
    if (gaps.isEmpty() && !owner.isBare()) {
      return gaps;
    }
    Inheritance inheritance = Inheritance.of(program, owner.name(), state);
    Set<TypeName> missing = new HashSet<>();
    gaps.values().forEach(missing::addAll);
    inheritance
        .handlers()
        .forEach(
            (action, handler) -> {
              if (owner.isBare() || missing.contains(action)) {
                addHandler(action, handler);
              }
            });
    inheritedLints = Set.copyOf(inheritance.lints());
    return gaps(owner.isBare() ? inheritance.duties() : claims.duties());
  }

  private Map<TypeName, List<TypeName>> gaps(Set<TypeName> duties) {
    Set<TypeName> covered = new HashSet<>(routes.keySet());
    covered.addAll(claims.attempted());
    return Gaps.of(program, duties, covered);
  }

  private Node.Route routeOf(TypeName action, Site site) {
    Node.Route route = routes.get(action);
    return route == null ? new Node.Route(program.action(action), site, List.of(), null) : route;
  }

  private void addSlice(Edge edge) {
    if (!edge.isLinked()) {
      return;
    }
    Wrapping wrapping = edge.wrapping();
    if (wrapping != null) {
      pass(wrapping.type().name(), wrapping.type(), edge);
    } else {
      for (TypeName action : requireNonNull(edge.target()).routes().keySet()) {
        pass(action, edge.actionType(), edge);
      }
    }
  }

  private void pass(TypeName action, Type.Declared needed, Edge edge) {
    Node.Route route = routeOf(action, edge.slice().site());
    List<Edge> edges = new ArrayList<>(route.edges());
    edges.add(edge);
    routes.put(action, new Node.Route(route.action(), route.firstUse(), List.copyOf(edges), null));
    demands.add(new TypeArguments.Demand(route.action(), needed, edge.slice().site()));
  }

  private void addHandler(TypeName action, Owner.Handler handler) {
    Node.Route route = routeOf(action, handler.site());
    routes.put(action, new Node.Route(route.action(), route.firstUse(), route.edges(), handler));
    Map<String, Type> values = state.valuesFor(handler);
    for (Type parameter : handler.actionParameters()) {
      if (parameter instanceof Type.Declared declared
          && route.action().as(declared.name()) != null
          && values != null
          && values.keySet().containsAll(TypeMath.variables(declared))) {
        demands.add(
            new TypeArguments.Demand(
                route.action(), TypeMath.substitute(declared, values), handler.site()));
      }
    }
  }
}
