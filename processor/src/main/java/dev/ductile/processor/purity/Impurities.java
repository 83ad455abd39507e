package dev.ductile.processor.purity;

import dev.ductile.processor.messages.PurityMessages.Impurity;
import dev.ductile.processor.purity.Shared.Root;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The calls that reach outside a handler. */
final class Impurities {
  /** Matches names of methods. A constructor's is {@code <init>}. */
  private record Rule(Impurity impurity, String methods) {}

  private static final String NEW = "<init>";

  /** After one of these, nothing is left of the time or the seed that an object started with. */
  private static final Set<String> RESETS =
      Set.of("clear", "setSeed", "setTime", "setTimeInMillis");

  private static final Map<String, List<Rule>> RULES = new HashMap<>();

  static {
    add(Impurity.CLOCK, "java.lang.System", "currentTimeMillis|nanoTime");
    add(Impurity.CLOCK, "java.time.Clock java.time.InstantSource", "system\\w*|tick\\w+");
    add(Impurity.CLOCK, "java.util.Calendar", "getInstance");

    add(Impurity.RANDOM, "java.lang.Math java.lang.StrictMath", "random");
    add(Impurity.RANDOM, "java.util.UUID", "randomUUID");
    add(Impurity.RANDOM, "java.util.concurrent.ThreadLocalRandom", "current");
    add(Impurity.RANDOM, "java.security.SecureRandom", NEW + "|getInstance\\w*|getSeed");
    add(Impurity.RANDOM, "java.util.random.RandomGenerator", "getDefault|of");

    add(
        Impurity.ENVIRONMENT,
        "java.lang.System",
        "getenv|[gs]etPropert(y|ies)|clearProperty|console|exit");
    add(Impurity.ENVIRONMENT, "java.lang.Integer", "getInteger");
    add(Impurity.ENVIRONMENT, "java.lang.Long", "getLong");
    add(Impurity.ENVIRONMENT, "java.lang.Boolean", "getBoolean");
    add(Impurity.ENVIRONMENT, "java.lang.Runtime", "availableProcessors|\\w+Memory|exec|exit|halt");
    add(Impurity.ENVIRONMENT, "java.lang.ProcessBuilder", "start\\w*");
    add(Impurity.ENVIRONMENT, "java.lang.ProcessHandle", "current|allProcesses");
    add(Impurity.ENVIRONMENT, "java.lang.IO", "readln");
    add(Impurity.ENVIRONMENT, "java.time.ZoneId", "systemDefault");
    add(Impurity.ENVIRONMENT, "java.util.Locale java.util.TimeZone", "[gs]etDefault");
    add(Impurity.ENVIRONMENT, "java.nio.charset.Charset", "defaultCharset");
    add(Impurity.ENVIRONMENT, "java.util.prefs.Preferences", "(get|put)\\w*|remove");

    add(Impurity.FILES, "java.nio.file.Files", "\\w+");
    add(Impurity.FILES, "java.nio.file.Path", "toRealPath");
    add(
        Impurity.FILES,
        "java.io.File",
        "(can|create|delete|list|mkdir|set|getCanonical)\\w*|exists|is(Directory|File|Hidden)"
            + "|lastModified|length|renameTo|get\\w+Space");
    add(
        Impurity.FILES,
        "java.io.FileInputStream java.io.FileOutputStream java.io.FileReader java.io.FileWriter"
            + " java.io.RandomAccessFile java.util.zip.ZipFile java.util.jar.JarFile",
        NEW);
    add(
        Impurity.FILES,
        "java.nio.channels.FileChannel java.nio.channels.AsynchronousFileChannel",
        "open");

    add(
        Impurity.NETWORK,
        "java.net.Socket java.net.ServerSocket java.net.DatagramSocket java.net.MulticastSocket",
        NEW + "|accept|connect|receive|send|get(In|Out)putStream");
    add(
        Impurity.NETWORK,
        "java.nio.channels.SocketChannel java.nio.channels.ServerSocketChannel"
            + " java.nio.channels.DatagramChannel java.nio.channels.AsynchronousSocketChannel",
        "open");
    add(Impurity.NETWORK, "java.net.URL", "openConnection|openStream|getContent");
    add(Impurity.NETWORK, "java.net.http.HttpClient", "send|sendAsync");
    add(Impurity.NETWORK, "java.net.InetAddress", "get(All)?ByName|getLocalHost|isReachable");
    add(Impurity.NETWORK, "java.sql.DriverManager javax.sql.DataSource", "getConnection");
    add(Impurity.NETWORK, "java.sql.Statement java.sql.PreparedStatement", "execute\\w*");

    add(Impurity.SLEEP, "java.lang.Thread java.util.concurrent.TimeUnit", "sleep");
    add(Impurity.SLEEP, "java.util.concurrent.locks.LockSupport", "park\\w*");
    add(Impurity.SLEEP, "java.lang.Object", "wait");
  }

  private Impurities() {}

  private static void add(Impurity impurity, String types, String methods) {
    for (String type : types.split(" ", -1)) {
      List<Rule> rules = new ArrayList<>(RULES.getOrDefault(type, List.of()));
      rules.add(new Rule(impurity, methods));
      RULES.put(type, rules);
    }
  }

  static boolean isClock(TypeMirror type) {
    return isClock(Symbols.nameOf(type));
  }

  private static boolean isClock(String type) {
    return type.equals("java.time.Clock") || type.equals("java.time.InstantSource");
  }

  static boolean makesSystemClock(String factory) {
    return factory.startsWith("system");
  }

  static boolean isStandardInput(VariableElement field) {
    return Symbols.nameOf(field).equals("in")
        && Symbols.ownerOf(field).getQualifiedName().contentEquals("java.lang.System");
  }

  static boolean drawsNumber(Call call, Set<String> family) {
    return family.contains("java.util.random.RandomGenerator")
        && call.name().matches("next\\w*|ints|longs|doubles");
  }

  /**
   * Returns null for a call that is not known to be impure.
   *
   * @param family the qualified names of the method's class and of all above it
   */
  static @Nullable Impurity of(Call call, Set<String> family, SourceFacts facts) {
    Impurity impurity = byArguments(call, family, facts);
    for (Rule rule : RULES.getOrDefault(call.ownerName(), List.of())) {
      if (call.name().matches(rule.methods)) {
        impurity = rule.impurity;
      }
    }
    boolean isReset =
        impurity != null
            && call.ownerName().matches("java\\.util\\.(Random|Date|\\w*Calendar)")
            && Syntax.isFollowedBy(call.place(), RESETS);
    return isReset ? null : impurity;
  }

  private static @Nullable Impurity byArguments(Call call, Set<String> family, SourceFacts facts) {
    if (dispatches(call, family)) {
      return Impurity.DISPATCH;
    }
    if (call.ownerName().startsWith("java.time.")) {
      return readsClock(call, facts) ? Impurity.CLOCK : null;
    }
    if (call.receiver() instanceof Shared shared
        && shared.root() == Root.STATIC_FIELD
        && drawsNumber(call, family)) {
      return Impurity.RANDOM;
    }
    String first = call.parameterType(0);
    boolean takesFile = first.equals("java.io.File") || first.equals("java.nio.file.Path");
    return switch (call.ownerName() + "." + call.name()) {
      case "java.util.Date.<init>" -> call.arity() == 0 ? Impurity.CLOCK : null;
      case "java.util.GregorianCalendar.<init>" -> call.arity() < 3 ? Impurity.CLOCK : null;
      case "java.util.Random.<init>",
          "java.util.SplittableRandom.<init>",
          "java.util.random.RandomGeneratorFactory.create" ->
          call.arity() == 0 ? Impurity.RANDOM : null;
      case "java.util.Collections.shuffle" -> call.arity() == 1 ? Impurity.RANDOM : null;
      case "java.util.Scanner.<init>" -> takesFile ? Impurity.FILES : null;
      case "java.io.PrintWriter.<init>",
          "java.io.PrintStream.<init>",
          "java.util.Formatter.<init>" ->
          takesFile || first.equals("java.lang.String") ? Impurity.FILES : null;
      default -> null;
    };
  }

  /** A clock that is passed in may be a fixed one, so it counts only if it is known not to be. */
  private static boolean readsClock(Call call, SourceFacts facts) {
    Value clock;
    if (call.name().equals("now") || call.name().equals("dateNow")) {
      if (!isClock(call.parameterType(0))) {
        return true;
      }
      clock = call.argument(0);
    } else if (isClock(call.ownerName()) && call.name().matches("instant|millis")) {
      clock = call.receiver();
    } else {
      return false;
    }
    return clock instanceof Shared shared
        && shared.staticField() != null
        && facts.isSystemClock(shared.staticField());
  }

  /** A store or a dispatcher that the handler made itself is its own business. */
  private static boolean dispatches(Call call, Set<String> family) {
    if (call.receiver() instanceof Owned || call.receiver() instanceof Closure) {
      return false;
    }
    if (family.contains("dev.ductile.Dispatcher")) {
      return call.name().equals("dispatch")
          || (family.contains("dev.ductile.Store") && call.name().matches("dispatchAll|run"));
    }
    return Symbols.nameOf(call.owner()).startsWith("Bound")
        && call.method().getReturnType().getKind() == TypeKind.VOID
        && call.owner().getKind() == ElementKind.CLASS
        && Symbols.isGenerated(call.owner().getEnclosingElement());
  }
}
