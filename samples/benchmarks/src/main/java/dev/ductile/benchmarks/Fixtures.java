package dev.ductile.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the programs that are measured. They are too large to keep as source, and the JDK under
 * test must compile them, since the source level decides which switch is generated.
 */
final class Fixtures {
  static final int SLICES = 32;
  static final int ACTIONS_PER_SLICE = 4;

  private final Map<String, String> files = new TreeMap<>();

  Map<String, String> files() {
    return files;
  }

  private static String each(int from, int to, String separator, String format) {
    return IntStream.range(from, to)
        .mapToObj(i -> String.format(Locale.ROOT, format, i))
        .collect(joining(separator));
  }

  private void add(String packageName, String name, String body) {
    files.put(
        packageName + "/" + name + ".java",
        "package "
            + packageName
            + ";\nimport dev.ductile.*;\nimport dev.ductile.benchmarks.*;\n"
            + body
            + "\n");
  }

  /** Adds a sealed family and its handlers, each of which differs from the others. */
  private void addFeature(String packageName, String name, int from, int to) {
    add(
        packageName,
        name + "Action",
        "@Action public sealed interface "
            + name
            + "Action {\n  String type();\n"
            + each(
                from,
                to,
                "\n",
                "  record A%1$d(int step) implements "
                    + name
                    + "Action { public String type() { return \"feature/ACTION_%1$d\"; } }")
            + "\n}");
    add(
        packageName,
        name,
        "public final class "
            + name
            + " {\n  @InitialState static final Dial START = Dial.START;\n"
            + each(
                from,
                to,
                "\n",
                "  @Reduces static Dial on%1$d(Dial state, "
                    + name
                    + "Action.A%1$d action) { return state.turn(action.step() + %1$d); }")
            + "\n}");
  }

  /** Adds the same handlers as {@code @Action} methods. */
  private void addMethods(String packageName, String name, int count) {
    add(
        packageName,
        name,
        "public final class "
            + name
            + " {\n  @InitialState static final Dial START = Dial.START;\n"
            + each(
                0,
                count,
                "\n",
                "  @Action static Dial a%1$d(Dial state, int step) { return state.turn(step + %1$d); }")
            + "\n}");
  }

  private static String chain(String name, int from, int to) {
    return each(
            from,
            to,
            "\n",
            "if (action instanceof "
                + name
                + "Action.A%1$d a) return "
                + name
                + ".on%1$d(state, a);")
        + "\nreturn state;";
  }

  private void addReducer(
      String packageName, String name, String state, String action, String body) {
    add(
        packageName,
        name,
        "public final class "
            + name
            + " implements Reducer<"
            + state
            + ", "
            + action
            + "> {\n  public static final "
            + name
            + " INSTANCE = new "
            + name
            + "();\n  public "
            + state
            + " reduce("
            + state
            + " state, "
            + action
            + " action) {\n"
            + body
            + "\n}\n}");
  }

  /** Adds the loop around a reducer, as a class of its own, so that its call has one target. */
  private void addLoop(
      String packageName,
      String reducer,
      String state,
      String start,
      String action,
      String catalog) {
    add(
        packageName,
        reducer + "Loop",
        """
        public final class %1$sLoop implements java.util.function.Supplier<Object> {
          private final %4$s[] actions = Shuffled.actions(%5$s.catalog(), new %4$s[0]);
          public Object get() {
            %2$s state = %3$s;
            for (%4$s action : actions) state = %1$s.INSTANCE.reduce(state, action);
            return state;
          }
        }"""
            .formatted(reducer, state, start, action, catalog));
  }

  /** Adds a reducer of this size and, where one method can hold them, its baselines. */
  Fixtures reducers(int size, boolean withPatternSwitch) {
    String in = "size" + size;
    addFeature(in, "Feature", 0, size);
    Map<String, String> baselines = new TreeMap<>();
    if (size <= 256) {
      addMethods(in, "Methods", size);
      addLoop(in, "MethodsReducer", "Dial", "Dial.START", "MethodsAction", "MethodsReducer");
      baselines.put("Chain", chain("Feature", 0, size));
      baselines.put(
          "Strings",
          "return switch (action.type()) {\n"
              + each(
                  0,
                  size,
                  "\n",
                  "case \"feature/ACTION_%1$d\" -> Feature.on%1$d(state, (FeatureAction.A%1$d) action);")
              + "\ndefault -> state;\n};");
      if (withPatternSwitch) {
        baselines.put(
            "Patterns",
            "return switch (action) {\n"
                + each(0, size, "\n", "case FeatureAction.A%1$d a -> Feature.on%1$d(state, a);")
                + "\n};");
      }
    }
    baselines.forEach((name, body) -> addReducer(in, name, "Dial", "FeatureAction", body));
    Stream.concat(baselines.keySet().stream(), Stream.of("FeatureReducer"))
        .forEach(
            name -> addLoop(in, name, "Dial", "Dial.START", "FeatureAction", "FeatureReducer"));
    return this;
  }

  /** Adds a root of slices, and two baselines that call every slice. */
  Fixtures slices() {
    String in = "slices";
    for (int slice = 0; slice < SLICES; slice++) {
      int from = slice * ACTIONS_PER_SLICE;
      addFeature(in, "S" + slice, from, from + ACTIONS_PER_SLICE);
      addReducer(
          in, "Hand" + slice, "Dial", "Object", chain("S" + slice, from, from + ACTIONS_PER_SLICE));
    }
    add(
        in,
        "Root",
        "public record Root(" + each(0, SLICES, ", ", "@Slice(S%1$d.class) Dial s%1$d") + ") {}");
    add(
        in,
        "Hands",
        "final class Hands { @SuppressWarnings(\"unchecked\") static final Reducer<Dial, Object>[] ALL = (Reducer<Dial, Object>[]) new Reducer<?, ?>[] {"
            + each(0, SLICES, ", ", "Hand%d.INSTANCE")
            + "}; }");
    addReducer(
        in,
        "Combined",
        "Root",
        "Object",
        """
        Dial[] slices = {%s};
        boolean changed = false;
        for (int i = 0; i < slices.length; i++) {
          Dial next = Hands.ALL[i].reduce(slices[i], action);
          changed |= next != slices[i];
          slices[i] = next;
        }
        return changed ? new Root(%s) : state;"""
            .formatted(each(0, SLICES, ", ", "state.s%d()"), each(0, SLICES, ", ", "slices[%d]")));
    addReducer(
        in,
        "Unrolled",
        "Root",
        "Object",
        each(0, SLICES, "\n", "Dial s%1$d = Hand%1$d.INSTANCE.reduce(state.s%1$d(), action);")
            + "\nreturn "
            + each(0, SLICES, " && ", "s%1$d == state.s%1$d()")
            + " ? state : new Root("
            + each(0, SLICES, ", ", "s%d")
            + ");");
    for (String reducer : List.of("Combined", "Unrolled", "RootReducer")) {
      addLoop(in, reducer, "Root", "RootReducer.initialState()", "Object", "RootReducer");
    }
    return this;
  }

  /** Adds an application of reducers with ten actions each, for measuring compile time. */
  Fixtures application(int reducers) {
    for (int i = 0; i < reducers; i++) {
      addFeature("feature" + i, "Feature", 0, 10);
    }
    return this;
  }

  /** Adds the same application, written with {@code @Action} methods. */
  Fixtures applicationOfMethods(int reducers) {
    for (int i = 0; i < reducers; i++) {
      addMethods("feature" + i, "Feature", 10);
    }
    return this;
  }

  /** Adds reducers of ten handlers each, with copies, loops, lambdas and a helper to check. */
  Fixtures collectionHandlers(int reducers) {
    String handler =
        """
        @Action record A%1$d(String item) {}
        @Reduces Lists on(A%1$d action) {
          var copy = new java.util.ArrayList<>(items);
          for (String item : items) if (item.length() > %1$d) copy.add(item.trim());
          copy.removeIf(item -> item.equals(action.item()));
          return sorted(copy);
        }""";
    for (int i = 0; i < reducers; i++) {
      add(
          "lists" + i,
          "Lists",
          "record Lists(java.util.List<String> items) {\n"
              + "static Lists sorted(java.util.List<String> all) { all.sort(null); return new Lists(all); }\n"
              + each(0, 10, "\n", handler)
              + "\n}");
    }
    return this;
  }
}
