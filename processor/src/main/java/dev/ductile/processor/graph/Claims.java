package dev.ductile.processor.graph;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Interface;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which of one class's handlers takes each action: the most specific one.
 *
 * @param winners each action's handler, in the order of the handlers
 * @param duties the actions of the handlers that are not {@code extra}
 * @param attempted the types that some handler was meant for, valid or not
 * @param duplicates handlers for the same type as an earlier one
 * @param ambiguities handlers that are no more specific than an action's winner
 */
public record Claims(
    Map<TypeName, Owner.Handler> winners,
    Set<TypeName> duties,
    Set<TypeName> attempted,
    List<Rivals> duplicates,
    Map<TypeName, Rivals> ambiguities) {

  /** A handler, and the record or interface through which it claims an action. */
  public record Claim(Owner.Handler handler, TypeName target) {}

  public record Rivals(Claim first, Claim second) {}

  static Claims of(Program program, Owner owner) {
    Map<TypeName, Claim> byTarget = new HashMap<>();
    Map<TypeName, List<Claim>> byAction = new LinkedHashMap<>();
    Set<TypeName> duties = new LinkedHashSet<>();
    List<Rivals> duplicates = new ArrayList<>();
    for (Owner.Handler handler : owner.handlers()) {
      for (Type target : handler.isWellFormed() ? handler.targets() : List.<Type>of()) {
        List<TypeName> actions = actionsUnder(program, target);
        if (actions == null) {
          continue;
        }
        Claim claim = new Claim(handler, ((Type.Declared) target).name());
        Claim earlier = byTarget.putIfAbsent(claim.target(), claim);
        if (earlier == null) {
          for (TypeName action : actions) {
            byAction.computeIfAbsent(action, key -> new ArrayList<>()).add(claim);
          }
        } else if (!earlier.handler().equals(handler)) {
          duplicates.add(new Rivals(earlier, claim));
        }
        if (!handler.extra()) {
          duties.addAll(actions);
        }
      }
    }
    Map<TypeName, Owner.Handler> winners = new LinkedHashMap<>();
    Map<TypeName, Rivals> ambiguities = new LinkedHashMap<>();
    for (var entry : byAction.entrySet()) {
      Claim direct = byTarget.get(entry.getKey());
      List<Claim> best = direct == null ? narrowest(program, entry.getValue()) : List.of(direct);
      winners.put(entry.getKey(), best.get(0).handler());
      for (Claim other : best.subList(1, best.size())) {
        if (!other.handler().equals(best.get(0).handler())) {
          ambiguities.putIfAbsent(entry.getKey(), new Rivals(best.get(0), other));
        }
      }
    }
    return new Claims(
        Collections.unmodifiableMap(winners),
        Collections.unmodifiableSet(duties),
        attempted(program, owner),
        List.copyOf(duplicates),
        Collections.unmodifiableMap(ambiguities));
  }

  private static List<Claim> narrowest(Program program, List<Claim> claims) {
    List<TypeName> targets = program.narrowest(claims.stream().map(Claim::target).toList());
    return claims.stream().filter(claim -> targets.contains(claim.target())).toList();
  }

  /** A faulty handler has its error already, so its actions are not reported as missing too. */
  private static Set<TypeName> attempted(Program program, Owner owner) {
    List<Type> types = new ArrayList<>();
    for (Owner.Handler handler : owner.handlers()) {
      types.addAll(handler.targets());
      types.addAll(handler.isWellFormed() ? List.of() : handler.parameters());
    }
    Set<TypeName> attempted = new HashSet<>();
    for (Type type : types) {
      if (type instanceof Type.Declared declared) {
        attempted.add(declared.name());
        Interface family = program.interfaceNamed(declared.name());
        attempted.addAll(family == null ? List.of() : family.records());
      }
    }
    return Collections.unmodifiableSet(attempted);
  }

  /** Returns the actions that a type stands for, or null if it is not made of actions. */
  public static @Nullable List<TypeName> actionsUnder(Program program, Type type) {
    if (!(type instanceof Type.Declared declared)) {
      return null;
    }
    ActionRecord record = program.recordNamed(declared.name());
    if (record != null) {
      return record.isAction() ? List.of(record.name()) : null;
    }
    Interface family = program.interfaceNamed(declared.name());
    if (isMarkedFamily(program, declared.name())) {
      return family == null ? List.of() : family.records();
    }
    return family != null && family.strays().isEmpty() && sealsActions(program, family)
        ? family.records()
        : null;
  }

  /** Whether {@code @Action} is on a type that is no record, or on an interface above it. */
  public static boolean isMarkedFamily(Program program, TypeName type) {
    Interface family = program.interfaceNamed(type);
    if (family == null) {
      return program.recordNamed(type) == null && program.isMarkedAsAction(type);
    }
    return program.isMarkedAsAction(type)
        || (family.supertypes().stream().anyMatch(program::isMarkedAsAction)
            && sealsActions(program, family));
  }

  private static boolean sealsActions(Program program, Interface family) {
    return family.sealed()
        && program.actions(family.records()).stream().allMatch(ActionRecord::isAction);
  }
}
