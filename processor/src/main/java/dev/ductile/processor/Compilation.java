package dev.ductile.processor;

import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.read.Sources;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What is remembered from round to round: names, never elements. */
final class Compilation {
  final Sources sources = new Sources();
  final Report report = new Report();

  /** Sorted, so that nothing depends on the order of the source files. */
  final TreeSet<Task> waiting = new TreeSet<>();

  /** Top-level actions without a sealed interface, which some owner must handle. */
  final Set<TypeName> looseActions = new TreeSet<>();

  final Set<TypeName> homes = new TreeSet<>();
  final Set<TypeName> owners = new TreeSet<>();
  final Map<TypeName, TypeName> originOfGenerated = new TreeMap<>();

  /** For a type that is not being compiled, the source type that brought it in. */
  private final Map<TypeName, TypeName> causes = new HashMap<>();

  private final Set<Task> known = new TreeSet<>();

  void schedule(Task.Step step, TypeName type, TypeName cause) {
    Task task = new Task(step, type);
    if (known.add(task)) {
      waiting.add(task);
      causes.putIfAbsent(type, cause);
    }
  }

  TypeName causeOf(TypeName type) {
    return causes.getOrDefault(type, type);
  }
}
