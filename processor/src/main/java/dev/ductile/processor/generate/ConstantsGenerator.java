package dev.ductile.processor.generate;

import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.check.Checked;
import dev.ductile.processor.check.Checker;
import dev.ductile.processor.check.HomeCheck;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.write.ConstantsWriter;
import dev.ductile.processor.write.Dialect;
import dev.ductile.processor.write.JavaTypes;
import java.util.List;

/** The type constants of each home. */
final class ConstantsGenerator implements Generator<Plan.Constants> {
  @Override
  public List<TypeName> originsBehind(
      TypeName annotated, Program program, List<Diagnostic> errors) {
    return HomeCheck.homesBehind(program, annotated, errors);
  }

  @Override
  public TypeName nameFor(TypeName origin) {
    return Naming.constants(origin);
  }

  @Override
  public Checked<Plan.Constants> plan(TypeName origin, Checker checker) {
    return new HomeCheck(checker.program(), origin).constants();
  }

  @Override
  public TypeSpec.Builder write(Plan.Constants plan, JavaTypes types, Dialect dialect) {
    return new ConstantsWriter(plan, types).write();
  }
}
