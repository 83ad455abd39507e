package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import com.google.testing.compile.Compiler;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;

/** Compiles in memory with the processor, and runs the result. */
final class Javac {
  private Javac() {}

  /** Runs the given processors in order, or Ductile's alone. */
  static Compilation compile(SourceSet sources, Processor... processors) {
    return Compiler.javac()
        .withProcessors(
            processors.length == 0 ? List.of(new DuctileProcessor()) : List.of(processors))
        .withOptions("--release", "17", "-Xlint:all,-processing")
        .compile(sources.fileObjects());
  }

  /** Compiles without a warning, and runs each {@code Main}. */
  static Compilation run(SourceSet sources, Processor... processors) throws Exception {
    Compilation compilation = compile(sources.withChecks(), processors);
    CompilationSubject.assertThat(compilation).succeededWithoutWarnings();
    ClassLoader loader = load(compilation);
    assertThat(sources.mainClasses()).isNotEmpty();
    for (String main : sources.mainClasses()) {
      loader.loadClass(main).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    }
    return compilation;
  }

  static ClassLoader load(Compilation compilation) {
    Map<String, JavaFileObject> classes = new HashMap<>();
    for (JavaFileObject file : compilation.generatedFiles()) {
      classes.put(file.toUri().getPath(), file);
    }
    return new ClassLoader(Javac.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        JavaFileObject file = classes.get("/CLASS_OUTPUT/" + name.replace('.', '/') + ".class");
        if (file == null) {
          throw new ClassNotFoundException(name);
        }
        try (InputStream in = file.openInputStream()) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    };
  }

  static String generated(Compilation compilation, String className) throws IOException {
    return compilation
        .generatedSourceFile(className)
        .orElseThrow()
        .getCharContent(false)
        .toString();
  }

  /** Returns each error, warning and note as {@code path:line: message}. */
  static List<String> diagnostics(Compilation compilation) {
    return compilation.diagnostics().stream()
        .map(
            each ->
                (each.getSource() == null ? "" : each.getSource().getName())
                    + ":"
                    + each.getLineNumber()
                    + ": "
                    + each.getMessage(Locale.ROOT))
        .toList();
  }
}
