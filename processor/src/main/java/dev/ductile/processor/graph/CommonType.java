package dev.ductile.processor.graph;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the type that a set of actions has in common. */
public final class CommonType {
  private final Program program;

  public CommonType(Program program) {
    this.program = program;
  }

  /** Returns the narrowest sealed interfaces that all actions lie under, by name. */
  public List<TypeName> narrowestSealed(List<ActionRecord> actions) {
    return program.narrowest(sealed(commonInterfaces(actions)));
  }

  /**
   * Returns the action type, with a wildcard for each type argument.
   *
   * @param origin the home or owner, which must be able to name the type
   */
  public Type.Declared of(List<ActionRecord> actions, TypeName origin) {
    Set<TypeName> common = commonInterfaces(actions);
    common.removeIf(name -> name.barrierFrom(origin.packageName()) != null);
    List<TypeName> candidates = program.narrowest(sealed(common));
    if (candidates.size() > 1) {
      candidates = List.of(bestOf(candidates, origin));
    } else if (candidates.isEmpty()) {
      candidates = program.narrowest(common);
    }
    if (candidates.size() == 1) {
      return Type.Declared.wildcards(
          candidates.get(0), program.family(candidates.get(0)).typeParameters());
    }
    boolean plainRecords = actions.stream().allMatch(action -> action.interfaces().isEmpty());
    return Type.Declared.of(plainRecords ? TypeName.RECORD : TypeName.OBJECT, List.of());
  }

  /** Of equally narrow interfaces, prefers the home, then the one with the fewest other actions. */
  private TypeName bestOf(List<TypeName> candidates, TypeName origin) {
    return candidates.contains(origin)
        ? origin
        : Collections.min(
            candidates, Comparator.comparingInt(name -> program.family(name).records().size()));
  }

  private static Set<TypeName> commonInterfaces(List<ActionRecord> actions) {
    Set<TypeName> common =
        new TreeSet<>(actions.isEmpty() ? Set.of() : actions.get(0).interfaces().keySet());
    for (ActionRecord action : actions) {
      common.retainAll(action.interfaces().keySet());
    }
    return common;
  }

  private List<TypeName> sealed(Set<TypeName> interfaces) {
    List<TypeName> sealed = new ArrayList<>();
    for (TypeName name : interfaces) {
      if (program.family(name).sealed()) {
        sealed.add(name);
      }
    }
    return sealed;
  }
}
