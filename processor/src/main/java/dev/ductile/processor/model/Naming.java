package dev.ductile.processor.model;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Derives generated names. None depends on the locale. */
public final class Naming {
  private static final Set<String> OBJECT_METHODS =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  private Naming() {}

  public static TypeName reducer(TypeName owner) {
    return beside(owner, joined(owner) + "Reducer");
  }

  /** Returns the interface of the actions that are generated for an owner. */
  public static TypeName actions(TypeName owner) {
    return beside(owner, joined(owner) + "Action");
  }

  /** Returns the record of an {@code @Action} method, or the wrapper of a slice. */
  public static TypeName action(Site member) {
    String name = capitalized(member.member());
    return actions(member.type())
        .nestedType(member.kind() == Site.Kind.COMPONENT ? "In" + name : name);
  }

  public static String capitalized(String name) {
    int first = name.codePointAt(0);
    return Character.toString(Character.toUpperCase(first))
        + name.substring(Character.charCount(first));
  }

  public static TypeName draft(TypeName record) {
    return beside(record, joined(record) + "Draft");
  }

  public static TypeName constants(TypeName home) {
    return beside(home, stem(home) + "ActionTypes");
  }

  public static TypeName creators(TypeName home) {
    return beside(
        home, stem(home) + (home.simple().endsWith("Actions") ? "ActionCreators" : "Actions"));
  }

  /** Returns an action's type string and constant. Of several prefixes, it takes the first. */
  public static Plan.Entry entry(ActionRecord action) {
    String constant = upperSnake(action.name().simple());
    String prefix = action.prefixes().isEmpty() ? "" : action.prefixes().get(0);
    return new Plan.Entry(
        action.name(),
        action.explicitType().isEmpty() ? prefix + constant : action.explicitType(),
        constant);
  }

  /** {@code App.Filter} gives {@code App_Filter}. */
  public static String joined(TypeName type) {
    return type.nested().replace('.', '_');
  }

  private static String stem(TypeName home) {
    String name = joined(home);
    for (String suffix : List.of("_Actions", "_Action", "Actions", "Action")) {
      if (name.endsWith(suffix)) {
        return name.substring(0, name.length() - suffix.length());
      }
    }
    return name;
  }

  private static TypeName beside(TypeName origin, String simpleName) {
    return TypeName.topLevel(
        origin.packageName(),
        simpleName,
        origin.isPublic() ? TypeName.Access.PUBLIC : TypeName.Access.PACKAGE);
  }

  /** {@code GetURLList} gives {@code GET_URL_LIST}. */
  private static String upperSnake(String name) {
    StringBuilder words = new StringBuilder();
    int previous = '_';
    for (int at = 0; at < name.length(); ) {
      int letter = name.codePointAt(at);
      at += Character.charCount(letter);
      boolean beforeLower = at < name.length() && Character.isLowerCase(name.codePointAt(at));
      if (Character.isUpperCase(letter)
          && Character.isLetterOrDigit(previous)
          && (!Character.isUpperCase(previous) || beforeLower)) {
        words.append('_');
      }
      words.appendCodePoint(letter);
      previous = letter;
    }
    return words.toString().toUpperCase(Locale.ROOT);
  }

  /** {@code AddTicket} gives {@code addTicket}, and {@code URLChanged} gives {@code urlChanged}. */
  public static String creator(String name) {
    boolean allCaps = name.equals(name.toUpperCase(Locale.ROOT));
    StringBuilder lowered = new StringBuilder();
    int at = 0;
    while (at < name.length()) {
      int letter = name.codePointAt(at);
      int next = at + Character.charCount(letter);
      boolean startsWord =
          at > 0 && next < name.length() && Character.isLowerCase(name.codePointAt(next));
      if (!allCaps && (!Character.isUpperCase(letter) || startsWord)) {
        break;
      }
      lowered.appendCodePoint(Character.toLowerCase(letter));
      at = next;
    }
    String creator = lowered + name.substring(at);
    return SourceVersion.isKeyword(creator) || OBJECT_METHODS.contains(creator)
        ? creator + "_"
        : creator;
  }
}
