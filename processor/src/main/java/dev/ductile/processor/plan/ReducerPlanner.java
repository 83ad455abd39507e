package dev.ductile.processor.plan;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.graph.Edge;
import dev.ductile.processor.graph.Graph;
import dev.ductile.processor.graph.Node;
import dev.ductile.processor.graph.State;
import dev.ductile.processor.graph.Wrapping;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Plans the reducers of resolved owners. */
public final class ReducerPlanner {
  private final Program program;
  private final IdentityHashMap<Node, Plan.Reducer> planned = new IdentityHashMap<>();

  private final Graph graph;

  public ReducerPlanner(Program program, Graph graph) {
    this.graph = graph;
    this.program = program;
  }

  /** For an owner without errors. */
  public Plan.Reducer reducer(Node node) {
    Plan.Reducer plan = planned.get(node);
    if (plan == null) {
      plan = plan(node);
      planned.put(node, plan);
    }
    return plan;
  }

  private Plan.Reducer plan(Node node) {
    Owner owner = node.owner();
    Set<String> lints = new HashSet<>(owner.lints());
    lints.addAll(node.inheritedLints());
    Map<String, Plan.SliceCall> slices = new LinkedHashMap<>();
    for (Edge edge : node.edges()) {
      slices.put(edge.slice().name(), call(edge, node));
      lints.addAll(edge.wrapping() == null ? Set.of() : edge.wrapping().lints());
    }
    List<Plan.Arm> arms = new ArrayList<>();
    for (Node.Route route : node.routes().values()) {
      List<Plan.SliceCall> calls = new ArrayList<>();
      for (Edge edge : route.edges()) {
        calls.add(requireNonNull(slices.get(edge.slice().name())));
      }
      arms.add(
          new Plan.Arm(
              Naming.entry(route.action()),
              node.arguments().typeOf(route.action()),
              List.copyOf(calls),
              route.handler() == null ? null : call(route.handler(), route.action(), owner)));
    }
    List<String> components = new ArrayList<>();
    for (Owner.Component component : owner.components()) {
      components.add(component.name());
    }
    return new Plan.Reducer(
        Naming.reducer(owner.name()),
        owner.name(),
        node.state().parameters(),
        node.state().type(),
        node.actionType(),
        List.copyOf(arms),
        owner.initials().isEmpty() ? null : owner.initials().get(0),
        List.copyOf(slices.values()),
        List.copyOf(components),
        mergingIn(node),
        graph.reachedFrom(node.name()).stream()
            .anyMatch(each -> !mergingIn(graph.nodeOf(each)).isEmpty()),
        Set.copyOf(lints),
        false);
  }

  private List<Plan.Entry> mergingIn(Node node) {
    List<Plan.Entry> entries = new ArrayList<>();
    for (Node.Route route : node.routes().values()) {
      if (route.handler() != null && route.action().merges()) {
        entries.add(Naming.entry(route.action()));
      }
    }
    return List.copyOf(entries);
  }

  private Plan.SliceCall call(Edge edge, Node root) {
    Wrapping wrapping = edge.wrapping();
    Plan.Via via = null;
    if (wrapping != null) {
      boolean isDrafted = program.isMarkedAsDraftable(edge.slice().site().type());
      Plan.Rows rows = edge.shape().isKeyed() ? new Plan.Rows(wrapping.key(), isDrafted) : null;
      ActionRecord wrapper = program.action(wrapping.type().name());
      via =
          new Plan.Via(
              Naming.entry(wrapper),
              wrapping.action().name(),
              rows,
              ScopePlanner.plan(program, root, edge, wrapping));
    }
    return new Plan.SliceCall(
        edge.slice().name(),
        edge.slice().type(),
        edge.shape().state(),
        edge.shape().isUndoable(),
        reducer(requireNonNull(edge.target())),
        requireNonNull(edge.binding()).arguments(),
        edge.actionType(),
        via);
  }

  private Plan.HandlerCall call(Owner.Handler handler, ActionRecord action, Owner owner) {
    Type.Declared argument = null;
    for (Type parameter : handler.actionParameters()) {
      Type.Declared view = requireNonNull(action.as(((Type.Declared) parameter).name()));
      boolean isNameable = view.name().barrierFrom(owner.name().packageName()) == null;
      argument =
          isNameable && view.arguments().isEmpty() && !view.raw()
              ? Type.Declared.of(view.name(), List.of())
              : action.wildcardType();
    }
    return new Plan.HandlerCall(
        handler.name(),
        handler.member().isStatic(),
        argument,
        handler.hasRival() ? handler.parameters().get(0) : null,
        handler.draft(),
        handler.isAction() ? componentsOf(action) : null);
  }

  private List<String> componentsOf(ActionRecord action) {
    List<String> names = new ArrayList<>();
    for (Constructor.Component component : program.constructorOf(action.name()).components()) {
      names.add(component.name());
    }
    return List.copyOf(names);
  }

  /** For an owner with errors. It keeps the reducer's signature as far as that is known. */
  public static Plan.Reducer standIn(Node node, boolean stateIsNameable) {
    State known = stateIsNameable ? node.state() : State.UNKNOWN;
    boolean knowsActions =
        stateIsNameable
            && !node.routes().isEmpty()
            && TypeMath.isNameableFrom(node.name().packageName(), node.actionType());
    return new Plan.Reducer(
        Naming.reducer(node.name()),
        node.name(),
        known.parameters(),
        known.type(),
        knowsActions ? node.actionType() : Type.Declared.of(TypeName.OBJECT, List.of()),
        List.of(),
        null,
        List.of(),
        List.of(),
        List.of(),
        false,
        Set.of("unused"),
        true);
  }
}
