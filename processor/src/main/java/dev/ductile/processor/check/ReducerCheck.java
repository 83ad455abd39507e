package dev.ductile.processor.check;

import dev.ductile.processor.messages.ActionMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.HandlerMessages;
import dev.ductile.processor.messages.NameMessages;
import dev.ductile.processor.messages.SliceMessages;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.plan.ReducerPlanner;
import dev.ductile.processor.plan.Routing;
import dev.ductile.processor.plan.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks owners and has their reducers planned, each once, slices before their roots. */
final class ReducerCheck {
  private final Program program;
  private final ActionRules rules;
  private final Map<TypeName, Checked<Plan.Reducer>> done = new HashMap<>();
  private final List<TypeName> underWay = new ArrayList<>();

  ReducerCheck(Program program, ActionRules rules) {
    this.program = program;
    this.rules = rules;
  }

  Checked<Plan.Reducer> check(Owner owner) {
    Checked<Plan.Reducer> checked = done.get(owner.name());
    if (checked == null) {
      underWay.add(owner.name());
      try {
        List<Diagnostic> errors = new ArrayList<>();
        checked = new Checked<>(plan(owner, errors), List.copyOf(errors));
      } finally {
        underWay.remove(owner.name());
      }
      done.put(owner.name(), checked);
    }
    return checked;
  }

  private Plan.Reducer plan(Owner owner, List<Diagnostic> errors) {
    TypeName name = owner.name();
    State state = State.of(owner);
    boolean nameable = checkNameable(owner, state, errors);
    Routing routing = new Routing(program, name, state);
    RoutingRules routingRules = new RoutingRules(program, rules, name, state, errors);
    List<Plan.SliceCall> slices = new ArrayList<>();
    for (Owner.Slice slice : owner.slices()) {
      Plan.SliceCall call = sliceCall(slice, errors);
      if (call != null) {
        slices.add(call);
        routing.addSlice(call, slice.site());
      }
    }
    HandlerRules handlers = new HandlerRules(program, rules, owner, state, errors);
    for (var winner : handlers.winners().entrySet()) {
      routingRules.checkArgument(winner.getKey(), winner.getValue());
      routing.addHandler(winner.getKey(), winner.getValue());
    }
    Owner.Initial initial = InitialStateRules.check(program, owner, state, errors);
    Exhaustiveness exhaustiveness = new Exhaustiveness(program, owner, state);
    Set<TypeName> covered = new HashSet<>(routing.actions());
    covered.addAll(handlers.attempted());
    boolean isBare = owner.handlers().isEmpty() && owner.slices().isEmpty();
    Map<TypeName, List<TypeName>> gaps =
        slices.size() == owner.slices().size()
            ? exhaustiveness.gaps(handlers.duties(), covered)
            : Map.of();
    Set<String> inheritedLints = Set.of();
    if (isBare || !gaps.isEmpty()) {
      Inheritance inheritance = new Inheritance(program, rules, name, state);
      Set<TypeName> missing = new HashSet<>();
      gaps.values().forEach(missing::addAll);
      inheritance.handlers.forEach(
          (action, handler) -> {
            if (isBare || missing.contains(action)) {
              routingRules.checkArgument(action, handler);
              routing.addHandler(action, handler);
              covered.add(action);
            }
          });
      inheritedLints = inheritance.lints;
      gaps = exhaustiveness.gaps(isBare ? inheritance.duties : handlers.duties(), covered);
    }
    if (isBare && covered.isEmpty()) {
      errors.add(InitialStateRules.withoutHandlers(program, owner, exhaustiveness));
    } else if (routing.actions().size() > ActionRules.MAX_ACTIONS) {
      errors.add(tooManyActions(name, routing.actions()));
    } else {
      gaps.forEach((family, actions) -> errors.add(exhaustiveness.missing(family, actions)));
    }
    ReducerPlanner planner = new ReducerPlanner(owner, state, routing);
    routingRules.check(routing, planner.arguments());
    return errors.isEmpty()
        ? planner.reducer(initial, slices, inheritedLints)
        : planner.standIn(nameable);
  }

  private static boolean checkNameable(Owner owner, State state, List<Diagnostic> errors) {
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

  /** A home that is over the limit by itself is the one mistake. */
  private Diagnostic tooManyActions(TypeName owner, Set<TypeName> actions) {
    for (TypeName home : program.action(actions.iterator().next()).homes()) {
      int count = program.actionsOf(home).size();
      if (count > ActionRules.MAX_ACTIONS) {
        return ActionMessages.tooManyActions(home, count, ActionRules.MAX_ACTIONS);
      }
    }
    return ActionMessages.tooManyActions(owner, actions.size(), ActionRules.MAX_ACTIONS);
  }

  private Plan.@Nullable SliceCall sliceCall(Owner.Slice slice, List<Diagnostic> errors) {
    Diagnostic misshapen = WrapperRules.checkShape(program, slice);
    misshapen = misshapen == null ? WrapperRules.keyMissing(program, slice) : misshapen;
    if (misshapen != null) {
      errors.add(misshapen);
      return null;
    }
    Owner owner =
        slice.owner() instanceof Type.Declared declared
            ? program.ownerNamed(declared.name())
            : null;
    if (owner == null) {
      errors.add(SliceRules.notAnOwner(program, slice));
      return null;
    }
    int start = underWay.indexOf(owner.name());
    if (start >= 0) {
      List<TypeName> cycle = new ArrayList<>(underWay.subList(start, underWay.size()));
      cycle.add(owner.name());
      errors.add(SliceMessages.sliceCycle(slice.site(), cycle));
      return null;
    }
    Checked<Plan.Reducer> checked = check(owner);
    // They are the root's errors too. Each is shown once, however many roots share it.
    errors.addAll(new LinkedHashSet<>(checked.errors()));
    return checked.errors().isEmpty()
        ? SliceRules.check(program, slice, checked.plan(), errors)
        : null;
  }
}
