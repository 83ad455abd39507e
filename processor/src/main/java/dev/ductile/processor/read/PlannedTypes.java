package dev.ductile.processor.read;

import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The types that this compilation generates, from the moment that their names are known. It lets
 * the readers understand a declaration that names one before the compiler can.
 */
public final class PlannedTypes {
  /**
   * A generated type.
   *
   * @param source the declaration that it is generated for, which may be generated too
   */
  record Entry(TypeName name, Site source) {}

  private final Map<String, Entry> entries = new HashMap<>();

  private final Map<TypeName, Constructor> constructors = new HashMap<>();
  private final Set<TypeName> standIns = new HashSet<>();

  /** The interfaces of actions that the compiler does not have yet. */
  private final Set<TypeName> awaited = new TreeSet<>();

  public void add(TypeName name, Site source) {
    entries.put(name.qualified(), new Entry(name, source));
    if (source.kind() == Site.Kind.TYPE && name.equals(Naming.actions(source.type()))) {
      awaited.add(name);
    }
  }

  /** Keeps what the compiler may not show later, such as a record's comment. */
  public void define(Plan plan) {
    constructors.putAll(plan.records());
    if (plan.broken()) {
      markAsStandIn(plan.generated());
    }
  }

  public void markAsStandIn(TypeName generated) {
    standIns.add(generated);
  }

  /** Notes that the compiler has the class. Returns whether that lets more be read. */
  public boolean arrive(TypeName generated) {
    return awaited.remove(generated);
  }

  public boolean awaitsAnything() {
    return !awaited.isEmpty();
  }

  /**
   * Whether the type lies in an interface that is still to come. If the compiler shows one, it is
   * an earlier build's.
   */
  public boolean awaits(TypeName name) {
    return !awaited.isEmpty() && awaited.contains(name.outermost());
  }

  Set<TypeName> awaited() {
    return Collections.unmodifiableSet(awaited);
  }

  boolean isStandIn(TypeName generated) {
    return standIns.contains(generated);
  }

  @Nullable Constructor constructorOf(TypeName record) {
    return constructors.get(record);
  }

  @Nullable Entry find(String qualified) {
    return entries.get(qualified);
  }

  /** Returns the one type whose name ends like this, if there is just one. */
  @Nullable Entry findOnly(String written) {
    List<Entry> found = new ArrayList<>(entries.values());
    found.removeIf(entry -> !entry.name.qualified().endsWith("." + written));
    return found.size() == 1 ? found.get(0) : null;
  }

  /** Returns the generated top-level type that has, or holds, a type of this name. */
  public @Nullable TypeName fileOf(String qualified) {
    Entry entry = entries.get(qualified);
    return entry == null ? null : entry.name.outermost();
  }

  /** Returns what the user wrote to get a declaration: itself, unless it is generated. */
  public Site declarationOf(Site site) {
    Entry entry = entries.get(site.type().qualified());
    return entry == null ? site : declarationOf(entry.source);
  }
}
