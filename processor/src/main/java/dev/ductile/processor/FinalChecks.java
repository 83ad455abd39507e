package dev.ductile.processor;

import dev.ductile.processor.check.CaseClashes;
import dev.ductile.processor.check.Checker;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.UnresolvedException;
import dev.ductile.processor.read.ElementProgram;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The checks that need every owner of the compilation, and so wait for the last round. */
record FinalChecks(Compilation compilation, ElementProgram program, Checker checker) {
  void run() {
    Set<TypeName> owners = new TreeSet<>();
    try {
      compilation.annotated.stream().filter(program::isOwner).forEach(owners::add);
      checkLooseActions(owners);
    } catch (UnresolvedException reportedElsewhere) {
      // An owner that cannot be read may be the one that handles them.
    }
    if (!compilation.report.hasErrors()) {
      addNotes(owners);
    }
  }

  /** A top-level action without a sealed interface must be handled by some owner. */
  private void checkLooseActions(Set<TypeName> owners) {
    Set<TypeName> unhandled = new TreeSet<>();
    for (TypeName type : compilation.annotated) {
      ActionRecord record = program.isMarkedAsAction(type) ? program.recordNamed(type) : null;
      if (record != null && record.isLoose() && !program.isSilenced(Site.of(type))) {
        unhandled.add(type);
      }
    }

    removeHandled(unhandled, owners);
    Set<String> packages = new HashSet<>();
    for (TypeName action : unhandled) {
      if (packages.add(action.packageName())) {
        owners.addAll(program.ownersBeside(action));
      }
    }
    removeHandled(unhandled, owners);
    for (TypeName action : unhandled) {
      compilation.report.add(checker.unhandled(action, owners), action, program);
    }
  }

  private void removeHandled(Set<TypeName> actions, Set<TypeName> owners) {
    for (TypeName owner : actions.isEmpty() ? Set.<TypeName>of() : owners) {
      actions.removeAll(checker.handledBy(owner));
    }
  }

  private void addNotes(Set<TypeName> owners) {
    List<Diagnostic> notes =
        new ArrayList<>(CaseClashes.among(compilation.originOfGenerated, program.sourceNames()));
    try {
      notes.addAll(checker.notes(new TreeSet<>(compilation.originOfGenerated.values()), owners));
    } catch (UnresolvedException notNeededToBuild) {
      // A note is no reason to ask for a class that the generated code does without.
    }
    for (Diagnostic note : notes) {
      if (program.isInSource(note.site().type()) && !program.isSilenced(note.site())) {
        compilation.report.add(note, note.site().type(), program);
      }
    }
  }
}
