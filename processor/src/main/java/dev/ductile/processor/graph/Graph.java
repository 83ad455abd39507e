package dev.ductile.processor.graph;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Group;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The owners of one round and the slices between them, each resolved once. */
public final class Graph {
  private final Program program;
  private final Map<TypeName, Node> nodes = new HashMap<>();
  private final Map<TypeName, Node> sketches = new HashMap<>();
  private final Map<TypeName, List<Shape>> shapes = new HashMap<>();
  private final Map<TypeName, Optional<Group.Mismatch>> mismatches = new HashMap<>();

  public Graph(Program program) {
    this.program = program;
  }

  /** Returns the node of a type that is known to be an owner. */
  public Node nodeOf(TypeName owner) {
    return resolve(owner, false);
  }

  /**
   * Returns enough of that node to tell its actions and their type. It ends where a tree of rows
   * would not.
   */
  public Node sketchOf(TypeName owner) {
    return resolve(owner, true);
  }

  /** Returns an owner and all that its slices lead to. */
  public Set<TypeName> reachedFrom(TypeName owner) {
    Set<TypeName> reached = new LinkedHashSet<>(List.of(owner));
    Deque<TypeName> queue = new ArrayDeque<>(reached);
    while (!queue.isEmpty()) {
      for (Shape shape : shapesOf(queue.remove())) {
        TypeName next = shape.ownerIn(program);
        if (next != null && reached.add(next)) {
          queue.add(next);
        }
      }
    }
    return reached;
  }

  /** Whether an owner's generated actions are unusable, so that its node goes without them. */
  public boolean isIncomplete(TypeName owner) {
    return program.groups().existsFor(owner)
        && (program.isStandIn(Naming.actions(owner)) || mismatchIn(owner) != null);
  }

  public Group.@Nullable Mismatch mismatchIn(TypeName owner) {
    return mismatches
        .computeIfAbsent(owner, name -> Optional.ofNullable(program.groups().mismatchIn(name)))
        .orElse(null);
  }

  private Owner usablePartOf(TypeName name) {
    Owner owner = requireNonNull(program.ownerNamed(name));
    return isIncomplete(name) ? owner.withoutGenerated() : owner;
  }

  private Node resolve(TypeName owner, boolean isSketch) {
    Map<TypeName, Node> resolved = isSketch ? sketches : nodes;
    Node node = resolved.get(owner);
    if (node == null) {
      Routing routing =
          new Routing(
              program, usablePartOf(owner), State.of(requireNonNull(program.ownerNamed(owner))));
      for (Shape shape : shapesOf(owner)) {
        if (isSketch && !shapesTheActionType(shape)) {
          routing.addWrapperOf(shape.slice());
        } else {
          routing.addSlice(edge(shape, isSketch));
        }
      }
      node = routing.node();
      resolved.put(owner, node);
    }
    return node;
  }

  /** What lies behind a wrapper matters only for a declared wrapper's type arguments. */
  private boolean shapesTheActionType(Shape shape) {
    return shape.slice().via() == null
        || (shape.slice().via() instanceof Type.Declared via && via.raw() && !isRecursive(shape));
  }

  private List<Shape> shapesOf(TypeName owner) {
    List<Shape> found = shapes.get(owner);
    if (found == null) {
      found = new ArrayList<>();
      for (Owner.Slice slice : usablePartOf(owner).slices()) {
        found.add(Shape.of(program, slice));
      }
      shapes.put(owner, found);
    }
    return found;
  }

  private Edge edge(Shape shape, boolean isSketch) {
    TypeName owner = shape.ownerIn(program);
    List<Owner.Slice> cycle = new ArrayList<>();
    if (owner == null
        || leadsBackWithoutAKey(shape.slice().site().type(), shape, cycle, new HashSet<>())) {
      return new Edge(shape, List.copyOf(cycle), null, null, null);
    }
    Node target = resolve(owner, isSketch || isRecursive(shape));
    Binding binding = Binding.of(shape, target.state());
    Wrapping wrapping =
        binding == null ? null : wrapping(shape, binding.applyTo(target.actionType()));
    return new Edge(shape, List.of(), target, binding, wrapping);
  }

  /** A map can be empty, so a cycle through its rows has an end. */
  private boolean isRecursive(Shape shape) {
    TypeName owner = shape.ownerIn(program);
    return shape.isKeyed()
        && owner != null
        && reachedFrom(owner).contains(shape.slice().site().type());
  }

  /** If it does, the way is added to {@code path}. */
  private boolean leadsBackWithoutAKey(
      TypeName root, Shape shape, List<Owner.Slice> path, Set<TypeName> visited) {
    TypeName owner = shape.ownerIn(program);
    if (shape.isKeyed() || owner == null || !visited.add(owner)) {
      return false;
    }
    path.add(shape.slice());
    if (owner.equals(root)) {
      return true;
    }
    for (Shape next : shapesOf(owner)) {
      if (leadsBackWithoutAKey(root, next, path, visited)) {
        return true;
      }
    }
    path.remove(path.size() - 1);
    return false;
  }

  private @Nullable Wrapping wrapping(Shape shape, Type.Declared actionType) {
    if (!(shape.slice().via() instanceof Type.Declared via)) {
      return null;
    }
    ActionRecord record = program.recordNamed(via.name());
    if (record == null || !record.isAction()) {
      return null;
    }
    boolean isUsable =
        shape.isKeyed() ? !shape.slice().mapArguments().isEmpty() : record.arity() == 1;
    return isUsable ? new Wrapping(record, program.wrapperNamed(via), shape, actionType) : null;
  }
}
