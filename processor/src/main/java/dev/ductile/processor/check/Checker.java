package dev.ductile.processor.check;

import dev.ductile.processor.graph.Graph;
import dev.ductile.processor.graph.Node;
import dev.ductile.processor.messages.CoverageMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.NameMessages;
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
import org.jspecify.annotations.Nullable;

/** The rules, applied to the program of one round. */
public final class Checker {
  private final Program program;
  private final ActionRules rules;
  private final Graph graph;
  private final ReducerRules reducerRules;
  private final ReducerPlanner reducers;

  public Checker(Program program) {
    this.program = program;
    this.rules = new ActionRules(program);
    this.graph = new Graph(program);
    this.reducerRules = new ReducerRules(program, graph);
    this.reducers = new ReducerPlanner(program);
  }

  /** Checks where an {@code @Action} annotation stands. */
  public List<Diagnostic> checkMarked(TypeName type) {
    List<Diagnostic> errors = new ArrayList<>();
    rules.checkMarked(type, errors);
    return errors;
  }

  public Checked<Plan.Constants> constants(TypeName home) {
    return new HomeCheck(program, rules, home).constants();
  }

  public Checked<Plan.Creators> creators(TypeName home) {
    return new HomeCheck(program, rules, home).creators();
  }

  /** Returns why a type that is marked {@code @Draftable} can have no draft, or null if it can. */
  public @Nullable Diagnostic checkDraftable(TypeName type) {
    return DraftRules.checkMarked(program, type);
  }

  public Checked<Plan.Draft> draft(TypeName record) {
    return DraftRules.check(program, record);
  }

  /** Explains the drafts that an owner's handlers name and no round has brought. */
  public List<Diagnostic> missingDrafts(TypeName owner) {
    return DraftRules.explainMissing(program, owner);
  }

  public Checked<Plan.Reducer> reducer(TypeName owner) {
    Node node = graph.nodeOf(owner);
    List<Diagnostic> errors = reducerRules.errorsOf(owner);
    return new Checked<>(
        errors.isEmpty()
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
  public List<Diagnostic> notes(Collection<TypeName> homes, Collection<TypeName> owners) {
    Notes finder = new Notes(program, this);
    List<Diagnostic> notes = new ArrayList<>();
    for (TypeName home : homes) {
      notes.addAll(finder.onHome(home));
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
   * Returns why a plan's class cannot have its name, or null if it can.
   *
   * @param rival the origin of a class of that name in this compilation
   */
  public @Nullable Diagnostic checkName(Plan plan, @Nullable TypeName rival) {
    if (rival != null) {
      return NameMessages.nameGeneratedTwice(plan.origin(), plan.generated(), rival);
    }
    return switch (program.holderOf(plan.generated(), plan.origin())) {
      case NOBODY, EARLIER_BUILD -> null;
      case USER -> NameMessages.nameTaken(plan.origin(), plan.generated());
      case EARLIER_BUILD_AS_SOURCE -> NameMessages.staleSource(plan.origin(), plan.generated());
    };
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
