package dev.ductile.processor.read;

import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds out what the name of a generated type means, whether or not the compiler knows it yet. */
final class GeneratedNames {
  private static final String DRAFT = "Draft";

  private final Names names;
  private final PlannedTypes planned;
  private final SourceTrees trees;

  GeneratedNames(Names names, PlannedTypes planned, SourceTrees trees) {
    this.names = names;
    this.planned = planned;
    this.trees = trees;
  }

  /** Looks a name up among the planned types, by Java's rules for the file of {@code user}. */
  @Nullable TypeName resolve(String written, TypeElement user) {
    Optional<Set<String>> imports = trees.importsOf(user);
    String first = written.replaceAll("\\..*", "");
    String packageName = names.of(user).packageName();
    List<String> scopes = new ArrayList<>(List.of(packageName.isEmpty() ? "" : packageName + "."));
    for (String imported : imports.orElse(Set.of())) {
      if (imported.endsWith("." + first)) {
        return named(planned.find(imported + written.substring(first.length())));
      } else if (imported.endsWith("*")) {
        scopes.add(imported.substring(0, imported.length() - 1));
      }
    }
    scopes.add("");
    for (String scope : scopes) {
      if (planned.find(scope + written) != null) {
        return named(planned.find(scope + written));
      }
    }
    return imports.isPresent() ? null : named(planned.findOnly(written));
  }

  private static @Nullable TypeName named(PlannedTypes.@Nullable Entry entry) {
    return entry == null ? null : entry.name();
  }

  /** Whether a planned type may have type parameters, which it takes from its origin. */
  boolean mayBeGeneric(TypeName name) {
    TypeElement origin = names.element(planned.declarationOf(Site.of(name)).type());
    return !origin.getTypeParameters().isEmpty()
        || GroupReader.methodsOf(origin).stream()
            .anyMatch(method -> !method.getTypeParameters().isEmpty());
  }

  /**
   * Returns the owner that an interface of actions is generated for, or null for any other type.
   */
  @Nullable TypeElement ownerOf(TypeName actions) {
    return originOf(actions, "Action");
  }

  /** Returns the record that a draft edits, or null if the type is no draft. */
  @Nullable TypeElement recordOf(TypeName draft) {
    TypeElement origin = originOf(draft, DRAFT);
    return origin != null && origin.getKind() == ElementKind.RECORD ? origin : null;
  }

  /**
   * Returns the type that a generated one is named after, in this compilation or an earlier one.
   */
  private @Nullable TypeElement originOf(TypeName generated, String suffix) {
    if (generated.enclosing() != null || !generated.simple().endsWith(suffix)) {
      return null;
    }
    PlannedTypes.Entry entry = planned.find(generated.qualified());
    if (entry != null) {
      return names.element(entry.source().type());
    }
    return Mirrors.has(names.element(generated), Mirrors.GENERATED)
        ? joinedAs(withoutSuffix(generated.simple(), suffix), generated)
        : null;
  }

  private static String withoutSuffix(String name, String suffix) {
    return name.substring(0, name.length() - suffix.length());
  }

  /** Finds {@code A.B} or {@code A_B} for the latter, in the package of {@code near}. */
  private @Nullable TypeElement joinedAs(String stem, TypeName near) {
    for (int end = stem.length(); end > 0; end = stem.lastIndexOf('_', end - 1)) {
      TypeName outer =
          TypeName.topLevel(near.packageName(), stem.substring(0, end), TypeName.Access.PACKAGE);
      for (TypeElement type : withNested(names.find(outer.qualified(), near))) {
        if (Naming.joined(names.of(type)).equals(stem)) {
          return type;
        }
      }
    }
    return null;
  }

  private static List<TypeElement> withNested(@Nullable TypeElement outer) {
    List<TypeElement> types = new ArrayList<>();
    if (outer != null && !Mirrors.has(outer, Mirrors.GENERATED)) {
      types.add(outer);
    }
    for (int i = 0; i < types.size(); i++) {
      types.addAll(ElementFilter.typesIn(types.get(i).getEnclosedElements()));
    }
    return types;
  }

  /** Guesses the record that was meant by a draft which does not exist, nearest first. */
  @Nullable TypeName recordMeantBy(String written, TypeName user, Set<String> sources) {
    if (!written.endsWith(DRAFT)) {
      return null;
    }
    String stem = withoutSuffix(written, DRAFT);
    List<TypeElement> candidates = withNested(joinedAs(stem, user));
    candidates.addAll(withNested(names.element(user)));
    for (Set<String> around :
        List.of(trees.importsOf(names.element(user)).orElse(Set.of()), sources)) {
      for (String name : new TreeSet<>(around)) {
        candidates.addAll(withNested(name.endsWith("*") ? null : names.find(name, user)));
      }
    }
    for (TypeElement candidate : candidates) {
      TypeName name = names.of(candidate);
      if (candidate.getKind() == ElementKind.RECORD
          && (name.simple().equals(stem) || Naming.joined(name).equals(stem))) {
        return name;
      }
    }
    return null;
  }
}
