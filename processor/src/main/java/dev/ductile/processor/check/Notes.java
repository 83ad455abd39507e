package dev.ductile.processor.check;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.NoteMessages;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Interface;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what builds, and is almost surely wrong. A false alarm is worse than a miss. */
final class Notes {
  private final Program program;
  private final Checker checker;

  Notes(Program program, Checker checker) {
    this.program = program;
    this.checker = checker;
  }

  /** A record that the family's own declarations use is a value, such as an action's payload. */
  List<Diagnostic> onHome(TypeName name) {
    Interface family = program.interfaceNamed(name);
    if (family == null
        || family.records().isEmpty()
        || !program.action(family.records().get(0)).isAction()) {
      return List.of();
    }
    List<TypeName> outsiders = new ArrayList<>(program.recordsIn(name));
    outsiders.removeAll(new HashSet<>(family.records()));
    List<Diagnostic> notes = new ArrayList<>();
    for (TypeName outsider : outsiders) {
      if (program.action(outsider).interfaces().isEmpty()
          && program.ownerNamed(outsider) == null
          && !program.isMarkedAsDraftable(outsider)
          && (program.isMarkedAsAction(name) || program.isMarkedAsAction(outsider))
          && !isUsedBy(family, outsider)) {
        notes.add(NoteMessages.forgottenImplements(outsider, name));
      }
    }
    return notes;
  }

  private boolean isUsedBy(Interface family, TypeName record) {
    return program.usedByMembersOf(family.name()).contains(record)
        || family.records().stream()
            .anyMatch(action -> program.usedByMembersOf(action).contains(record));
  }

  List<Diagnostic> onRoots(Collection<TypeName> owners) {
    List<Plan.Reducer> roots = new ArrayList<>();
    Set<TypeName> parts = new HashSet<>();
    for (TypeName owner : owners) {
      if (program.hasSlices(owner)) {
        Plan.Reducer root = checker.reducer(owner).plan();
        roots.add(root);
        root.slices().stream()
            .filter(slice -> slice.via() == null)
            .forEach(slice -> parts.add(slice.reducer().origin()));
      }
    }
    List<Diagnostic> notes = new ArrayList<>();
    for (Plan.Reducer root : roots) {
      Owner owner = requireNonNull(program.ownerNamed(root.origin()));
      sharedOwners(owner, root, notes);
      forgottenSlices(owner, root, owners, notes);
      // The rest of a part's family is for the other parts.
      if (!parts.contains(root.origin())) {
        unhandledActions(root, notes);
      }
    }
    return notes;
  }

  private void sharedOwners(Owner owner, Plan.Reducer root, List<Diagnostic> notes) {
    Map<TypeName, List<Integer>> byOwner = new LinkedHashMap<>();
    for (int i = 0; i < root.slices().size(); i++) {
      if (root.slices().get(i).via() == null) {
        byOwner
            .computeIfAbsent(root.slices().get(i).reducer().origin(), key -> new ArrayList<>())
            .add(i);
      }
    }
    byOwner.forEach(
        (shared, positions) -> {
          List<Owner.Slice> slices = positions.stream().map(owner.slices()::get).toList();
          if (slices.size() > 1
              && slices.stream().noneMatch(slice -> program.isSilenced(slice.site()))) {
            notes.add(
                NoteMessages.sharedOwner(
                    slices, shared, root.slices().get(positions.get(0)).actionType()));
          }
        });
  }

  private void forgottenSlices(
      Owner owner, Plan.Reducer root, Collection<TypeName> owners, List<Diagnostic> notes) {
    for (Owner.Component component : owner.components()) {
      if (!(component.type() instanceof Type.Declared type)
          || owner.slices().stream().anyMatch(slice -> slice.name().equals(component.name()))) {
        continue;
      }
      TypeName reduces =
          SliceRules.onlyOwnerOf(
              program,
              type,
              program.ownerNamed(type.name()) == null ? owners : List.of(type.name()));
      if (reduces != null
          && !reduces.equals(owner.name())
          && !mayReach(owner, root, checker.reducer(reduces).plan())) {
        notes.add(
            NoteMessages.forgottenSlice(
                Site.component(owner.name(), component.name()),
                reduces,
                reduces.equals(type.name())));
      }
    }
  }

  /** Whether the component may be a copy of a slice, or be reduced by the root's own handlers. */
  private boolean mayReach(Owner owner, Plan.Reducer root, Plan.Reducer component) {
    if (root.slices().stream()
        .anyMatch(slice -> slice.reducer().origin().equals(component.origin()))) {
      return true;
    }
    Set<TypeName> taken = new HashSet<>();
    for (TypeName handled : checker.handledBy(owner.name())) {
      taken.add(handled);
      if (program.recordNamed(handled) != null) {
        for (Constructor.Component held : program.constructorOf(handled).components()) {
          taken.addAll(TypeMath.mentioned(held.type()));
        }
      }
    }
    return taken.contains(component.origin())
        || taken.contains(component.actionType().name())
        || component.arms().stream().anyMatch(arm -> taken.contains(arm.entry().action()));
  }

  private void unhandledActions(Plan.Reducer root, List<Diagnostic> notes) {
    Interface family = program.interfaceNamed(root.actionType().name());
    if (family == null || !family.sealed()) {
      return;
    }
    List<TypeName> unhandled = new ArrayList<>(family.records());
    // That includes what is handled only inside a wrapper.
    unhandled.removeAll(root.madeFrom());
    unhandled.removeIf(
        action -> !program.action(action).isAction() || program.isSilenced(Site.of(action)));
    if (!unhandled.isEmpty()) {
      notes.add(NoteMessages.unhandledByRoot(root.origin(), family.name(), unhandled));
    }
  }
}
