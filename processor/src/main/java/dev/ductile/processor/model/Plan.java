package dev.ductile.processor.model;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything needed to write one class. */
public sealed interface Plan {
  TypeName generated();

  /** Returns the home, owner or record that the class is named after. */
  TypeName origin();

  /** Returns the user's types that the class is made from, its origin first. */
  default Set<TypeName> madeFrom() {
    return Set.of(origin());
  }

  private static Set<TypeName> startingWith(TypeName origin) {
    return new LinkedHashSet<>(List.of(origin));
  }

  /** Whether there are errors, so that only a stand-in can be written. */
  default boolean broken() {
    return false;
  }

  /** Returns the records that the class declares. */
  default Map<TypeName, Constructor> records() {
    return Map.of();
  }

  /**
   * The interface of an owner's generated actions.
   *
   * @param joiners the declared types that it permits too
   * @param inheritedTypes the simple names that its parent's member types take
   */
  record Actions(
      TypeName generated,
      TypeName origin,
      List<TypeParameter> typeParameters,
      String prefix,
      @Nullable TypeName parent,
      List<Action> actions,
      List<TypeName> joiners,
      Set<String> inheritedTypes,
      boolean broken)
      implements Plan {
    @Override
    public Map<TypeName, Constructor> records() {
      Map<TypeName, Constructor> records = new HashMap<>();
      actions.forEach(action -> records.put(action.name(), action.constructor()));
      return records;
    }
  }

  /** A generated record, and the method or slice that it is for. */
  record Action(
      TypeName name, Site source, String explicitType, boolean merges, Constructor constructor) {}

  /** An action with its type string, and the name of that string's constant. */
  record Entry(TypeName action, String type, String constant) {}

  /** A home's type constants and catalog. */
  record Constants(
      TypeName generated, TypeName origin, Type.Declared actionType, List<Entry> entries)
      implements Plan {
    @Override
    public Set<TypeName> madeFrom() {
      Set<TypeName> types = startingWith(origin);
      entries.forEach(entry -> types.add(entry.action()));
      return types;
    }
  }

  /**
   * A home's creators.
   *
   * @param typeParameters those of the action type, if every action passes them on to it
   */
  record Creators(
      TypeName generated,
      TypeName origin,
      List<TypeParameter> typeParameters,
      Type.Declared actionType,
      List<Creator> creators)
      implements Plan {
    public static final String BOUND = "Bound";

    @Override
    public Set<TypeName> madeFrom() {
      Set<TypeName> types = startingWith(origin);
      creators.forEach(creator -> types.add(creator.action()));
      return types;
    }
  }

  record Creator(String name, TypeName action, Constructor constructor, @Nullable Path path) {}

  /**
   * The way from a wrapper to the bound creators of its slice.
   *
   * @param arguments the type arguments of their {@code Bound}
   * @param hasRival whether one of them is called {@code bind}
   */
  record Path(TypeName creators, List<Type> arguments, boolean hasRival) {}

  /**
   * An owner's reducer.
   *
   * @param state as the handlers declare it, so perhaps primitive
   * @param components all of a root's record components; otherwise empty
   * @param merging the actions of its own handlers that merge
   * @param hasGroups whether such an action reaches it or a slice
   */
  record Reducer(
      TypeName generated,
      TypeName origin,
      List<TypeParameter> typeParameters,
      Type state,
      Type.Declared actionType,
      List<Arm> arms,
      Owner.@Nullable Initial initial,
      List<SliceCall> slices,
      List<String> components,
      List<Entry> merging,
      boolean hasGroups,
      Set<String> lints,
      boolean broken)
      implements Plan {
    @Override
    public Set<TypeName> madeFrom() {
      Set<TypeName> types = startingWith(origin);
      arms.forEach(arm -> types.add(arm.entry().action()));
      slices.forEach(slice -> types.addAll(slice.reducer().madeFrom()));
      return types;
    }

    public boolean hasInitialState() {
      return initial != null || initialStateComesFromSlices();
    }

    private boolean initialStateComesFromSlices() {
      for (SliceCall slice : slices) {
        if (slice.isUndoable() || (slice.rows() == null && !slice.reducer().hasInitialState())) {
          return false;
        }
      }
      return !slices.isEmpty() && slices.size() == components.size();
    }
  }

  /**
   * What a reducer does with one action: its slices first, then its own handler.
   *
   * @param type the action's class, with the type arguments that the reducer knows
   */
  record Arm(
      Entry entry, Type.Declared type, List<SliceCall> slices, @Nullable HandlerCall handler) {}

  /**
   * A call of a handler.
   *
   * @param argument what to cast the action to, so that no overload takes the call; null if the
   *     handler takes no action
   * @param stateCast what to cast the state to, for the same reason
   * @param draft the draft that it takes in place of the state
   * @param components those of the action, if it takes them in its place
   */
  record HandlerCall(
      String method,
      boolean isStatic,
      Type.@Nullable Declared argument,
      @Nullable Type stateCast,
      Type.@Nullable Declared draft,
      @Nullable List<String> components) {}

  /**
   * A call of a slice's reducer, whose action type is given in the root's terms.
   *
   * @param state the type of what it reduces: the component, a row of it, or its present
   * @param isUndoable whether the component is a history
   */
  record SliceCall(
      String component,
      Type componentType,
      Type state,
      boolean isUndoable,
      Reducer reducer,
      List<Type> typeArguments,
      Type.Declared actionType,
      @Nullable Via via) {
    public @Nullable Rows rows() {
      return via == null ? null : via.rows();
    }
  }

  /**
   * The one action that reaches a slice.
   *
   * @param action its component that holds the slice's action
   * @param scope null if the reducer cannot name its types
   */
  record Via(Entry entry, String action, @Nullable Rows rows, @Nullable Scope scope) {}

  /**
   * The types of a store for one slice, in the root's terms.
   *
   * @param key null unless it is for a row
   * @param lints the lint warnings that creating the wrapper raises
   */
  record Scope(Type.Declared wrapper, @Nullable Type key, Type action, Set<String> lints) {}

  /**
   * How a keyed slice finds and replaces a row.
   *
   * @param key the wrapper's component
   * @param drafted whether a draft replaces the row, so that the map is not copied
   */
  record Rows(Owner.Component key, boolean drafted) {}

  /**
   * A record's draft.
   *
   * @param fields one for each component, unless it is broken
   * @param broken whether a component has an error, so that no record can be built
   */
  record Draft(
      TypeName generated,
      TypeName origin,
      Constructor constructor,
      List<Field> fields,
      boolean broken)
      implements Plan {}

  /**
   * A component in a draft.
   *
   * @param accessor the name of its getter and setter
   * @param drafted null if the getter returns the value
   */
  record Field(Constructor.Component component, String accessor, @Nullable Drafted drafted) {}

  /**
   * A draftable type.
   *
   * @param draft the type of its draft
   * @param element what its elements or values are, if they are draftable too
   */
  record Drafted(Kind kind, Type.Declared draft, @Nullable Drafted element) {
    public enum Kind {
      RECORD,
      LIST,
      SET,
      MAP
    }
  }
}
