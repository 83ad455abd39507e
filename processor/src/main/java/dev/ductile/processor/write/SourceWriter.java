package dev.ductile.processor.write;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.model.Annotation;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/** Writes the source of a planned class. */
public final class SourceWriter {

  private final Program program;
  private final boolean hasPatternSwitch;

  public SourceWriter(Program program, SourceVersion version) {
    this.program = program;
    // By name, since the constant for 21 does not exist in the JDK 17 that this is built for.
    this.hasPatternSwitch = Integer.parseInt(version.name().substring("RELEASE_".length())) >= 21;
  }

  public String write(Plan plan) {
    JavaTypes types = new JavaTypes(plan.generated().packageName());
    TypeSpec.Builder type =
        TypeSpec.classBuilder(plan.generated().simple()).addModifiers(Modifier.FINAL);
    if (plan instanceof Plan.Constants constants) {
      new ConstantsWriter(constants, types).addTo(type);
    } else if (plan instanceof Plan.Creators creators) {
      new CreatorsWriter(creators, types).addTo(type);
    } else if (plan instanceof Plan.Draft draft) {
      new DraftWriter(draft, types).addTo(type);
      if (program.isNullMarked(plan.origin())) {
        // A getter returns null only if its component's type allows that, which no checker sees.
        types.raise(Set.of("NullAway"));
      }
    } else {
      new ReducerWriter((Plan.Reducer) plan, types, hasPatternSwitch).addTo(type);
    }
    if (plan.generated().isPublic()) {
      type.addModifiers(Modifier.PUBLIC);
      if (program.isInExportedPackage(plan.origin())) {
        // The user's module need not require Ductile transitively, nor make each action public.
        types.raise(Set.of("exports"));
      }
    }
    type.addAnnotation(JavaTypes.GENERATED);
    Annotation nullMarking = program.nullMarkingOf(plan.origin());
    if (nullMarking != null) {
      type.addAnnotation(types.of(nullMarking));
    }
    type.addAnnotations(types.suppressions());
    String source =
        JavaFile.builder(plan.generated().packageName(), type.build()).build().toString();
    return Layout.tidy(source, name -> program.hasNeighbour(plan.origin(), name));
  }
}
