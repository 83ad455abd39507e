package dev.ductile.processor.check;

import dev.ductile.processor.graph.Graph;
import dev.ductile.processor.graph.Node;
import dev.ductile.processor.messages.CoverageMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.plan.ReducerPlanner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The rules that need the graph of owners, applied to the program of one round. */
public final class Checker {
  private final Program program;

  private final Graph graph;
  private final ReducerRules reducerRules;
  private final ReducerPlanner reducers;

  public Checker(Program program) {
    this.program = program;

    this.graph = new Graph(program);
    this.reducerRules = new ReducerRules(program, graph);
    this.reducers = new ReducerPlanner(program, graph);
  }

  public Program program() {
    return program;
  }

  public Checked<Plan.Reducer> reducer(TypeName owner) {
    Node node = graph.nodeOf(owner);
    List<Diagnostic> errors = reducerRules.errorsOf(owner);
    return new Checked<>(
        reducerRules.isSound(owner)
            ? reducers.reducer(node)
            : ReducerPlanner.standIn(node, ReducerRules.checkNameable(node, new ArrayList<>())),
        errors);
  }

  /**
   * Returns the types that an owner's own handlers and wrappers are meant for, whether or not they
   * are valid.
   */
  public Set<TypeName> handledBy(TypeName owner) {
    return graph.nodeOf(owner).handled();
  }

  /** Returns the notes on a program that has no errors. */
  public List<Diagnostic> notes(Collection<TypeName> origins, Collection<TypeName> owners) {
    Notes finder = new Notes(program, this);
    List<Diagnostic> notes = new ArrayList<>();
    for (TypeName origin : origins) {
      if (!program.actionsOf(origin).isEmpty()) {
        notes.addAll(finder.onHome(origin));
      }
    }
    notes.addAll(finder.onRoots(owners));
    return notes;
  }

  /** Returns the types that an owner's reducer is made from: actions, their families and slices. */
  public Set<TypeName> dependenciesOf(TypeName owner) {
    Set<TypeName> found = new TreeSet<>();
    for (TypeName reached : graph.reachedFrom(owner)) {
      found.add(reached);
      for (TypeName handled : handledBy(reached)) {
        found.add(handled);
        ActionRecord action = program.recordNamed(handled);
        found.addAll(action == null ? Set.of() : action.interfaces().keySet());
      }
    }
    return found;
  }

  /**
   * Reports a top-level action without a sealed interface that nothing handles.
   *
   * @param owners the owners of the compilation, and those in the action's package
   */
  public Diagnostic unhandled(TypeName action, Collection<TypeName> owners) {
    for (TypeName name : owners) {
      for (TypeName handled : handledBy(name)) {
        ActionRecord sibling = program.recordNamed(handled);
        if (sibling != null
            && sibling.isLoose()
            && handled.packageName().equals(action.packageName())) {
          return CoverageMessages.forgottenAction(
              action,
              name,
              CoverageRules.handlersFor(program, graph.nodeOf(name), List.of(action)));
        }
      }
    }

    return CoverageMessages.unhandledAction(action);
  }
}
