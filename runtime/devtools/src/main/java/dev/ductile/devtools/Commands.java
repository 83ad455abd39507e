package dev.ductile.devtools;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.ductile.Enhancer;
import dev.ductile.jackson.ActionJson;
import java.io.IOException;
import java.io.StringWriter;

/** Carries out what the user does in the monitor. A bad command throws before anything changes. */
final class Commands<S, A> {
  /** The monitor's editor starts an action as a JavaScript literal. */
  private static final JsonFactory JAVASCRIPT_LITERALS =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  private final Enhancer.Control<S, A> control;
  private final History<S, A> history;
  private final ActionJson<A> json;

  Commands(Enhancer.Control<S, A> control, History<S, A> history, ActionJson<A> json) {
    this.control = control;
    this.history = history;
    this.json = json;
  }

  /** Handles the monitor's {@code DISPATCH}, which moves through the history. */
  void travel(JsonNode command) {
    String type = command.path("type").asText();
    control.updateState(
        state ->
            switch (type) {
              case "JUMP_TO_ACTION" -> history.jumpToAction(number(command, "actionId"));
              case "JUMP_TO_STATE" -> history.jumpToIndex(number(command, "index"));
              case "TOGGLE_ACTION" -> history.toggle(number(command, "id"), control.reducer());
              case "SET_ACTIONS_ACTIVE" ->
                  history.setSkipped(
                      number(command, "start"),
                      number(command, "end"),
                      !isActive(command),
                      control.reducer());
              case "REORDER_ACTION" ->
                  history.move(
                      number(command, "actionId"),
                      number(command, "beforeActionId"),
                      control.reducer());
              case "SWEEP" -> history.sweep();
              case "RESET" -> history.reset();
              case "ROLLBACK" -> history.rollBack();
              case "COMMIT" -> history.restartFrom(state);
              default ->
                  throw new IllegalArgumentException(
                      "The command \"" + type + "\" is not supported.");
            });
  }

  private static boolean isActive(JsonNode command) {
    JsonNode active = command.path("active");
    if (!active.isBoolean() && !active.isMissingNode()) {
      throw new IllegalArgumentException("SET_ACTIONS_ACTIVE needs true or false in \"active\".");
    }
    return active.asBoolean(true);
  }

  private static long number(JsonNode command, String member) {
    JsonNode value = command.path(member);
    if (!value.isIntegralNumber() || !value.canConvertToLong()) {
      throw new IllegalArgumentException(
          command.path("type").asText() + " needs a whole number in \"" + member + "\".");
    }
    return value.longValue();
  }

  /** Handles the monitor's {@code ACTION}: a new action, which middleware sees like any other. */
  void dispatch(JsonNode typed) {
    control
        .store()
        .dispatch(json.read(asJson(typed.isTextual() ? typed.textValue() : typed.toString())));
  }

  private static String asJson(String literal) {
    StringWriter json = new StringWriter();
    try (JsonParser parser = JAVASCRIPT_LITERALS.createParser(literal);
        JsonGenerator generator = JAVASCRIPT_LITERALS.createGenerator(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isNumeric()) {
          generator.writeNumber(parser.getText());
        } else {
          generator.copyCurrentEvent(parser);
        }
      }
    } catch (IOException e) {
      String reason =
          e instanceof JsonProcessingException broken
              ? broken.getOriginalMessage()
              : e.getMessage();
      throw new IllegalArgumentException(
          "The action must be a plain literal, such as { type: 'ADD', amount: 5 }. " + reason, e);
    }
    return json.toString();
  }
}
