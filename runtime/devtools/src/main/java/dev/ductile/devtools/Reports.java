package dev.ductile.devtools;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.ductile.devtools.History.Snapshot;
import dev.ductile.devtools.History.Step;
import dev.ductile.jackson.ActionJson;
import dev.ductile.jackson.ActionJsonException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Builds the messages for the monitor. It runs on the bridge's thread, never in a dispatch. */
final class Reports<S, A> {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final String name;
  private final String instanceId;
  private final int maxActions;
  private final ActionJson<A> actions;
  private final ObjectMapper states;

  Reports(String name, int maxActions, ActionJson<A> actions, ObjectMapper states) {
    this.name = name;
    // Two runs of one program may show side by side.
    this.instanceId = name + "-" + UUID.randomUUID();
    this.maxActions = maxActions;
    this.actions = actions;
    this.states = states;
  }

  String instanceId() {
    return instanceId;
  }

  private ObjectNode message(String type) {
    return NODES.objectNode().put("type", type).put("instanceId", instanceId).put("name", name);
  }

  ObjectNode error(String text) {
    return message("ERROR").put("payload", text);
  }

  /** Returns what brings a monitor from one snapshot to another: new actions if that is enough. */
  List<ObjectNode> changes(@Nullable Snapshot<S, A> sent, Snapshot<S, A> now) {
    int size = now.steps().size();
    if (sent == null || sent.revision() != now.revision() || now.nextId() - sent.nextId() >= size) {
      return List.of(wholeHistory(now));
    }
    return now.steps().subList(size - (int) (now.nextId() - sent.nextId()), size).stream()
        .map(this::newAction)
        .toList();
  }

  private ObjectNode newAction(Step<S, A> step) {
    return message("ACTION")
        .put("action", entry(step).toString())
        .put("payload", stateJson(step.state()))
        .put("nextActionId", step.id() + 1)
        // The monitor counts the first state too.
        .put("maxAge", maxActions + 1L);
  }

  private ObjectNode wholeHistory(Snapshot<S, A> history) {
    ObjectNode lifted =
        NODES
            .objectNode()
            .put("currentStateIndex", history.current())
            .put("nextActionId", history.nextId());
    ObjectNode entries = lifted.putObject("actionsById");
    ArrayNode computed = lifted.putArray("computedStates");
    ArrayNode staged = lifted.putArray("stagedActionIds");
    ArrayNode skipped = lifted.putArray("skippedActionIds");
    for (Step<S, A> step : history.steps()) {
      entries.set(Long.toString(step.id()), entry(step));
      ObjectNode state =
          computed.addObject().putRawValue("state", new RawValue(stateJson(step.state())));
      if (step.error() != null) {
        state.put("error", step.error());
      }
      staged.add(step.id());
      if (step.skipped()) {
        skipped.add(step.id());
      }
    }
    ObjectNode message = message("STATE").put("payload", lifted.toString());
    // The monitor shows buttons only for these.
    message
        .putObject("libConfig")
        .put("name", name)
        .put("type", "redux")
        .putObject("features")
        .put("jump", true)
        .put("skip", true)
        .put("dispatch", true);
    return message;
  }

  private ObjectNode entry(Step<S, A> step) {
    ObjectNode entry =
        NODES.objectNode().put("type", "PERFORM_ACTION").put("timestamp", step.timestamp());
    A action = step.action();
    if (action == null) {
      entry.putObject("action").put("type", "@@INIT");
      return entry;
    }
    try {
      entry.putRawValue("action", new RawValue(actions.write(action)));
    } catch (ActionJsonException e) {
      entry
          .putObject("action")
          .put("type", action.getClass().getSimpleName())
          .put("notShown", e.getMessage());
    }
    return entry;
  }

  private String stateJson(S state) {
    try {
      return states.writeValueAsString(state);
    } catch (JsonProcessingException e) {
      return NODES.objectNode().put("notShown", e.getOriginalMessage()).toString();
    }
  }
}
