package dev.ductile.processor.graph;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.ActionRecord;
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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The owners of one round and the slices between them, each resolved once. */
public final class Graph {
  private final Program program;
  private final Map<TypeName, Node> nodes = new HashMap<>();
  private final Map<TypeName, List<Shape>> shapes = new HashMap<>();

  public Graph(Program program) {
    this.program = program;
  }

  /** Returns the node of a type that is known to be an owner. */
  public Node nodeOf(TypeName owner) {
    Node node = nodes.get(owner);
    if (node == null) {
      List<Edge> edges = new ArrayList<>();
      for (Shape shape : shapesOf(owner)) {
        edges.add(edge(shape));
      }
      node = new Routing(program, requireNonNull(program.ownerNamed(owner))).node(edges);
      nodes.put(owner, node);
    }
    return node;
  }

  /** Returns an owner and all that its slices lead to. */
  public Set<TypeName> reachedFrom(TypeName owner) {
    Set<TypeName> reached = new LinkedHashSet<>(List.of(owner));
    Deque<TypeName> queue = new ArrayDeque<>(reached);
    while (!queue.isEmpty()) {
      for (Shape shape : shapesOf(queue.remove())) {
        TypeName next = ownerOf(shape);
        if (next != null && reached.add(next)) {
          queue.add(next);
        }
      }
    }
    return reached;
  }

  private List<Shape> shapesOf(TypeName owner) {
    List<Shape> found = shapes.get(owner);
    if (found == null) {
      found = new ArrayList<>();
      for (Owner.Slice slice : requireNonNull(program.ownerNamed(owner)).slices()) {
        found.add(Shape.of(program, slice));
      }
      shapes.put(owner, found);
    }
    return found;
  }

  private @Nullable TypeName ownerOf(Shape shape) {
    return shape.owner() instanceof Type.Declared declared
            && program.ownerNamed(declared.name()) != null
        ? declared.name()
        : null;
  }

  private Edge edge(Shape shape) {
    TypeName owner = ownerOf(shape);
    List<Owner.Slice> cycle = new ArrayList<>();
    if (owner == null || leadsTo(shape.slice().site().type(), shape, cycle, new HashSet<>())) {
      return new Edge(shape, List.copyOf(cycle), null, null, null);
    }
    Node target = nodeOf(owner);
    Binding binding = Binding.of(shape, target.state());
    Wrapping wrapping =
        binding == null ? null : wrapping(shape, binding.applyTo(target.actionType()));
    return new Edge(shape, List.of(), target, binding, wrapping);
  }

  /** Whether a slice leads to an owner. If so, its way there is added to {@code path}. */
  private boolean leadsTo(
      TypeName goal, Shape shape, List<Owner.Slice> path, Set<TypeName> visited) {
    TypeName owner = ownerOf(shape);
    if (owner == null || !visited.add(owner)) {
      return false;
    }
    path.add(shape.slice());
    if (owner.equals(goal)) {
      return true;
    }
    for (Shape next : shapesOf(owner)) {
      if (leadsTo(goal, next, path, visited)) {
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
    Owner.Wrapper wrapper = program.wrapperNamed(via);
    boolean isUsable =
        shape.isKeyed()
            ? !shape.slice().mapArguments().isEmpty()
            : wrapper.components().size() == 1;
    return record != null && record.isAction() && isUsable
        ? new Wrapping(record, wrapper, shape, actionType)
        : null;
  }
}
