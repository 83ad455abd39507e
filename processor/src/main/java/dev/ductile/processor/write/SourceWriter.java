package dev.ductile.processor.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.model.Annotation;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.TypeName;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.zip.CRC32;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/** Makes a source file of a planned class, with what every generated class has. */
public final class SourceWriter {
  /**
   * A source file.
   *
   * @param named the top-level types that it needs to compile
   * @param checksum empty unless it declares records
   */
  public record Source(String text, Set<TypeName> named, String checksum) {}

  private final Program program;
  private final boolean hasPatternSwitch;

  public SourceWriter(Program program, SourceVersion version) {
    this.program = program;
    // By name, since the constant for 21 does not exist in the JDK 17 that this is built for.
    this.hasPatternSwitch = Integer.parseInt(version.name().substring("RELEASE_".length())) >= 21;
  }

  public Source write(Plan plan, BiFunction<JavaTypes, Dialect, TypeSpec.Builder> body) {
    Set<TypeName> named = new HashSet<>();
    JavaTypes types = new JavaTypes(plan.generated().packageName(), named);
    TypeSpec.Builder type =
        body.apply(types, new Dialect(hasPatternSwitch, program.isNullMarked(plan.origin())));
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
    String text = Layout.tidy(source, name -> program.hasNeighbour(plan.origin(), name));
    if (plan.records().isEmpty()) {
      return new Source(text, named, "");
    }
    String checksum = checksumOfCode(text);
    return new Source(
        text.replaceFirst("(?m)^@[\\w.]*Generated$", "$0(\"" + checksum + "\")"), named, checksum);
  }

  /** Comments are left out, since they do not reach a class file. */
  private static String checksumOfCode(String text) {
    CRC32 checksum = new CRC32();
    for (String line : text.lines().toList()) {
      String code = line.strip();
      if (!code.startsWith("/") && !code.startsWith("*")) {
        checksum.update(code.getBytes(UTF_8));
      }
    }
    return Long.toHexString(checksum.getValue());
  }
}
