package dev.ductile.processor.purity;

import com.sun.source.tree.MethodInvocationTree;
import dev.ductile.processor.purity.Shared.Root;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** How values move through the JDK's arrays, collections, iterators, streams and optionals. */
final class Containers {
  private static final Value UNKNOWN = Value.Blank.UNKNOWN;
  private static final List<String> FAMILIES =
      List.of(
          "java.lang.Iterable",
          "java.util.Map",
          "java.util.Map.Entry",
          "java.util.Iterator",
          "java.util.Optional",
          "java.util.stream.Stream",
          "java.util.concurrent.atomic.AtomicReference");

  private final Inspection inspection;
  private final Call call;
  private final Set<String> family;
  private final Value receiver;

  Containers(Inspection inspection, Call call, Set<String> family) {
    this.inspection = inspection;
    this.call = call;
    this.family = family;
    this.receiver = call.receiver();
  }

  static void store(Value container, Value element) {
    if (container instanceof Owned owned) {
      owned.add(element);
    } else {
      element.escape();
    }
  }

  static Owned holdingArguments(Call call, int first) {
    Owned holder = Owned.holding(Value.Blank.NOTHING);
    for (int i = first; i < call.arguments().size(); i++) {
      holder.add(call.argument(i));
    }
    return holder;
  }

  /** Returns null if nothing is known of the call. */
  @Nullable Value result() {
    if (Symbols.isStatic(call.method())) {
      return call.ownerName().startsWith("java.util.") || call.name().equals("arraycopy")
          ? ofStatic()
          : null;
    }
    if (call.isConstructor()) {
      return copyArgument();
    }
    if (Collections.disjoint(FAMILIES, family)) {
      return null;
    }
    Value result = read();
    result = result != null ? result : visit();
    return result != null ? result : write();
  }

  private @Nullable Value copyArgument() {
    for (int i = 0; i < call.arity(); i++) {
      if (call.parameterType(i).matches("java\\.util\\.\\w*(Collection|Set|Map|Queue)")) {
        store(receiver, call.argument(i).content());
      } else if (call.method().getParameters().get(i).asType().getKind() == TypeKind.TYPEVAR) {
        store(receiver, call.argument(i));
      }
    }
    return null;
  }

  private @Nullable Value ofStatic() {
    Value first = call.argument(0);
    String name = call.name();
    if (name.startsWith("unmodifiable")
        || name.startsWith("synchronized")
        || name.startsWith("checked")
        || name.startsWith("requireNonNull")) {
      return first;
    }
    return switch (name) {
      case "asList" -> call.spreads() ? holdingArguments(call, 0) : first;
      case "copyOf", "copyOfRange", "stream" -> Owned.holding(first.content());
      case "of", "ofNullable", "singleton", "singletonList" -> {
        if (family.contains("java.util.Map")) {
          yield null;
        }
        yield call.method().isVarArgs() && !call.spreads()
            ? Owned.holding(first.content())
            : holdingArguments(call, 0);
      }
      case "concat" -> Owned.holding(Value.either(first.content(), call.argument(1).content()));
      case "min", "max" -> first.content();
      case "arraycopy" -> {
        store(call.argument(2), first.content());
        yield UNKNOWN;
      }
      case "fill", "setAll", "parallelSetAll", "parallelPrefix", "copy", "addAll", "replaceAll" -> {
        store(first, UNKNOWN);
        yield null;
      }
      default -> null;
    };
  }

  private Value keys() {
    return receiver instanceof Shared ? receiver : UNKNOWN;
  }

  /** Elements, views and copies. An entry is modelled as its map, since it reads and writes it. */
  private @Nullable Value read() {
    return switch (call.name()) {
      case "get",
          "getFirst",
          "getLast",
          "getValue",
          "first",
          "last",
          "peekFirst",
          "peekLast",
          "element",
          "elementAt",
          "firstElement",
          "lastElement",
          "next",
          "previous",
          "floor",
          "ceiling",
          "lower",
          "higher",
          "orElseThrow" ->
          receiver.content();
      case "getOrDefault", "orElse" ->
          receiver.content() instanceof Shared ? receiver.content() : either(call.lastArgument());
      case "orElseGet" -> {
        Value fallback = inspection.apply(call.argument(0), List.of());
        yield receiver.content() instanceof Shared ? receiver.content() : either(fallback);
      }
      case "getKey", "firstKey", "lastKey" -> keys();
      case "keySet", "navigableKeySet", "descendingKeySet", "sequencedKeySet" -> keys();
      case "entrySet", "sequencedEntrySet" ->
          receiver instanceof Owned ? Owned.holding(receiver) : receiver;
      case "values",
          "sequencedValues",
          "iterator",
          "listIterator",
          "descendingIterator",
          "subList",
          "subSet",
          "headSet",
          "tailSet",
          "descendingSet",
          "subMap",
          "headMap",
          "tailMap",
          "descendingMap",
          "reversed",
          "firstEntry",
          "lastEntry",
          "floorEntry",
          "ceilingEntry",
          "lowerEntry",
          "higherEntry" ->
          receiver;
      case "stream",
          "parallelStream",
          "clone",
          "toArray",
          "toList",
          "sorted",
          "distinct",
          "limit",
          "skip",
          "parallel",
          "sequential",
          "unordered",
          "findFirst",
          "findAny",
          "min",
          "max" ->
          Owned.holding(receiver.content());
      case "collect" -> collectsElements() ? Owned.holding(receiver.content()) : null;
      default -> null;
    };
  }

  private Value either(Value other) {
    return Value.either(receiver.content(), other);
  }

  private boolean collectsElements() {
    return call.place().getLeaf() instanceof MethodInvocationTree collect
        && collect.getArguments().size() == 1
        && collect.getArguments().get(0) instanceof MethodInvocationTree collector
        && Syntax.nameIn(collector.getMethodSelect())
            .matches("to(Unmodifiable)?(List|Set|Collection)");
  }

  private Value applyToEach(int function) {
    return inspection.apply(
        call.argument(function),
        family.contains("java.util.Map")
            ? List.of(keys(), receiver.content())
            : List.of(receiver.content()));
  }

  /** Methods that hand each element to a function. */
  private @Nullable Value visit() {
    return switch (call.name()) {
      case "peek", "filter", "takeWhile", "dropWhile" -> {
        applyToEach(0);
        // A queue's peek takes no function.
        yield call.arity() == 0 ? receiver.content() : Owned.holding(receiver.content());
      }
      case "map" -> Owned.holding(applyToEach(0));
      case "flatMap" -> Owned.holding(applyToEach(0).content());
      case "forEach",
          "forEachOrdered",
          "forEachRemaining",
          "ifPresent",
          "ifPresentOrElse",
          "anyMatch",
          "allMatch",
          "noneMatch",
          "mapToInt",
          "mapToLong",
          "mapToDouble" -> {
        applyToEach(0);
        yield UNKNOWN;
      }
      default -> null;
    };
  }

  private Value stores(Value element) {
    store(receiver, element);
    return UNKNOWN;
  }

  private @Nullable Value write() {
    return switch (call.name()) {
      case "add",
          "addFirst",
          "addLast",
          "addElement",
          "offer",
          "offerFirst",
          "offerLast",
          "push",
          "set",
          "setValue",
          "put",
          "putFirst",
          "putLast",
          "replace",
          "getAndSet",
          "compareAndSet" ->
          stores(call.lastArgument());
      case "addAll", "putAll" -> stores(call.lastArgument().content());
      case "replaceAll", "updateAndGet", "getAndUpdate" -> stores(applyToEach(0));
      case "compute", "computeIfPresent" -> stores(applyToEach(1));
      case "merge" -> {
        Value given = call.argument(1);
        stores(inspection.apply(call.argument(2), List.of(receiver.content(), given)));
        yield stores(given);
      }
      case "putIfAbsent" -> storesIfAbsent(call.argument(1));
      case "computeIfAbsent" -> storesIfAbsent(inspection.apply(call.argument(1), List.of()));
      case "removeIf" -> {
        applyToEach(0);
        yield removes();
      }
      case "remove",
          "removeFirst",
          "removeLast",
          "poll",
          "pollFirst",
          "pollLast",
          "pop",
          "removeAll",
          "retainAll",
          "clear" ->
          removes();
      default -> null;
    };
  }

  private Value storesIfAbsent(Value element) {
    if (receiver instanceof Owned owned) {
      owned.addIfAbsent(element);
    }
    return receiver.content();
  }

  private Value removes() {
    if (receiver instanceof Owned owned) {
      owned.loseKeys();
    }
    // A removed element is no longer the draft's to edit, but earlier states still hold it.
    return receiver.content() instanceof Shared shared && shared.root() == Root.DRAFT_ELEMENT
        ? Shared.of(Root.STATE)
        : receiver.content();
  }
}
