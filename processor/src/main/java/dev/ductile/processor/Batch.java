package dev.ductile.processor;

import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.UnresolvedException;
import dev.ductile.processor.read.PlannedTypes;
import dev.ductile.processor.write.SourceWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The sources of one round. One that names a class which may never come is held back, or the
 * compiler would report a user's typo inside a generated file too.
 */
final class Batch {
  record Ready(Task task, Plan plan, SourceWriter.Source source) {}

  private final PlannedTypes planned;
  private final List<Ready> ready = new ArrayList<>();

  /** For each class that cannot be planned yet, the generated class that it waits for. */
  private final Map<TypeName, TypeName> awaited = new HashMap<>();

  private final Set<TypeName> doubtful = new HashSet<>();

  Batch(PlannedTypes planned) {
    this.planned = planned;
  }

  void add(Ready source) {
    ready.add(source);
  }

  void addUnresolved(TypeName output, UnresolvedException cause) {
    TypeName file = planned.fileOf(cause.missing());
    if (file == null) {
      doubtful.add(output);
    } else {
      awaited.put(output, file);
    }
  }

  /** Returns what can be written now, and hands the tasks of the rest to {@code later}. */
  List<Ready> release(Collection<Task> later) {
    for (int known = 0; known < doubtful.size(); ) {
      known = doubtful.size();
      awaited.forEach((output, file) -> doubtIf(doubtful.contains(file), output));
      for (Ready each : ready) {
        doubtIf(!Collections.disjoint(doubtful, each.source.named()), each.plan.generated());
      }
    }
    List<Ready> released = new ArrayList<>();
    for (Ready each : ready) {
      if (doubtful.contains(each.plan.generated())) {
        later.add(each.task);
      } else {
        released.add(each);
      }
    }
    return released;
  }

  /** Returns the classes that wait for each other, each with the next one. */
  Map<TypeName, TypeName> deadlocked() {
    Map<TypeName, TypeName> cycles = new TreeMap<>();
    awaited.forEach(
        (output, next) -> {
          TypeName reached = next;
          for (int i = 0; i < awaited.size() && reached != null && !reached.equals(output); i++) {
            reached = awaited.get(reached);
          }
          if (output.equals(reached)) {
            cycles.put(output, next);
          }
        });
    return cycles;
  }

  private void doubtIf(boolean condition, TypeName output) {
    if (condition) {
      doubtful.add(output);
    }
  }
}
