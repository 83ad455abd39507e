package dev.ductile.processor.purity;

import dev.ductile.processor.purity.Shared.Root;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.type.TypeKind;

/** The methods that change an object in place. */
final class Mutators {
  private static final String COLLECTION =
      "add|addAll|addFirst|addLast|addElement|clear|drainTo|insertElementAt|offer\\w*|poll\\w*|pop"
          + "|push|put\\w*|remove\\w*|replaceAll|retainAll|set|setElementAt|setSize|sort|take\\w*";
  private static final String TEXT =
      "append\\w*|delete\\w*|insert|repeat|replace|reverse|setCharAt|setLength";

  /** Patterns of method names, by the type that has or inherits them. */
  private static final Map<String, String> OF_RECEIVER =
      Map.ofEntries(
          Map.entry("java.util.Collection", COLLECTION),
          Map.entry(
              "java.util.Map",
              "clear|compute\\w*|merge|poll\\w*|put\\w*|remove|replace|replaceAll|setProperty"),
          Map.entry("java.util.Map.Entry", "setValue"),
          Map.entry("java.util.Iterator", "add|remove|set"),
          Map.entry("java.lang.AbstractStringBuilder", TEXT),
          Map.entry("java.util.StringJoiner", "add|merge"),
          Map.entry("java.util.BitSet", "and|andNot|clear|flip|or|set|xor"),
          Map.entry("java.util.Calendar", "add|clear|roll|set"),
          Map.entry("java.nio.Buffer", "put\\w*"));

  private static final String ATOMIC =
      "(accumulate|add|compareAnd|decrement|getAnd|increment|lazySet|reset|set|update|weakCompare)\\w*";

  /** Static methods that change their first argument. */
  private static final Map<String, String> OF_ARGUMENT =
      Map.of(
          "java.util.Collections", "addAll|copy|fill|replaceAll|reverse|rotate|shuffle|sort|swap",
          "java.util.Arrays", "fill|parallelPrefix|parallelSetAll|parallelSort|setAll|sort");

  private Mutators() {}

  /**
   * Returns the objects that a call changes.
   *
   * @param family the qualified names of the method's class and of all above it
   */
  static List<Value> changedBy(Call call, Set<String> family, boolean isFromJdk) {
    if (Symbols.isStatic(call.method())) {
      return changedArguments(call);
    }
    if (!(call.receiver() instanceof Shared shared)) {
      return List.of();
    }
    boolean isStatic = shared.root() == Root.STATIC_FIELD;
    if (isStatic && call.name().equals("computeIfAbsent")) {
      // A cache, which gives the same answer on every replay.
      return List.of();
    }
    boolean changes = (isFromJdk && changesReceiver(call, family)) || (!isStatic && isSetter(call));
    return changes ? List.of(shared) : List.of();
  }

  private static List<Value> changedArguments(Call call) {
    if (call.ownerName().equals("java.lang.System") && call.name().equals("arraycopy")) {
      return List.of(call.argument(2));
    }
    String names = OF_ARGUMENT.get(call.ownerName());
    if (names == null || !call.name().matches(names)) {
      return List.of();
    }
    return call.name().equals("shuffle") ? call.arguments() : List.of(call.argument(0));
  }

  private static boolean changesReceiver(Call call, Set<String> family) {
    if (call.ownerName().startsWith("java.util.concurrent.atomic.")) {
      return call.name().matches(ATOMIC);
    }
    for (String type : family) {
      String names = OF_RECEIVER.get(type);
      if (names != null && call.name().matches(names)) {
        return true;
      }
    }
    return Impurities.drawsNumber(call, family);
  }

  private static boolean isSetter(Call call) {
    return Symbols.isProperty("set", call.name())
        && call.method().getReturnType().getKind() == TypeKind.VOID;
  }
}
