package dev.ductile.processor;

import dev.ductile.processor.check.Checker;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.UnresolvedException;
import dev.ductile.processor.read.ClassFiles;
import dev.ductile.processor.read.ElementProgram;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.Filer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the owners that a partial build leaves behind. When only an action's file is compiled over
 * an earlier build, its reducers must be checked and written again, or they would ignore it.
 */
final class Rebuild {
  private final Filer filer;
  private final ElementProgram program;
  private final Checker checker;

  Rebuild(Filer filer, ElementProgram program, Checker checker) {
    this.filer = filer;
    this.program = program;
    this.checker = checker;
  }

  /**
   * Returns the compiled owners beside the given source types that depend on source types, each
   * with the type that led to it.
   */
  Map<TypeName, TypeName> staleOwners(List<TypeName> annotated) {
    Map<TypeName, TypeName> stale = new TreeMap<>();
    Set<String> searched = new HashSet<>();
    Set<TypeName> probed = new HashSet<>();
    for (TypeName type : annotated) {
      // A clean build skips the search, which loads every class of the package.
      if (!searched.contains(type.packageName())
          && probed.add(type.outermost())
          && wasCompiledHere(type.outermost())) {
        searched.add(type.packageName());
        for (TypeName owner : program.ownersBeside(type)) {
          TypeName cause =
              program.isInSource(owner) || !wasCompiledHere(owner) ? null : sourceBehind(owner);
          if (cause != null) {
            stale.put(owner, cause);
          }
        }
      }
    }
    return stale;
  }

  private boolean wasCompiledHere(TypeName type) {
    return ClassFiles.wasCompiledHere(type, filer);
  }

  /** Returns a source type among the owner's actions, their homes, or its slices. */
  private @Nullable TypeName sourceBehind(TypeName owner) {
    try {
      for (TypeName used : checker.dependenciesOf(owner)) {
        if (program.isInSource(used)) {
          return used;
        }
      }
    } catch (UnresolvedException removed) {
      // It names a class that is gone, which shows when it is next compiled.
    }
    return null;
  }
}
