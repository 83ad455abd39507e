package dev.ductile.processor.check;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.NoteMessages;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds generated files that a file system which ignores case cannot tell from others. */
public final class CaseClashes {
  private CaseClashes() {}

  /**
   * Returns a note for each.
   *
   * @param sources the qualified names of the top-level types being compiled, generated ones too
   */
  public static List<Diagnostic> among(
      Map<TypeName, TypeName> originOfGenerated, Set<String> sources) {
    Map<String, TypeName> generated = new HashMap<>();
    List<Diagnostic> notes = new ArrayList<>();
    Set<String> written = new HashSet<>(sources);
    originOfGenerated.forEach(
        (name, origin) -> {
          written.remove(name.qualified());
          TypeName other = generated.putIfAbsent(name.qualified().toLowerCase(Locale.ROOT), name);
          if (other != null) {
            notes.add(
                NoteMessages.differOnlyInCase(
                    origin, name, other.simple(), originOfGenerated.get(other)));
          }
        });
    for (String own : written) {
      TypeName name = generated.get(own.toLowerCase(Locale.ROOT));
      if (name != null) {
        notes.add(
            NoteMessages.differOnlyInCase(
                requireNonNull(originOfGenerated.get(name)), name, own, null));
      }
    }
    return notes;
  }
}
