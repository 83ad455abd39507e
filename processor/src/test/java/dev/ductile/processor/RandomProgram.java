package dev.ductile.processor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;

/** A random valid program: a tree of sealed interfaces and records, and handlers that cover it. */
final class RandomProgram {
  private static final List<String> WORDS =
      List.of(
          "New", "Class", "Store", "State", "Action", "String", "URL", "Größe", "Bound", "X$",
          "Int", "Catalog");
  private static final List<String> COMPONENTS =
      List.of(
          "",
          "int state",
          "java.lang.String action, long[] dispatcher",
          "java.util.List<? extends Number> type",
          "Object... rest");

  /** A record or interface. Its handler, if it has one, appends the node's name to the state. */
  record Node(String name, Node parent, boolean isRecord, boolean hasHandler) {
    /** The reference: the nearest node at or above this one with a handler. */
    Node handledBy() {
      return hasHandler ? this : parent == null ? null : parent.handledBy();
    }
  }

  final String packageName;
  final List<Node> records = new ArrayList<>();
  final List<String> actionLines = new ArrayList<>();
  final List<String> handlerLines = new ArrayList<>();
  private final Random random;
  private final Set<String> names = new HashSet<>();

  RandomProgram(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    packageName = "random" + seed;
    Node root = new Node("Family", null, false, random.nextInt(4) == 0);
    addHandler(root);
    addChildren(root, 0);
    Collections.shuffle(actionLines, random);
    Collections.shuffle(handlerLines, random);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void addChildren(Node parent, int depth) {
    for (int count = 2 + random.nextInt(3); count > 0; count--) {
      String name = pick(WORDS);
      while (!names.add(name.toUpperCase(Locale.ROOT))) {
        name += "N" + names.size();
      }
      boolean isRecord = depth == 3 || random.nextInt(3) > 0;
      Node node =
          new Node(
              name,
              parent,
              isRecord,
              random.nextBoolean() || (isRecord && parent.handledBy() == null));
      addHandler(node);
      if (isRecord) {
        records.add(node);
        actionLines.add(
            "record " + name + "(" + pick(COMPONENTS) + ") implements " + parent.name + " {}");
      } else {
        actionLines.add("sealed interface " + name + " extends " + parent.name + " {}");
        addChildren(node, depth + 1);
      }
    }
  }

  private void addHandler(Node node) {
    if (!node.hasHandler) {
      return;
    }
    String type = node.parent == null ? "Family" : "Family." + node.name;
    String unique = "on" + handlerLines.size();
    String form =
        pick(
            List.of(
                "@Reduces Log on(%1$s action) { return new Log(text + \"%3$s;\"); }",
                "@Reduces static Log on(Log log, %1$s action) { return new Log(log.text + \"%3$s;\"); }",
                "@Reduces(%1$s.class) Log %2$s() { return new Log(text + \"%3$s;\"); }",
                "@Reduces(%1$s.class) static Log %2$s(Log log, Object action) { return new Log(log.text + \"%3$s;\"); }"));
    handlerLines.add(form.formatted(type, unique, node.name));
  }

  SourceSet sources() {
    return SourceSet.parse(
        """
        --- %1$s/Family.java
        package %1$s;
        @dev.ductile.Action public sealed interface Family {
        %2$s
        }
        --- %1$s/Log.java
        package %1$s;
        import dev.ductile.*;
        public record Log(String text) {
        @InitialState static final Log EMPTY = new Log("");
        %3$s
        }
        """
            .formatted(
                packageName, String.join("\n", actionLines), String.join("\n", handlerLines)));
  }
}
