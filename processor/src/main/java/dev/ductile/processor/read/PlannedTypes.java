package dev.ductile.processor.read;

import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  public void add(TypeName name, Site source) {
    entries.put(name.qualified(), new Entry(name, source));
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
