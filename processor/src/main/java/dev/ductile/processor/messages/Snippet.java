package dev.ductile.processor.messages;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Handlers to paste into an owner, written like those it has.
 *
 * @param unmarkedMethods methods that look like the missing handlers but lack the annotation
 * @param notActions records that need {@code @Action} before they can be handled
 */
public record Snippet(
    List<String> methods,
    boolean annotationIsImported,
    List<Owner.OtherMethod> unmarkedMethods,
    List<TypeName> notActions) {
  private static final TypeName REDUCES =
      TypeName.topLevel("dev.ductile", "Reduces", TypeName.Access.PUBLIC);

  public static Snippet of(
      Program program,
      Owner owner,
      Type state,
      List<TypeParameter> variables,
      List<ActionRecord> actions) {
    Spelling spelling =
        Spelling.inside(program, owner.name(), likelyImports(state, draftOf(owner, state)));
    boolean onState =
        TypeMath.same(state, owner.self())
            && (owner.handlers().isEmpty()
                || owner.handlers().stream().anyMatch(handler -> !handler.member().isStatic()));
    String stateType = spelling.of(state);
    String start =
        onState
            ? (owner.isInterface() ? "default " : "") + stateType
            : "static " + (variables.isEmpty() ? "" : spelling.of(variables) + " ") + stateType;
    Type draft = draftOf(owner, state);
    if (draft != null) {
      start = "static " + (variables.isEmpty() ? "" : spelling.of(variables) + " ") + "void";
    }
    String first =
        draft != null ? spelling.of(draft) + " draft, " : onState ? "" : stateType + " state, ";
    String body =
        draft != null ? "// Change the draft." : "return " + (onState ? "this" : "state") + ";";
    List<String> methods = new ArrayList<>();
    List<Owner.OtherMethod> unmarked = new ArrayList<>();
    List<TypeName> notActions = new ArrayList<>();
    for (ActionRecord action : actions) {
      List<Owner.OtherMethod> lookalikes =
          owner.otherMethods().stream()
              .filter(method -> method.lastParameter().equals(action.name()))
              .toList();
      for (Owner.OtherMethod method : owner.otherMethods()) {
        if (!unmarked.contains(method)
            && (lookalikes.contains(method) || takesFamilyOf(action, method, program))) {
          unmarked.add(method);
        }
      }
      if (!action.isAction()) {
        notActions.add(action.name());
      }
      String name =
          lookalikes.stream().anyMatch(method -> method.name().equals("on"))
              ? "on" + action.name().simple()
              : "on";
      String parameters = first + spelling.of(action.wildcardType()) + " action";
      methods.add(
          String.join(
              "\n",
              "  @" + spelling.of(REDUCES),
              "  " + start + " " + name + "(" + parameters + ") {",
              "    " + body,
              "  }"));
    }
    return new Snippet(
        methods, spelling.of(REDUCES).equals(REDUCES.simple()), unmarked, notActions);
  }

  /** Returns the state's draft, if a handler takes it. */
  private static @Nullable Type draftOf(Owner owner, Type state) {
    for (Owner.Handler handler : owner.handlers()) {
      if (handler.draft() != null && state instanceof Type.Declared record) {
        return Type.Declared.of(handler.draft().name(), record.arguments());
      }
    }
    return null;
  }

  /** For a compiler that does not tell the imports: the file already names these types. */
  private static Set<String> likelyImports(Type state, @Nullable Type draft) {
    Set<String> imports = new HashSet<>(Set.of(REDUCES.qualified()));
    for (TypeName name : TypeMath.mentioned(draft == null ? state : draft)) {
      imports.add(name.outermost().qualified());
    }
    return imports;
  }

  private static boolean takesFamilyOf(
      ActionRecord action, Owner.OtherMethod method, Program program) {
    return action.interfaces().containsKey(method.lastParameter())
        && program.family(method.lastParameter()).sealed();
  }
}
