package dev.ductile.processor.check;

import dev.ductile.processor.messages.CoverageMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.Snippet;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Interface;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.plan.CommonType;
import dev.ductile.processor.plan.State;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds the actions that an owner must handle and does not. */
final class Exhaustiveness {
  private final Program program;
  private final Owner owner;
  private final State state;

  Exhaustiveness(Program program, Owner owner, State state) {
    this.program = program;
    this.owner = owner;
    this.state = state;
  }

  /**
   * Returns the missing actions of each family with a gap.
   *
   * @param duties the actions whose siblings must be handled too
   * @param covered the actions that are handled
   */
  Map<TypeName, List<TypeName>> gaps(Set<TypeName> duties, Set<TypeName> covered) {
    Map<TypeName, List<TypeName>> gaps = new LinkedHashMap<>();
    List<ActionRecord> actions = program.actions(duties);
    List<TypeName> shared = new CommonType(program).narrowestSealed(actions);
    Set<TypeName> accounted = new HashSet<>(covered);
    if (!shared.isEmpty()) {
      requireOneOf(shared, family -> program.family(family).records(), accounted, gaps);
      return gaps;
    }
    Set<List<TypeName>> seen = new HashSet<>();
    for (ActionRecord action : actions) {
      if (!action.homes().isEmpty() && seen.add(action.homes())) {
        requireOneOf(program.narrowest(action.homes()), program::actionsOf, accounted, gaps);
      }
    }
    return gaps;
  }

  /** Covering one family is enough, so the one nearest to covered is reported. */
  private void requireOneOf(
      List<TypeName> families,
      Function<TypeName, List<TypeName>> members,
      Set<TypeName> accounted,
      Map<TypeName, List<TypeName>> gaps) {
    TypeName nearest = families.get(0);
    List<TypeName> fewest = null;
    for (TypeName family : families) {
      List<TypeName> missing = new ArrayList<>(members.apply(family));
      missing.removeAll(accounted);
      if (fewest == null || missing.size() < fewest.size()) {
        nearest = family;
        fewest = missing;
      }
    }
    if (fewest != null && !fewest.isEmpty()) {
      accounted.addAll(fewest);
      gaps.put(nearest, fewest);
    }
  }

  Diagnostic missing(TypeName family, List<TypeName> actions) {
    Interface asInterface = program.interfaceNamed(family);
    boolean permits = asInterface != null && asInterface.records().containsAll(actions);
    return CoverageMessages.missingHandler(
        owner,
        actions,
        family,
        permits,
        Snippet.of(program, owner, state.type(), state.parameters(), program.actions(actions)));
  }
}
