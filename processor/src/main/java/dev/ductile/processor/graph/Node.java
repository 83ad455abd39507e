package dev.ductile.processor.graph;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An owner, with its actions and all that they reach.
 *
 * @param edges one for each slice
 * @param routes who reduces each action, in the order of the reducer's arms
 * @param gaps the actions that it must handle and does not, by family
 * @param inheritedLints what calling its inherited handlers raises
 */
public record Node(
    Owner owner,
    State state,
    Claims claims,
    List<Edge> edges,
    Map<TypeName, Route> routes,
    List<TypeArguments.Demand> demands,
    TypeArguments arguments,
    Map<TypeName, List<TypeName>> gaps,
    Set<String> inheritedLints) {

  /**
   * The slices that get an action, and the handler that gets it after them.
   *
   * @param firstUse the first of those
   */
  public record Route(
      ActionRecord action, Site firstUse, List<Edge> edges, Owner.@Nullable Handler handler) {}

  public TypeName name() {
    return owner.name();
  }

  public Type.Declared actionType() {
    return arguments.actionType();
  }

  /** Returns the types that its own handlers and wrappers are meant for, valid or not. */
  public Set<TypeName> handled() {
    Set<TypeName> handled = new HashSet<>(claims.attempted());
    for (Owner.Slice slice : owner.slices()) {
      if (slice.via() instanceof Type.Declared wrapper) {
        handled.add(wrapper.name());
      }
    }
    return handled;
  }
}
