package dev.ductile.processor.messages;

import static java.util.stream.Collectors.joining;

import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.TypeParameter;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/** Spells types in messages. */
public final class Spelling {
  /** Without packages, for prose. */
  public static final Spelling SHORT = new Spelling(TypeName::nested);

  private final Function<TypeName, String> names;

  private Spelling(Function<TypeName, String> names) {
    this.names = names;
  }

  /** As short as compiles inside a class of the user's. */
  public static Spelling inside(Program program, TypeName scope, Set<String> likelyImports) {
    Set<String> imports = program.importsOf(scope).orElse(likelyImports);
    return new Spelling(name -> shortest(name, scope, imports, program));
  }

  private static String shortest(
      TypeName name, TypeName scope, Set<String> imports, Program program) {
    TypeName enclosing = name.enclosing();
    for (TypeName around = scope; around != null; around = around.enclosing()) {
      if (around.equals(name) || around.equals(enclosing)) {
        return name.simple();
      }
    }
    String suffix = "." + name.simple();
    boolean hiddenByMember = program.actionsOf(scope).contains(scope.nestedType(name.simple()));
    if (!hiddenByMember && imports.contains(name.qualified())) {
      return name.simple();
    } else if (enclosing != null) {
      return shortest(enclosing, scope, imports, program) + suffix;
    } else if (hiddenByMember || imports.stream().anyMatch(imported -> imported.endsWith(suffix))) {
      return name.qualified();
    }
    boolean onDemand =
        name.packageName().equals("java.lang") || imports.contains(name.packageName() + ".*");
    boolean inScope =
        name.packageName().equals(scope.packageName())
            || (onDemand && !program.hasNeighbour(scope, name.simple()));
    return inScope ? name.simple() : name.qualified();
  }

  public String of(TypeName name) {
    return names.apply(name);
  }

  public String of(Type type) {
    if (type instanceof Type.Declared declared) {
      String name =
          declared.outer() == null
              ? of(declared.name())
              : of(declared.outer()) + "." + declared.name().simple();
      return declared.arguments().isEmpty()
          ? name
          : declared.arguments().stream().map(this::of).collect(joining(", ", name + "<", ">"));
    } else if (type instanceof Type.Array array) {
      return of(array.component()) + "[]";
    } else if (type instanceof Type.Wildcard wildcard) {
      return wildcard.bound() == null
          ? "?"
          : (wildcard.isSuper() ? "? super " : "? extends ") + of(wildcard.bound());
    }
    return type instanceof Type.Variable variable
        ? variable.name()
        : ((Type.Primitive) type).keyword();
  }

  public String of(List<TypeParameter> parameters) {
    StringJoiner text = new StringJoiner(", ", "<", ">");
    for (TypeParameter parameter : parameters) {
      String bounds = parameter.realBounds().stream().map(this::of).collect(joining(" & "));
      text.add(bounds.isEmpty() ? parameter.name() : parameter.name() + " extends " + bounds);
    }
    return text.toString();
  }

  /** Returns a type with the bounds that its variables have. */
  public String withBounds(Type type, List<TypeParameter> parameters) {
    boolean unbounded = parameters.stream().allMatch(each -> each.realBounds().isEmpty());
    return of(type) + (unbounded ? "" : " with " + of(parameters));
  }
}
