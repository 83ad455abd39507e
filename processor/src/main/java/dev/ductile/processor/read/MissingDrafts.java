package dev.ductile.processor.read;

import dev.ductile.processor.model.MissingDraft;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the record that was meant when a handler's draft does not exist. */
final class MissingDrafts {
  private static final String SUFFIX = "Draft";

  private final Names names;
  private final TypeName owner;

  /** Nearest first. */
  private final List<TypeElement> records = new ArrayList<>();

  MissingDrafts(Names names, Sources sources, Set<String> imports, TypeName owner) {
    this.names = names;
    this.owner = owner;
    List<String> candidates = new ArrayList<>(new TreeSet<>(imports));
    candidates.addAll(new TreeSet<>(sources.types));
    addRecords(names.element(owner));
    for (String candidate : candidates) {
      TypeElement type = candidate.endsWith("*") ? null : names.find(candidate, owner);
      if (type != null) {
        addRecords(type);
      }
    }
  }

  private void addRecords(TypeElement type) {
    if (type.getKind() == ElementKind.RECORD) {
      records.add(type);
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::addRecords);
  }

  List<MissingDraft> find() {
    List<MissingDraft> found = new ArrayList<>();
    Map<String, Integer> overloads = new HashMap<>();
    for (var method : ElementFilter.methodsIn(names.element(owner).getEnclosedElements())) {
      String name = method.getSimpleName().toString();
      int ordinal = overloads.merge(name, 1, Integer::sum) - 1;
      if (Mirrors.has(method, Mirrors.REDUCES) && !method.getParameters().isEmpty()) {
        String written = missingName(method);
        TypeName record = written.endsWith(SUFFIX) ? recordMeantBy(written) : null;
        if (record != null) {
          found.add(
              new MissingDraft(
                  new Site(owner, Site.Kind.METHOD, name, ordinal),
                  written,
                  record,
                  names.find(Mirrors.DRAFTABLE, owner) != null));
        }
      }
    }
    return found;
  }

  private String missingName(ExecutableElement method) {
    TypeMirror first = method.getParameters().get(0).asType();
    if (first.getKind() != TypeKind.ERROR) {
      return "";
    }
    String written = first.toString().replaceAll("<.*", "").replaceAll(".*[. ]", "");
    // javac 17 forgets the name of a missing type that has arguments.
    boolean isOwnDraft =
        written.isEmpty()
            && method.getReturnType().getKind() == TypeKind.VOID
            && !names.element(owner).getTypeParameters().isEmpty();
    return isOwnDraft ? owner.nested().replace('.', '_') + SUFFIX : written;
  }

  private @Nullable TypeName recordMeantBy(String draft) {
    String stem = draft.substring(0, draft.length() - SUFFIX.length());
    TypeName beside = TypeName.topLevel(owner.packageName(), stem, TypeName.Access.PACKAGE);
    TypeElement neighbour = names.find(beside.qualified(), owner);
    if (neighbour != null && neighbour.getKind() == ElementKind.RECORD) {
      return names.of(neighbour);
    }
    for (TypeElement record : records) {
      TypeName name = names.of(record);
      if (name.simple().equals(stem) || name.nested().replace('.', '_').equals(stem)) {
        return name;
      }
    }
    return null;
  }
}
