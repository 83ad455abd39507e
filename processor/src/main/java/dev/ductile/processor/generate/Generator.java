package dev.ductile.processor.generate;

import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.check.Checked;
import dev.ductile.processor.check.Checker;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.UnresolvedException;
import dev.ductile.processor.write.Dialect;
import dev.ductile.processor.write.JavaTypes;
import java.util.List;
import java.util.Map;

/**
 * A kind of generated class. Any method may throw {@link UnresolvedException}, and is then called
 * again in the next round.
 */
public interface Generator<P extends Plan> {
  /**
   * Returns the types that get such a class because of an annotated one, and reports a misplaced
   * annotation.
   */
  List<TypeName> originsBehind(TypeName annotated, Program program, List<Diagnostic> errors);

  TypeName nameFor(TypeName origin);

  /** Returns the types inside the class, each with the declaration that it is generated for. */
  default Map<TypeName, Site> membersFor(TypeName origin, Program program) {
    return Map.of();
  }

  Checked<P> plan(TypeName origin, Checker checker);

  TypeSpec.Builder write(P plan, JavaTypes types, Dialect dialect);
}
