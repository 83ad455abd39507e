package dev.ductile.processor.check;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks owners and plans their reducers, each once, slices before their roots. */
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
    Routing routing = new Routing(rules, name, state, errors);
    List<Plan.SliceCall> slices = new ArrayList<>();
    for (Owner.Slice slice : owner.slices()) {
      Plan.SliceCall call = sliceCall(slice, errors);
      if (call != null) {
        slices.add(call);
        routing.addSlice(call, slice.site());
      }
    }
    HandlerRules handlers = new HandlerRules(program, rules, owner, state, errors);
    handlers.winners().forEach(routing::addHandler);
    Owner.Member initial = InitialStateRules.check(owner, state, errors);

    Exhaustiveness exhaustiveness = new Exhaustiveness(program, rules, owner, state);
    if (owner.handlers().isEmpty() && owner.slices().isEmpty()) {
      List<TypeName> own = program.actionsOf(name);
      errors.add(
          own.isEmpty()
              ? Messages.initialStateAlone(requireNonNull(initial).site())
              : exhaustiveness.missing(name, own));
    } else if (routing.actions().size() > ActionRules.MAX_ACTIONS) {
      errors.add(tooManyActions(name, routing.actions()));
    } else if (slices.size() == owner.slices().size()) {
      Set<TypeName> covered = new HashSet<>(routing.actions());
      covered.addAll(handlers.attempted());
      exhaustiveness.check(handlers.duties(), covered, errors);
    }
    TypeArguments arguments = routing.typeArguments();
    List<Plan.Arm> arms = routing.arms(arguments);

    if (errors.isEmpty()) {
      return new Plan.Reducer(
          Naming.reducer(name),
          name,
          state.parameters(),
          state.type(),
          arguments.actionType(),
          arms,
          initial,
          List.copyOf(slices),
          owner.components(),
          owner.lints(),
          false);
    }
    // The stand-in keeps the reducer's signature as far as it is known.
    State known = nameable ? state : State.UNKNOWN;
    Type.Declared actionType = Type.Declared.of(TypeName.OBJECT, List.of());
    if (nameable
        && !arms.isEmpty()
        && Visibility.allows(name.packageName(), arguments.actionType())) {
      actionType = arguments.actionType();
    }
    return new Plan.Reducer(
        Naming.reducer(name),
        name,
        known.parameters(),
        known.type(),
        actionType,
        List.of(),
        null,
        List.of(),
        List.of(),
        Set.of("unused"),
        true);
  }

  private static boolean checkNameable(Owner owner, State state, List<Diagnostic> errors) {
    if (TypeMath.same(state.type(), owner.self()) && owner.self().outer() != null) {
      errors.add(Messages.innerOfGeneric(owner.name()));
      return false;
    }
    Visibility visibility = new Visibility(owner.name().packageName(), errors);
    Site site = Site.of(owner.name());
    if (owner.name().outermost().simple().equals("INSTANCE")) {
      errors.add(Messages.hiddenByGenerated(site, owner.name().outermost()));
    }
    boolean ownerVisible = visibility.check(owner.name(), site);
    boolean stateVisible =
        visibility.check(state.type(), site) && visibility.check(state.parameters(), site);
    return ownerVisible && stateVisible;
  }

  /** A home that is over the limit by itself is the one mistake. */
  private Diagnostic tooManyActions(TypeName owner, Set<TypeName> actions) {
    for (TypeName home : rules.record(actions.iterator().next()).homes()) {
      int count = program.actionsOf(home).size();
      if (count > ActionRules.MAX_ACTIONS) {
        return Messages.tooManyActions(home, count);
      }
    }
    return Messages.tooManyActions(owner, actions.size());
  }

  private Plan.@Nullable SliceCall sliceCall(Owner.Slice slice, List<Diagnostic> errors) {
    Owner owner =
        slice.owner() instanceof Type.Declared declared
            ? program.ownerNamed(declared.name())
            : null;
    if (owner == null) {
      errors.add(Messages.notAnOwner(slice.site(), Spelling.SHORT.of(slice.owner())));
      return null;
    }
    int start = underWay.indexOf(owner.name());
    if (start >= 0) {
      List<TypeName> cycle = new ArrayList<>(underWay.subList(start, underWay.size()));
      cycle.add(owner.name());
      errors.add(Messages.sliceCycle(slice.site(), cycle));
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
