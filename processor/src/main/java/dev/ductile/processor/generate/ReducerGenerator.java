package dev.ductile.processor.generate;

import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.check.Checked;
import dev.ductile.processor.check.Checker;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.write.Dialect;
import dev.ductile.processor.write.JavaTypes;
import dev.ductile.processor.write.ReducerWriter;
import java.util.List;

/** A reducer for each owner. */
final class ReducerGenerator implements Generator<Plan.Reducer> {
  @Override
  public List<TypeName> originsBehind(
      TypeName annotated, Program program, List<Diagnostic> errors) {
    return program.isOwner(annotated) ? List.of(annotated) : List.of();
  }

  @Override
  public TypeName nameFor(TypeName origin) {
    return Naming.reducer(origin);
  }

  @Override
  public Checked<Plan.Reducer> plan(TypeName origin, Checker checker) {
    return checker.reducer(origin);
  }

  @Override
  public TypeSpec.Builder write(Plan.Reducer plan, JavaTypes types, Dialect dialect) {
    return new ReducerWriter(plan, types, dialect).write();
  }
}
