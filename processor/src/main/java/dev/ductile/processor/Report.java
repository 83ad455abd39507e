package dev.ductile.processor;

import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.UnresolvedException;
import dev.ductile.processor.read.ElementProgram;
import dev.ductile.processor.read.PlannedTypes;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic.Kind;

/**
 * Holds diagnostics until the last round. An earlier error would stop javac before it had seen the
 * generated classes, and it would bury ours under "cannot find symbol".
 */
final class Report {
  private record Entry(Diagnostic diagnostic, Site site) {}

  private final PlannedTypes planned;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  Report(PlannedTypes planned) {
    this.planned = planned;
  }

  /**
   * Adds a diagnostic, unless it was added before.
   *
   * @param user the source type that gets it if its own declaration is in a class file
   */
  void add(Diagnostic diagnostic, TypeName user, Program program) {
    Site declared = planned.declarationOf(diagnostic.site());
    Site site =
        program.isInSource(declared.type()) ? declared : planned.declarationOf(Site.of(user));
    entries.putIfAbsent(diagnostic.identityAt(declared), new Entry(diagnostic, site));
  }

  boolean hasErrors() {
    return entries.values().stream()
        .anyMatch(entry -> entry.diagnostic.level() == Diagnostic.Level.ERROR);
  }

  void print(Messager messager, ElementProgram program) {
    if (!entries.isEmpty() && program.lacksAnImport()) {
      // The compiler reports that, and the rest may only follow from it. A missing jar is its
      // cause.
      entries
          .values()
          .removeIf(entry -> entry.diagnostic.tag() != Diagnostic.Tag.MissingDependency);
    }
    for (Entry entry : entries.values()) {
      Kind kind =
          switch (entry.diagnostic.level()) {
            case ERROR -> Kind.ERROR;
            case WARNING -> Kind.WARNING;
            case NOTE -> Kind.NOTE;
          };
      try {
        messager.printMessage(kind, entry.diagnostic.message(), program.elementAt(entry.site));
      } catch (UnresolvedException ambiguous) {
        // Two modules of one compilation can declare the same name.
        messager.printMessage(kind, entry.diagnostic.message());
      }
    }
  }
}
