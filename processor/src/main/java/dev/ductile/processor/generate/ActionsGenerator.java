package dev.ductile.processor.generate;

import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.check.Checked;
import dev.ductile.processor.check.Checker;
import dev.ductile.processor.check.GroupCheck;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.write.ActionsWriter;
import dev.ductile.processor.write.Dialect;
import dev.ductile.processor.write.JavaTypes;
import java.util.List;
import java.util.Map;

/** An interface of records for each owner with {@code @Action} methods or slices. */
final class ActionsGenerator implements Generator<Plan.Actions> {
  @Override
  public List<TypeName> originsBehind(
      TypeName annotated, Program program, List<Diagnostic> errors) {
    GroupCheck.checkPlacement(program, annotated, errors);
    // A compiled owner keeps the interface that it was compiled with.
    return program.groups().existsFor(annotated) && program.groups().hasParameterNames(annotated)
        ? List.of(annotated)
        : List.of();
  }

  @Override
  public TypeName nameFor(TypeName origin) {
    return Naming.actions(origin);
  }

  @Override
  public Map<TypeName, Site> membersFor(TypeName origin, Program program) {
    return program.groups().recordsOf(origin);
  }

  @Override
  public Checked<Plan.Actions> plan(TypeName origin, Checker checker) {
    return new GroupCheck(checker.program(), origin).actions();
  }

  @Override
  public TypeSpec.Builder write(Plan.Actions plan, JavaTypes types, Dialect dialect) {
    return new ActionsWriter(plan, types).write();
  }
}
