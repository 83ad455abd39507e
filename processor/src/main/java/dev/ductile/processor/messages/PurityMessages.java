package dev.ductile.processor.messages;

import dev.ductile.processor.messages.Diagnostic.Tag;
import java.util.Locale;

/** Messages of the plug-in. They are plain text, since they stand on a line inside a body. */
public final class PurityMessages {
  /** A way to reach outside a handler. */
  public enum Impurity {
    CLOCK("reads the clock", "Put the time in the action."),
    RANDOM("is random", "Put the value, or a seed for it, in the action."),
    ENVIRONMENT("uses the environment", "Put the value in the action or in the initial state."),
    FILES("uses a file", "Do that in an effect or middleware, and put the result in an action."),
    NETWORK(
        "uses the network", "Do that in an effect or middleware, and put the result in an action."),
    SLEEP("sleeps", "Wait in an effect or middleware, and dispatch an action afterwards."),
    DISPATCH(
        "dispatches",
        "Make the whole change here, or dispatch the next action from an effect or middleware.");

    private final String deed;
    private final String remedy;

    Impurity(String deed, String remedy) {
      this.deed = deed;
      this.remedy = remedy;
    }
  }

  private static final String IMPURE = "%s %s, so a replay of the handler %s can differ. %s";

  private PurityMessages() {}

  private static String text(Tag tag, String format, Object... arguments) {
    return "[Ductile:" + tag + "] " + String.format(Locale.ROOT, format, arguments);
  }

  public static String elementWrite(String array) {
    return "Writing an element of the array " + array;
  }

  public static String fieldWrite(String field) {
    return "Assigning to " + field;
  }

  public static String impure(String culprit, Impurity impurity, String handler) {
    return text(Tag.ImpureHandler, IMPURE, culprit, impurity.deed, handler, impurity.remedy);
  }

  public static String changedStatic(String culprit, String field, String handler) {
    return text(
        Tag.ImpureHandler,
        IMPURE,
        culprit,
        "changes the static field " + field,
        handler,
        "Keep that value in the state, or put it in the action.");
  }

  public static String mutatedState(String culprit, String handler) {
    return text(
        Tag.MutatedState,
        "%s changes the state in place, so the handler %s changes earlier states too. Change a copy, or a draft of it.",
        culprit,
        handler);
  }

  public static String mutatedAction(String culprit, String handler) {
    return text(
        Tag.MutatedState,
        "%s changes the action in place, so logs and replays do not see what the handler %s saw. Change a copy.",
        culprit,
        handler);
  }

  public static String lostUpdate(String culprit, String handler) {
    return text(
        Tag.LostUpdate,
        "%s changes an element that the handler %s only read, as get does, so the draft misses the change. Reach the element with edit or editWhere.",
        culprit,
        handler);
  }

  public static String notChecked(String handler, Throwable cause) {
    return String.format(
        Locale.ROOT, "Ductile's plug-in could not check the handler %s: %s", handler, cause);
  }
}
