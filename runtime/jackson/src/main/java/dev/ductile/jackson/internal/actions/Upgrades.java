package dev.ductile.jackson.internal.actions;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ductile.jackson.internal.text.ExactTrees;
import dev.ductile.jackson.internal.text.JsonText;
import dev.ductile.jackson.internal.text.Limits;
import dev.ductile.jackson.internal.text.Problems;
import dev.ductile.jackson.internal.text.Refusal;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps that rewrite a stored action before it is read. */
record Upgrades(List<UnaryOperator<ObjectNode>> steps) {
  static final Upgrades NONE = new Upgrades(List.of());

  Upgrades then(UnaryOperator<ObjectNode> step) {
    return new Upgrades(Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  /** Rewrites a scanned action of this type. Returns null if a step drops it. */
  @Nullable JsonText apply(JsonText json, String type, ObjectMapper mapper) {
    try (JsonParser parser = json.parser(mapper)) {
      parser.nextToken();
      ObjectNode action = ExactTrees.readObject(parser);
      for (UnaryOperator<ObjectNode> step : steps) {
        action = step.apply(action);
        if (action == null) {
          return null;
        }
      }
      return ExactTrees.write(action, mapper, Limits.ACTION);
    } catch (IOException | RuntimeException e) {
      throw new Refusal(
          "Cannot upgrade " + Problems.shorten(type) + Problems.whyUnwritable(e, Limits.ACTION), e);
    }
  }
}
