package dev.ductile.processor;

import dev.ductile.processor.generate.Generator;
import dev.ductile.processor.generate.Generators;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.read.PlannedTypes;
import dev.ductile.processor.read.Sources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What is remembered from round to round: names, never elements. */
final class Compilation {
  final Sources sources = new Sources();
  final PlannedTypes planned = new PlannedTypes();
  final Report report = new Report(planned);

  /** Sorted, so that nothing depends on the order of the source files. */
  final TreeSet<Task> waiting = new TreeSet<>();

  /** The annotated types being compiled, and the compiled owners that must be written again. */
  final Set<TypeName> annotated = new TreeSet<>();

  /** The annotated types whose packages are still to be searched for compiled owners. */
  final List<TypeName> unprobed = new ArrayList<>();

  /** What the compiler will have in the next round. */
  final List<TypeName> written = new ArrayList<>();

  final Map<TypeName, TypeName> originOfGenerated = new TreeMap<>();

  /** The tasks that only look for errors, since their class cannot have its name. */
  final Set<Task> nameless = new TreeSet<>();

  /** For a type that is not being compiled, the source type that brought it in. */
  private final Map<TypeName, TypeName> causes = new HashMap<>();

  private final Set<Task> known = new TreeSet<>();

  void survey(TypeName type, TypeName cause) {
    annotated.add(type);
    for (Generator<?> generator : Generators.ALL) {
      schedule(new Task(true, generator, type), cause);
    }
  }

  /** Returns whether the task is new. */
  boolean schedule(Task task, TypeName cause) {
    causes.putIfAbsent(task.type(), causeOf(cause));
    return known.add(task) && waiting.add(task);
  }

  TypeName causeOf(TypeName type) {
    return causes.getOrDefault(type, type);
  }
}
