package dev.ductile.jackson;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the source of random records, and of expressions that make random values of them. */
final class RandomShapes {
  /**
   * A type, and a maker of its values' source.
   *
   * @param ordinary whether every value must be accepted
   */
  record Shape(String type, Supplier<String> value, boolean ordinary) {}

  private static final List<String> NAMES =
      List.of("type", "payload", "name", "isOn", "on", "URL", "xPos", "getId", "id", "value");

  private final Random random;
  private final List<String> declarations = new ArrayList<>();
  private int classes;

  RandomShapes(long seed) {
    random = new Random(seed);
  }

  String declarations() {
    return String.join("\n", declarations);
  }

  private Supplier<String> oneOf(String... values) {
    return () -> values[random.nextInt(values.length)];
  }

  private Shape leaf() {
    List<Shape> leaves =
        List.of(
            new Shape("String", oneOf("\"\"", "\"a\\n\\\"\"", "\"{}\"", "\"1\""), true),
            new Shape("Integer", oneOf("0", "-1", "Integer.MAX_VALUE"), true),
            new Shape("Long", oneOf("1L", "Long.MIN_VALUE"), true),
            new Shape("Byte", oneOf("(byte) -128", "(byte) 127"), true),
            new Shape("Double", oneOf("-0.0", "Double.NaN", "1e300", "0.1"), true),
            new Shape("Float", oneOf("Float.MAX_VALUE", "0.1f"), true),
            new Shape("Character", oneOf("'a'", "'\\n'"), true),
            new Shape("Boolean", oneOf("true", "false"), true),
            new Shape(
                "BigDecimal", oneOf("new BigDecimal(\"1.10\")", "new BigDecimal(\"1E+3\")"), true),
            new Shape("DayOfWeek", oneOf("DayOfWeek.MONDAY", "DayOfWeek.SUNDAY"), true),
            new Shape("Instant", oneOf("Instant.EPOCH", "Instant.ofEpochSecond(5, 1)"), true),
            new Shape("Path", oneOf("Path.of(\"a/b\")", "Path.of(\"a\").toAbsolutePath()"), true),
            new Shape("UUID", oneOf("new UUID(1, 2)", "new UUID(3, 4)"), true),
            // Jackson reads half a surrogate pair anywhere but in a key.
            new Shape("String", oneOf("\"\\ud800\""), false),
            new Shape("Number", oneOf("1", "1L", "0.5f", "0.5"), false),
            new Shape("Date", oneOf("new Date(1)", "new java.sql.Timestamp(1)"), false));
    return leaves.get(random.nextInt(leaves.size()));
  }

  private Supplier<String> several(String start, Supplier<String> element, String end) {
    return () ->
        Stream.generate(element).limit(random.nextInt(4)).collect(joining(", ", start, end));
  }

  private Shape any(int depth) {
    if (depth == 0) {
      return leaf();
    }
    Shape inner = any(depth - 1);
    String of = "<" + inner.type + ">";
    Supplier<String> list = several("List." + of + "of(", inner.value, ")");
    return switch (random.nextInt(11)) {
      case 0 -> new Shape("List" + of, list, inner.ordinary);
      case 1 ->
          new Shape(
              "Set" + of, () -> "new LinkedHashSet" + of + "(" + list.get() + ")", inner.ordinary);
      case 2 ->
          new Shape("HashSet" + of, () -> "new LinkedHashSet" + of + "(" + list.get() + ")", false);
      case 3 ->
          new Shape("Collection" + of, () -> "new HashSet" + of + "(" + list.get() + ")", false);
      case 4 ->
          new Shape(
              "Optional" + of,
              () ->
                  "Optional."
                      + of
                      + (random.nextBoolean() ? "empty()" : "of(" + inner.value.get() + ")"),
              inner.ordinary && !inner.type.startsWith("Optional"));
      case 5 -> map(any(depth - 1), inner);
      case 6 -> sealed(depth - 1);
      case 7 ->
          inner.type.contains("<")
              ? inner
              : new Shape(
                  inner.type + "[]",
                  several("new " + inner.type + "[] {", inner.value, "}"),
                  inner.ordinary);
      case 8 ->
          new Shape(
              "Box" + of, () -> "new Box" + of + "(" + inner.value.get() + ")", inner.ordinary);
      default -> record(depth - 1);
    };
  }

  private Shape map(Shape key, Shape value) {
    String of = "<" + key.type + ", " + value.type + ">";
    Supplier<String> entry =
        () -> "Map." + of + "entry(" + key.value.get() + ", " + value.value.get() + ")";
    return new Shape(
        "Map" + of,
        several("Shapes." + of + "linked(", entry, ")"),
        key.ordinary && value.ordinary && !key.type.startsWith("Optional"));
  }

  /** Both records are called Same. */
  private Shape sealed(int depth) {
    String name = "S" + classes++;
    List<String> bodies = new ArrayList<>();
    List<Shape> cases = new ArrayList<>();
    for (String home : List.of("A", "B")) {
      Shape part = any(depth);
      bodies.add(
          "interface %s { record Same(%s part) implements %s {} }"
              .formatted(home, part.type, name));
      cases.add(
          new Shape(
              name,
              () -> "new %s.%s.Same(%s)".formatted(name, home, part.value.get()),
              part.ordinary));
    }
    declarations.add("sealed interface " + name + " { " + String.join(" ", bodies) + " }");
    return new Shape(
        name,
        () -> cases.get(random.nextInt(2)).value.get(),
        cases.stream().allMatch(Shape::ordinary));
  }

  Shape record(int depth) {
    String name = "R" + classes++;
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    List<Shape> parts = Stream.generate(() -> any(depth)).limit(random.nextInt(4)).toList();
    boolean hasHelper = random.nextBoolean();
    String helper =
        "get" + Character.toUpperCase(names.get(0).charAt(0)) + names.get(0).substring(1);
    boolean fickle = !parts.isEmpty() && parts.get(0).type.equals("String") && random.nextBoolean();
    declarations.add(
        "record %s(%s) { %s %s }"
            .formatted(
                name,
                IntStream.range(0, parts.size())
                    .mapToObj(i -> parts.get(i).type + " " + names.get(i))
                    .collect(joining(", ")),
                hasHelper && !NAMES.contains(helper)
                    ? "public int " + helper + "() { return 7; }"
                    : "",
                fickle ? name + " { " + names.get(0) + " += \"!\"; }" : ""));
    return new Shape(
        name,
        () ->
            parts.stream()
                .map(part -> part.value.get())
                .collect(joining(", ", "new " + name + "(", ")")),
        !fickle && parts.stream().allMatch(Shape::ordinary));
  }
}
