package dev.ductile.processor.generate;

import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.check.Checked;
import dev.ductile.processor.check.Checker;
import dev.ductile.processor.check.HomeCheck;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.write.CreatorsWriter;
import dev.ductile.processor.write.Dialect;
import dev.ductile.processor.write.JavaTypes;
import java.util.List;
import java.util.Map;

/** The creators of each home. */
final class CreatorsGenerator implements Generator<Plan.Creators> {
  @Override
  public List<TypeName> originsBehind(
      TypeName annotated, Program program, List<Diagnostic> errors) {
    return HomeCheck.homesBehind(program, annotated, errors);
  }

  @Override
  public TypeName nameFor(TypeName origin) {
    return Naming.creators(origin);
  }

  @Override
  public Map<TypeName, Site> membersFor(TypeName origin, Program program) {
    return Map.of(nameFor(origin).nestedType(Plan.Creators.BOUND), Site.of(origin));
  }

  @Override
  public Checked<Plan.Creators> plan(TypeName origin, Checker checker) {
    return new HomeCheck(checker.program(), origin).creators();
  }

  @Override
  public TypeSpec.Builder write(Plan.Creators plan, JavaTypes types, Dialect dialect) {
    return new CreatorsWriter(plan, types).write();
  }
}
