package dev.ductile.processor.generate;

import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.check.Checked;
import dev.ductile.processor.check.Checker;
import dev.ductile.processor.check.DraftRules;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.write.Dialect;
import dev.ductile.processor.write.DraftWriter;
import dev.ductile.processor.write.JavaTypes;
import java.util.List;

/** A draft for each {@code @Draftable} record. */
final class DraftGenerator implements Generator<Plan.Draft> {
  @Override
  public List<TypeName> originsBehind(
      TypeName annotated, Program program, List<Diagnostic> errors) {
    if (!program.isMarkedAsDraftable(annotated) || !program.isInSource(annotated)) {
      return List.of();
    }
    Diagnostic impossible = DraftRules.checkMarked(program, annotated);
    if (impossible != null) {
      errors.add(impossible);
      return List.of();
    }
    return List.of(annotated);
  }

  @Override
  public TypeName nameFor(TypeName origin) {
    return Naming.draft(origin);
  }

  @Override
  public Checked<Plan.Draft> plan(TypeName origin, Checker checker) {
    return DraftRules.check(checker.program(), origin);
  }

  @Override
  public TypeSpec.Builder write(Plan.Draft plan, JavaTypes types, Dialect dialect) {
    return new DraftWriter(plan, types, dialect).write();
  }
}
