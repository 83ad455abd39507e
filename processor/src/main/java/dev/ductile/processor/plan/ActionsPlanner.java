package dev.ductile.processor.plan;

import dev.ductile.processor.graph.Shape;
import dev.ductile.processor.graph.State;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Plans the records of an owner's {@code @Action} methods and slices. */
public final class ActionsPlanner {
  private static final Pattern HEADING = Pattern.compile("(?i)<(/?)h([3-6])\\b");

  private final State state;

  public ActionsPlanner(State state) {
    this.state = state;
  }

  /** Returns the method's constructor in terms of the state's type parameters. */
  public Constructor record(Constructor method, Map<String, Type> values) {
    List<Constructor.Component> components = new ArrayList<>();
    for (Constructor.Component each : method.components()) {
      components.add(
          new Constructor.Component(
              each.name(),
              TypeMath.substitute(each.type(), values),
              each.markers(),
              each.annotations(),
              each.lints()));
    }
    return new Constructor(
        state.parameters(),
        List.copyOf(components),
        method.varargs(),
        forAType(method.javadoc()),
        method.javadocIsMarkdown(),
        method.deprecation(),
        method.lints());
  }

  /** A method's headings start two levels lower than a type's, and some of its tags fit no type. */
  private static String forAType(String javadoc) {
    if (javadoc.isEmpty()) {
      return javadoc;
    }
    return HEADING
        .matcher(javadoc)
        .replaceAll(match -> "<$1h" + Math.max(2, Integer.parseInt(match.group(2)) - 2))
        .replaceAll("\\{@return\\s+((?:[^{}]|\\{[^{}]*+})*+)}", "Returns $1.")
        .replace("{@inheritDoc}", "");
  }

  public Constructor wrapper(Shape shape, Type.Declared action) {
    List<Constructor.Component> components = new ArrayList<>();
    String slice = "{@code " + shape.slice().name() + "}";
    String javadoc = "Passes an action to " + slice + ".\n";
    if (shape.isKeyed()) {
      components.add(component("key", shape.slice().mapArguments().get(0)));
      javadoc = "Passes an action to one row of " + slice + ".\n@param key that of the row\n";
    }
    components.add(component("action", action));
    return Constructor.plain(
        state.parameters(), List.copyOf(components), javadoc + "@param action the slice's own\n");
  }

  private static Constructor.Component component(String name, Type type) {
    return new Constructor.Component(name, type, List.of(), List.of(), Set.of());
  }

  /** For a member with errors. Its name keeps other code compiling. */
  public Constructor standIn() {
    return Constructor.plain(state.parameters(), List.of(), "");
  }
}
