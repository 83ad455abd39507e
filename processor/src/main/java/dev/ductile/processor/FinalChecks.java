package dev.ductile.processor;

import dev.ductile.processor.check.CaseClashes;
import dev.ductile.processor.check.Checker;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.UnresolvedException;
import dev.ductile.processor.read.ElementProgram;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The checks that need every owner of the compilation, and so wait for the last round. */
record FinalChecks(Compilation compilation, ElementProgram program, Checker checker) {
  void run() {
    checkLooseActions();
    if (!compilation.report.hasErrors()) {
      addNotes();
    }
  }

  private void checkLooseActions() {
    Set<TypeName> unhandled = compilation.looseActions;
    Set<TypeName> owners = compilation.owners;
    try {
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
    } catch (UnresolvedException reportedElsewhere) {
      // An owner that cannot be read may be the one that handles them.
    }
  }

  private void removeHandled(Set<TypeName> actions, Set<TypeName> owners) {
    for (TypeName owner : actions.isEmpty() ? Set.<TypeName>of() : owners) {
      actions.removeAll(checker.handledBy(owner));
    }
  }

  private void addNotes() {
    List<Diagnostic> notes =
        new ArrayList<>(CaseClashes.among(compilation.originOfGenerated, program.sourceNames()));
    try {
      notes.addAll(checker.notes(compilation.homes, compilation.owners));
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
