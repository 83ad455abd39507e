package dev.ductile.processor.check;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.graph.Edge;
import dev.ductile.processor.graph.Graph;
import dev.ductile.processor.graph.Node;
import dev.ductile.processor.graph.State;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.GroupMessages;
import dev.ductile.processor.messages.HandlerMessages;
import dev.ductile.processor.messages.NameMessages;
import dev.ductile.processor.model.Group;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Validates the graph of owners, each owner once. */
final class ReducerRules {
  private final Program program;
  private final Graph graph;
  private final Map<TypeName, List<Diagnostic>> ownErrors = new HashMap<>();

  ReducerRules(Program program, Graph graph) {
    this.program = program;
    this.graph = graph;
  }

  /** Returns an owner's errors and those of its slices, which break it too. */
  List<Diagnostic> errorsOf(TypeName owner) {
    List<Diagnostic> errors = new ArrayList<>();
    for (TypeName reached : graph.reachedFrom(owner)) {
      List<Diagnostic> own = ownErrors.get(reached);
      if (own == null) {
        own = check(graph.nodeOf(reached));
        ownErrors.put(reached, own);
      }
      errors.addAll(own);
    }
    return errors;
  }

  /**
   * Whether its reducer can be written. An incomplete owner's errors were reported with its
   * interface.
   */
  boolean isSound(TypeName owner) {
    return errorsOf(owner).isEmpty()
        && graph.reachedFrom(owner).stream().noneMatch(graph::isIncomplete);
  }

  private List<Diagnostic> check(Node node) {
    Group.Mismatch mismatch = graph.mismatchIn(node.name());
    if (mismatch != null) {
      return List.of(
          mismatch.isGarbled()
              ? GroupMessages.garbled(mismatch.site(), Naming.actions(node.name()))
              : GroupMessages.misread(mismatch.site()));
    } else if (graph.isIncomplete(node.name())) {
      return List.of();
    }
    List<Diagnostic> errors = new ArrayList<>();
    checkIsNoHome(node, errors);
    checkNameable(node, errors);
    boolean slicesAreSound = true;
    for (Edge edge : node.edges()) {
      int before = errors.size();
      SliceRules.checkForm(program, edge, errors);
      // What a faulty owner reduces is only a guess, so its slice is not held against it.
      boolean isSound = errors.size() == before && !isFaulty(edge);
      if (isSound) {
        SliceRules.checkFit(program, edge, errors);
      }
      slicesAreSound &= isSound && errors.size() == before;
    }
    HandlerRules.check(program, node, errors);
    InitialStateRules.check(program, node.owner(), node.state(), errors);
    if (slicesAreSound) {
      CoverageRules.check(program, node, errors);
    }
    RoutingRules.check(program, node, errors);
    return errors;
  }

  /** Within a cycle, the answer would depend on itself. */
  private boolean isFaulty(Edge edge) {
    TypeName target = requireNonNull(edge.target()).name();
    return !graph.reachedFrom(target).contains(edge.slice().site().type()) && !isSound(target);
  }

  private void checkIsNoHome(Node node, List<Diagnostic> errors) {
    for (TypeName action :
        program.groups().existsFor(node.name())
            ? program.actionsOf(node.name())
            : List.<TypeName>of()) {
      Node.Route route = node.routes().get(action);
      Site site = action.enclosing() == null && route != null ? route.firstUse() : Site.of(action);
      errors.add(GroupMessages.homeToo(site, action, node.name(), Naming.actions(node.name())));
    }
  }

  /** Returns whether a reducer can name its owner and its state. */
  static boolean checkNameable(Node node, List<Diagnostic> errors) {
    Owner owner = node.owner();
    State state = node.state();
    if (TypeMath.same(state.type(), owner.self()) && owner.self().outer() != null) {
      errors.add(HandlerMessages.innerOfGeneric(owner.name()));
      return false;
    }
    Visibility visibility = new Visibility(owner.name().packageName(), errors);
    Site site = Site.of(owner.name());
    if (owner.name().outermost().simple().equals("INSTANCE")) {
      errors.add(NameMessages.hiddenByGenerated(site, owner.name().outermost()));
    }
    boolean ownerVisible = visibility.check(owner.name(), site);
    boolean stateVisible =
        visibility.check(state.type(), site) && visibility.check(state.parameters(), site);
    return ownerVisible && stateVisible;
  }
}
