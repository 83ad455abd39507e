package dev.ductile.processor;

import com.google.auto.service.AutoService;
import dev.ductile.processor.read.Mirrors;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Generates type constants, action creators and reducers. The compiler finds it as a service. */
@AutoService(Processor.class)
public final class DuctileProcessor extends AbstractProcessor {
  private final Compilation compilation = new Compilation();

  /** Called by the compiler. */
  public DuctileProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Mirrors.ALL;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed annotations fail -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    compilation.sources.add(round, processingEnv.getElementUtils());
    new Round(processingEnv, compilation).process(round);
    return true;
  }
}
