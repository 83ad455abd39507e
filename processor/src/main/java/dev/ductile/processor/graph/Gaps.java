package dev.ductile.processor.graph;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds the actions that an owner must handle and does not. */
final class Gaps {
  private Gaps() {}

  /**
   * Returns the missing actions of each family with a gap.
   *
   * @param duties the actions whose siblings must be handled too
   * @param covered the actions that are handled
   */
  static Map<TypeName, List<TypeName>> of(
      Program program, Set<TypeName> duties, Set<TypeName> covered) {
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
  private static void requireOneOf(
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
}
