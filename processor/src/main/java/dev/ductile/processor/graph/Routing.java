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
  private final List<Edge> edges = new ArrayList<>();
  private Set<String> inheritedLints = Set.of();

  Routing(Program program, Owner owner, State state) {
    this.program = program;
    this.owner = owner;
    this.state = state;
    this.claims = Claims.of(program, owner);
  }

  Node node() {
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
    if (program.isOutline()) {
      // A gap does not change the action type, and its family may wait for an interface.
      return Map.of();
    }
    Set<TypeName> covered = new HashSet<>(routes.keySet());
    covered.addAll(claims.attempted());
    return Gaps.of(program, duties, covered);
  }

  private Node.Route routeOf(TypeName action, Site site) {
    Node.Route route = routes.get(action);
    return route == null ? new Node.Route(program.action(action), site, List.of(), null) : route;
  }

  void addSlice(Edge edge) {
    edges.add(edge);
    if (!edge.isLinked()) {
      return;
    }
    Site site = edge.slice().site();
    Wrapping wrapping = edge.wrapping();
    if (wrapping == null) {
      for (TypeName action : requireNonNull(edge.target()).routes().keySet()) {
        demands.add(new TypeArguments.Demand(pass(action, edge), edge.actionType(), site, true));
      }
    } else if (edge.slice().isGenerated()) {
      demandGenerated(pass(wrapping.type().name(), edge), site);
    } else {
      demands.add(
          new TypeArguments.Demand(
              pass(wrapping.type().name(), edge), wrapping.type(), site, true));
    }
  }

  /** For a sketch, which has the slice's action but not its edge. */
  void addWrapperOf(Owner.Slice slice) {
    if (slice.via() instanceof Type.Declared via && program.recordNamed(via.name()) != null) {
      routes.put(via.name(), routeOf(via.name(), slice.site()));
      if (slice.isGenerated()) {
        demandGenerated(program.action(via.name()), slice.site());
      }
    }
  }

  private ActionRecord pass(TypeName action, Edge edge) {
    Node.Route route = routeOf(action, edge.slice().site());
    List<Edge> through = new ArrayList<>(route.edges());
    through.add(edge);
    routes.put(
        action, new Node.Route(route.action(), route.firstUse(), List.copyOf(through), null));
    return route.action();
  }

  /** A generated record has the type arguments of its state. */
  private void demandGenerated(ActionRecord record, Site source) {
    if (record.typeParameters().isEmpty()) {
      return;
    }
    Map<String, Type> values = State.ofGroup(program, source.type()).valuesToBe(state.type());
    if (values != null) {
      Type.Declared type =
          TypeMath.substitute(Type.Declared.self(record.name(), record.typeParameters()), values);
      demands.add(
          new TypeArguments.Demand(
              record, type, source, program.constructorOf(record.name()).usesVariables()));
    }
  }

  private void addHandler(TypeName action, Owner.Handler handler) {
    Node.Route route = routeOf(action, handler.site());
    routes.put(action, new Node.Route(route.action(), route.firstUse(), route.edges(), handler));
    if (handler.isAction()) {
      demandGenerated(route.action(), handler.site());
      return;
    }
    Map<String, Type> values = state.valuesFor(handler);
    for (Type parameter : handler.actionParameters()) {
      if (parameter instanceof Type.Declared declared
          && route.action().as(declared.name()) != null
          && values != null
          && values.keySet().containsAll(TypeMath.variables(declared))) {
        demands.add(
            new TypeArguments.Demand(
                route.action(), TypeMath.substitute(declared, values), handler.site(), true));
      }
    }
  }
}
