package dev.ductile.processor;

import com.google.auto.service.AutoService;
import dev.ductile.processor.messages.BuildMessages;
import dev.ductile.processor.model.UnresolvedException;
import dev.ductile.processor.read.ElementProgram;
import dev.ductile.processor.read.Memos;
import dev.ductile.processor.read.Mirrors;
import dev.ductile.processor.read.PlannedTypes;
import dev.ductile.processor.read.Sources;
import java.io.IOException;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;

/**
 * Under Gradle, notes down what {@link DuctileProcessor} cannot read from a class file. It is a
 * processor of its own because Gradle keeps an isolating processor's output from build to build,
 * and deletes an aggregating one's. By its name it is listed first, before the annotations are
 * claimed.
 */
@AutoService(Processor.class)
public final class ClassFileMemoProcessor extends AbstractProcessor {
  private final Sources sources = new Sources();

  /** Called by the compiler. */
  public ClassFileMemoProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Mirrors.ALL;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (Memos.areNeeded(processingEnv)) {
      sources.add(round, processingEnv.getElementUtils());
      // By the last round, the generated types that declarations name are there.
      if (round.processingOver() && !round.errorRaised()) {
        sources.elements(processingEnv.getElementUtils()).forEach(this::writeMemo);
      }
    }
    return false;
  }

  private void writeMemo(TypeElement type) {
    Memos memos = Memos.recording(processingEnv);
    try {
      new ElementProgram(processingEnv, sources, new PlannedTypes(), memos).writeMemo(type);
    } catch (UnresolvedException reportedElsewhere) {
      // The build fails, and Gradle compiles this file again.
    } catch (IOException e) {
      processingEnv
          .getMessager()
          .printMessage(
              Kind.ERROR, BuildMessages.cannotWriteMemo(String.valueOf(e.getMessage())), type);
    }
  }
}
