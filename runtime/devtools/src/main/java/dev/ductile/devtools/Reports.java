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
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Builds the messages for the monitor. It runs on the bridge's thread, never in a dispatch. */
final class Reports<S, A> {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final String TOO_LARGE = "left out: too large to send";
  private static final int MAX_REASON = 2000;

  /** What a step takes when its action and its state are left out. */
  private static final int ROOM_PER_STEP = 256;

  /** Listing a longer history would leave too little room for its states. */
  static final int MAX_ACTIONS = Room.PER_MESSAGE / 2 / ROOM_PER_STEP;

  private final String name;
  private final String instanceId;
  private final int maxActions;
  private final ActionJson<A> actions;
  private final ObjectMapper states;
  private boolean warned;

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

  /** The page takes the settings from whichever message it sees first, so each has them. */
  private ObjectNode message(String type) {
    ObjectNode message =
        NODES.objectNode().put("type", type).put("instanceId", instanceId).put("name", name);
    message
        .putObject("libConfig")
        .put("name", name)
        .put("type", "redux")
        .putObject("features")
        .put("jump", true)
        .put("skip", true)
        .put("reorder", true)
        .put("dispatch", true);
    return message;
  }

  ObjectNode error(String text) {
    return message("ERROR").put("payload", brief(text));
  }

  /**
   * Returns what brings a monitor from one snapshot to another: new actions if that is enough. Each
   * message is built only when it is asked for.
   */
  Iterator<ObjectNode> changes(@Nullable Snapshot<S, A> sent, Snapshot<S, A> now) {
    int size = now.steps().size();
    if (sent == null || sent.revision() != now.revision() || now.nextId() - sent.nextId() >= size) {
      return List.of(wholeHistory(now)).iterator();
    }
    return now.steps().subList(size - (int) (now.nextId() - sent.nextId()), size).stream()
        .map(this::newAction)
        .iterator();
  }

  private ObjectNode newAction(Step<S, A> step) {
    Room room = new Room(Room.PER_MESSAGE);
    ObjectNode message =
        message("ACTION")
            .put("action", entry(step, room).toString())
            .put("payload", stateJson(step.state(), room))
            .put("nextActionId", step.id() + 1)
            // The monitor counts the first state too.
            .put("maxAge", maxActions + 1L);
    warnIfShort(room);
    return message;
  }

  private ObjectNode wholeHistory(Snapshot<S, A> history) {
    List<Step<S, A>> steps = history.steps();
    Room room = new Room(Room.PER_MESSAGE - steps.size() * ROOM_PER_STEP);
    // Room goes to the state on show, then to the actions, then to the other states, newest first.
    String[] stateTexts = new String[steps.size()];
    stateTexts[history.current()] = stateJson(steps.get(history.current()).state(), room);
    ObjectNode lifted =
        NODES
            .objectNode()
            .put("currentStateIndex", history.current())
            .put("nextActionId", history.nextId());
    ObjectNode entries = lifted.putObject("actionsById");
    for (int i = steps.size() - 1; i >= 0; i--) {
      entries.set(Long.toString(steps.get(i).id()), entry(steps.get(i), room));
    }
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (i != history.current()) {
        stateTexts[i] = stateJson(steps.get(i).state(), room);
      }
    }
    ArrayNode computed = lifted.putArray("computedStates");
    ArrayNode staged = lifted.putArray("stagedActionIds");
    ArrayNode skipped = lifted.putArray("skippedActionIds");
    for (int i = 0; i < steps.size(); i++) {
      Step<S, A> step = steps.get(i);
      ObjectNode state = computed.addObject().putRawValue("state", new RawValue(stateTexts[i]));
      if (step.error() != null) {
        state.put("error", reason(step.error(), room));
      }
      staged.add(step.id());
      if (step.skipped()) {
        skipped.add(step.id());
      }
    }
    warnIfShort(room);
    return message("STATE").put("payload", lifted.toString());
  }

  private void warnIfShort(Room room) {
    if (room.leftOut() > 0 && !warned) {
      warned = true;
      Bridge.LOGGER.log(
          Level.WARNING,
          String.format(
              Locale.ROOT,
              "%,d states or actions were left out of a message to the Redux DevTools, which holds"
                  + " %,d characters. They appear as notShown, and time travel still reaches them.",
              room.leftOut(),
              Room.PER_MESSAGE));
    }
  }

  private ObjectNode entry(Step<S, A> step, Room room) {
    ObjectNode entry =
        NODES.objectNode().put("type", "PERFORM_ACTION").put("timestamp", step.timestamp());
    A action = step.action();
    if (action == null) {
      entry.putObject("action").put("type", "@@INIT");
      return entry;
    }
    String why = TOO_LARGE;
    try {
      String json = room.take(out -> out.write(actions.write(action)));
      if (json != null) {
        return entry.putRawValue("action", new RawValue(json));
      }
    } catch (ActionJsonException | IOException e) {
      why = reason(e.getMessage(), room);
    }
    entry.putObject("action").put("type", action.getClass().getSimpleName()).put("notShown", why);
    return entry;
  }

  private String stateJson(S state, Room room) {
    String why = TOO_LARGE;
    try {
      String json = room.take(out -> states.writeValue(out, state));
      if (json != null) {
        return json;
      }
    } catch (JsonProcessingException e) {
      why = reason(e.getOriginalMessage(), room);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      why = reason(e.toString(), room);
    }
    return NODES.objectNode().put("notShown", why).toString();
  }

  private static String reason(@Nullable String text, Room room) {
    try {
      return Objects.requireNonNullElse(room.take(out -> out.write(brief(text))), TOO_LARGE);
    } catch (IOException e) {
      return TOO_LARGE;
    }
  }

  private static String brief(@Nullable String text) {
    String whole = String.valueOf(text);
    return whole.length() <= MAX_REASON ? whole : whole.substring(0, MAX_REASON) + "...";
  }
}
