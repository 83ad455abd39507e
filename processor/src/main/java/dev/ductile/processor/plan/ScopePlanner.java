package dev.ductile.processor.plan;

import dev.ductile.processor.graph.Edge;
import dev.ductile.processor.graph.Node;
import dev.ductile.processor.graph.Wrapping;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeParameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plans the store for one slice that has a wrapper. */
final class ScopePlanner {
  private ScopePlanner() {}

  /**
   * Returns null if its types cannot be written, which is no error in a program that does without.
   */
  static Plan.@Nullable Scope plan(Program program, Node root, Edge edge, Wrapping wrapping) {
    ActionRecord record = program.action(wrapping.type().name());
    List<Type> needed = wrapping.type().arguments();
    List<Type> known =
        edge.slice().isGenerated()
            ? root.owner().self().arguments()
            : root.arguments().typeOf(record).arguments();
    Map<String, Type> values = new LinkedHashMap<>();
    for (int i = 0; i < needed.size(); i++) {
      values.put(
          record.typeParameters().get(i).name(),
          needed.get(i) instanceof Type.Wildcard ? known.get(i) : needed.get(i));
    }
    Type action = inRootsTerms(wrapping.action().type(), values, record);
    Type key = edge.shape().isKeyed() ? inRootsTerms(wrapping.key().type(), values, record) : null;
    String here = root.name().packageName();
    if (action == null
        || !TypeMath.isNameableFrom(here, action)
        || (edge.shape().isKeyed() && (key == null || !TypeMath.isNameableFrom(here, key)))) {
      return null;
    }
    Type.Declared wrapper = Type.Declared.of(record.name(), List.copyOf(values.values()));
    return new Plan.Scope(
        wrapper, key, TypeMath.boxed(action), program.constructorOf(record.name()).lints());
  }

  /**
   * A variable that nothing pins down is left to inference, which works only where a wildcard can
   * stand for it.
   */
  private static @Nullable Type inRootsTerms(
      Type type, Map<String, Type> values, ActionRecord record) {
    Type result = TypeMath.substitute(type, values);
    for (TypeParameter parameter : record.typeParameters()) {
      if (!(values.get(parameter.name()) instanceof Type.Wildcard)
          || !TypeMath.variables(type).contains(parameter.name())) {
        continue;
      }
      if (type instanceof Type.Variable) {
        List<Type> bounds = parameter.realBounds();
        return bounds.size() == 1 && TypeMath.variables(bounds.get(0)).isEmpty()
            ? bounds.get(0)
            : null;
      } else if (!parameter.realBounds().isEmpty() || !isOneArgumentOf(type, parameter.name())) {
        return null;
      }
    }
    return result;
  }

  private static boolean isOneArgumentOf(Type type, String variable) {
    List<Type> uses =
        type instanceof Type.Declared declared
            ? declared.arguments().stream()
                .filter(argument -> TypeMath.variables(argument).contains(variable))
                .toList()
            : List.of();
    return uses.size() == 1 && uses.get(0) instanceof Type.Variable;
  }
}
