package dev.ductile.processor.messages;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Site;
import java.util.List;
import java.util.Locale;

/** What the texts of all messages are made with. */
final class Prose {
  static final int MAX_LISTED = 50;

  private Prose() {}

  static Diagnostic error(Tag tag, Site site, String format, Object... arguments) {
    return new Diagnostic(
        tag, Diagnostic.Level.ERROR, site, String.format(Locale.ROOT, format, arguments));
  }

  static Diagnostic note(Tag tag, Site site, String format, Object... arguments) {
    return new Diagnostic(
        tag, Diagnostic.Level.NOTE, site, String.format(Locale.ROOT, format, arguments));
  }

  static String name(Site member) {
    return member.kind() == Site.Kind.METHOD ? member.member() + "()" : member.member();
  }

  static String list(List<String> items) {
    if (items.size() > MAX_LISTED) {
      return String.join(", ", items.subList(0, MAX_LISTED))
          + " and "
          + (items.size() - MAX_LISTED)
          + " more";
    }
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
