package dev.ductile.processor.read;

import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/**
 * What a source file said and its class files do not: Javadoc, suppressions and, before javac 22,
 * annotations on types. Gradle hands unedited types over as class files, so there each source file
 * leaves a memo among the generated sources. Elsewhere this does nothing.
 */
public final class Memos {
  private static final String FOLDER = ".ductile/";
  private static final String READABLE = "dev.ductile.processor.model.*;java.util.*;java.lang.*;!*";

  private final Filer filer;
  private final boolean underGradle;
  private final boolean isRecording;
  private final Map<TypeName, Boolean> compiled = new HashMap<>();
  private final Map<TypeName, Map<String, Object>> byFile = new HashMap<>();

  private Memos(ProcessingEnvironment environment, boolean isRecording) {
    this.filer = environment.getFiler();
    this.underGradle = areNeeded(environment);
    this.isRecording = isRecording;
  }

  public static boolean areNeeded(ProcessingEnvironment environment) {
    return environment.getClass().getName().startsWith("org.gradle.");
  }

  public static Memos reading(ProcessingEnvironment environment) {
    return new Memos(environment, false);
  }

  public static Memos recording(ProcessingEnvironment environment) {
    return new Memos(environment, true);
  }

  boolean areInUse() {
    return underGradle;
  }

  /** Gradle deletes the class files of what it compiles, so one that is there was not edited. */
  boolean isHandedOverCompiled(TypeName type) {
    return underGradle
        && compiled.computeIfAbsent(
            type.outermost(), file -> ClassFiles.wasCompiledHere(file, filer));
  }

  /** Returns what the source said of one aspect of a type, or else what the compiler shows now. */
  <T> T recall(TypeName type, String aspect, Class<T> kind, Supplier<T> shown) {
    if (!underGradle) {
      return shown.get();
    }
    String key = type.nested() + " " + aspect;
    Object remembered = memoOf(type).get(key);
    T value = remembered == null ? shown.get() : kind.cast(remembered);
    if (isRecording) {
      memoOf(type).put(key, value);
    }
    return value;
  }

  boolean recallFlag(TypeName type, String aspect, boolean shown) {
    if (shown) {
      return recall(type, aspect, Boolean.class, () -> true);
    }
    return underGradle && memoOf(type).containsKey(type.nested() + " " + aspect);
  }

  /** Only a type with annotations is worth a memo. */
  Type recallType(TypeName type, String aspect, Type shown) {
    return recallFlag(type, aspect + " is annotated", TypeMath.isAnnotated(shown))
        ? recall(type, aspect, Type.class, () -> shown)
        : shown;
  }

  private Map<String, Object> memoOf(TypeName type) {
    return byFile.computeIfAbsent(
        type.outermost(), file -> isHandedOverCompiled(file) ? load(file) : new TreeMap<>());
  }

  private Map<String, Object> load(TypeName file) {
    Map<String, Object> memo = new TreeMap<>();
    try (var in =
        new ObjectInputStream(
            filer
                .getResource(StandardLocation.SOURCE_OUTPUT, "", FOLDER + file.qualified())
                .openInputStream())) {
      in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(READABLE));
      ((Map<?, ?>) in.readObject()).forEach((key, value) -> memo.put((String) key, value));
    } catch (IOException | ClassNotFoundException none) {
      // Its source said nothing that its class files do not.
    }
    return memo;
  }

  /** Writes the memo of a top-level type that was just read from source, if it needs one. */
  public void save(TypeName file, TypeElement origin) throws IOException {
    if (isHandedOverCompiled(file) || memoOf(file).isEmpty()) {
      return;
    }
    FileObject memo =
        filer.createResource(StandardLocation.SOURCE_OUTPUT, "", FOLDER + file.qualified(), origin);
    try (var out = new ObjectOutputStream(memo.openOutputStream())) {
      out.writeObject(memoOf(file));
    }
  }
}
