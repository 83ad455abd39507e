package dev.ductile;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A fixed set of actions: each one's type string and record class, in order. */
@SuppressWarnings("exports")
public final class ActionCatalog<A> {
  /** Slots for each class. A sparse table nearly always hits at once, which a CPU can predict. */
  private static final int SLOTS_PER_CLASS = 8;

  private final List<String> types;
  private final Map<String, Class<? extends A>> classes;
  private final @Nullable Class<?>[] slotClasses;
  private final int[] slotIndexes;

  private ActionCatalog(Map<String, Class<? extends A>> classes) {
    this.classes = Map.copyOf(classes);
    this.types = List.copyOf(classes.keySet());
    int slots = Integer.highestOneBit(classes.size() * SLOTS_PER_CLASS + 1) * 2;
    slotClasses = new Class<?>[slots];
    slotIndexes = new int[slots];
    Arrays.fill(slotIndexes, -1);
    int index = 0;
    for (Class<?> actionClass : classes.values()) {
      int slot = slotOf(actionClass);
      slotClasses[slot] = actionClass;
      slotIndexes[slot] = index++;
    }
  }

  /** Starts a catalog. Generated classes have one ready, from their {@code catalog()}. */
  public static <A> Builder<A> builder() {
    return new Builder<>();
  }

  /** Returns the type strings, in order. */
  public List<String> types() {
    return types;
  }

  /** Returns the class of the action with this type string, if it is in the catalog. */
  public Optional<Class<? extends A>> classOf(String type) {
    return Optional.ofNullable(classes.get(requireNonNull(type, "type")));
  }

  /**
   * Returns an action's type string.
   *
   * @throws IllegalArgumentException if the action is not in the catalog
   */
  public String typeOf(A action) {
    int index = indexOf(requireNonNull(action, "action"));
    if (index < 0) {
      throw new IllegalArgumentException(
          action.getClass().getName() + " is not an action of this catalog.");
    }
    return types.get(index);
  }

  /** Returns an action's position in {@link #types}, or -1 for null or an unknown action. */
  public int indexOf(@Nullable Object action) {
    return action == null ? -1 : slotIndexes[slotOf(action.getClass())];
  }

  /** Returns the slot that holds this class, or the free one where it would go. */
  private int slotOf(Class<?> actionClass) {
    int mask = slotClasses.length - 1;
    int slot = System.identityHashCode(actionClass) & mask;
    while (slotClasses[slot] != actionClass && slotClasses[slot] != null) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  @Override
  public String toString() {
    return "ActionCatalog" + types;
  }

  /** Collects a catalog's actions. */
  public static final class Builder<A> {
    private final Map<String, Class<? extends A>> classes = new LinkedHashMap<>();
    private final Set<Class<?>> added = new HashSet<>();

    private Builder() {}

    /**
     * Adds an action. Only instances of exactly this class belong to it.
     *
     * @throws IllegalArgumentException if the type string or the class was added before
     */
    public Builder<A> add(String type, Class<? extends A> actionClass) {
      requireNonNull(actionClass, "actionClass");
      if (classes.containsKey(requireNonNull(type, "type"))) {
        throw new IllegalArgumentException("The type \"" + type + "\" is in the catalog already.");
      }
      if (!added.add(actionClass)) {
        throw new IllegalArgumentException(actionClass.getName() + " is in the catalog already.");
      }
      classes.put(type, actionClass);
      return this;
    }

    /** Creates the catalog. */
    public ActionCatalog<A> build() {
      return new ActionCatalog<>(classes);
    }
  }
}
