package dev.ductile.jackson.internal.actions;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ductile.ActionCatalog;
import dev.ductile.jackson.internal.equality.Comparison;
import dev.ductile.jackson.internal.equality.Contents;
import dev.ductile.jackson.internal.equality.Difference;
import dev.ductile.jackson.internal.mapping.Guards;
import dev.ductile.jackson.internal.mapping.MapperCopy;
import dev.ductile.jackson.internal.shared.Written;
import dev.ductile.jackson.internal.text.JsonText;
import dev.ductile.jackson.internal.text.Limits;
import dev.ductile.jackson.internal.text.OneLine;
import dev.ductile.jackson.internal.text.Problems;
import dev.ductile.jackson.internal.text.Refusal;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The work behind {@code ActionJson}. Safe across threads. */
public final class ActionCodec<A> {
  /** An action's JSON, and what of it will not come back equal but may be logged. */
  public record Stored(String type, String json, Object copy, @Nullable Difference tolerated) {}

  private record Scanned(JsonText json, Envelope envelope) {}

  private final ActionCatalog<A> catalog;
  private final MapperCopy mapper;
  private final Contents contents;
  private final Upgrades upgrades;
  private final Map<String, ActionShape> shapes = new ConcurrentHashMap<>();

  private ActionCodec(ActionCatalog<A> catalog, MapperCopy mapper, Upgrades upgrades) {
    this.catalog = catalog;
    this.mapper = mapper;
    this.contents = new Contents(mapper);
    this.upgrades = upgrades;
  }

  public static <A> ActionCodec<A> of(ActionCatalog<A> catalog, ObjectMapper usersMapper) {
    return new ActionCodec<>(catalog, Guards.forActions(usersMapper, catalog), Upgrades.NONE);
  }

  public ActionCodec<A> upgrade(UnaryOperator<ObjectNode> step) {
    return new ActionCodec<>(catalog, mapper, upgrades.then(step));
  }

  public ObjectMapper mapper() {
    return mapper;
  }

  public String write(A action) {
    ActionShape shape = shapeOf(action);
    return scanned(text(action, shape, shape.usesPayload()), action, shape).json().toString();
  }

  /** Writes an action, reads it back, and refuses it if that gives anything else. */
  public Stored store(A action) {
    ActionShape shape = shapeOf(action);
    JsonText json = text(action, shape, shape.usesPayload());
    Object copy = readBackInOnePass(json, shape);
    if (copy == null) {
      Scanned written = scanned(json, action, shape);
      json = written.json();
      copy = readBack(written, shape);
    }
    Difference difference = new Comparison(contents).find(action, copy, shape.javaType());
    if (difference != null && !difference.isTolerable()) {
      throw refusal(shape.type(), difference);
    }
    if (!upgrades.steps().isEmpty()) {
      refuseIfUpgraded(json, copy, shape);
    }
    return new Stored(shape.type(), json.toString(), copy, difference);
  }

  /** Like {@link #store}, but tolerates no difference. */
  public Written<A> storeExactly(A action) {
    Stored stored = store(action);
    if (stored.tolerated() != null) {
      throw refusal(stored.type(), stored.tolerated());
    }
    @SuppressWarnings("unchecked") // It has the action's class.
    A copy = (A) stored.copy();
    return new Written<>(stored.json(), copy, null);
  }

  private static Refusal refusal(String type, Difference difference) {
    return new Refusal("Cannot store " + type + difference.text());
  }

  /** A text does not say how old it is, so the steps will meet this one too. */
  private void refuseIfUpgraded(JsonText json, Object copy, ActionShape shape) {
    String refusal = "Cannot store " + shape.type() + ", since an upgrade step would ";
    String advice = " Steps meet new actions too: make it leave alone what is in today's form.";
    A upgraded;
    try {
      upgraded = read(json);
    } catch (Refusal e) {
      throw new Refusal(refusal + "make it unreadable." + advice + " " + e.getMessage(), e);
    }
    if (upgraded == null) {
      throw new Refusal(refusal + "drop it." + advice);
    }
    Difference change = new Comparison(contents).find(copy, upgraded, shape.javaType());
    if (change != null) {
      throw new Refusal(refusal + "change it" + Problems.component(change.path()) + "." + advice);
    }
  }

  /** Spares the usual action its scan. Returns null if the text leaves any doubt. */
  private @Nullable Object readBackInOnePass(JsonText json, ActionShape shape) {
    if (json.contains("\"payload\"")) {
      return null;
    }
    try (JsonParser parser = json.parser(mapper)) {
      parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      Object copy =
          mapper.read(Form.FLAT.components(parser), shape.javaType(), shape.withTypeInfo());
      return parser.getParsingContext().inRoot() && parser.nextToken() == null ? copy : null;
    } catch (IOException | RuntimeException | StackOverflowError explainedByTheLongWay) {
      return null;
    }
  }

  private A readBack(Scanned written, ActionShape shape) {
    try {
      return read(written.json(), written.envelope());
    } catch (Refusal e) {
      throw new Refusal(
          shape.type() + " cannot be stored, since it could not be read back. " + e.getMessage(),
          e);
    }
  }

  private ActionShape shapeOf(A action) {
    if (catalog.indexOf(action) < 0) {
      throw new Refusal(action.getClass().getName() + " is not in the catalog.");
    }
    return shapeOf(catalog.typeOf(action), action.getClass());
  }

  private ActionShape shapeOf(String type, Class<?> actionClass) {
    ActionShape shape = shapes.get(type);
    if (shape == null) {
      try {
        shape = ActionShape.of(type, actionClass, mapper);
      } catch (JsonMappingException | IllegalArgumentException | IllegalStateException e) {
        throw new Refusal("Cannot map " + type + ": " + Problems.reason(e), e);
      }
      shapes.put(type, shape);
    }
    return shape;
  }

  private Scanned scanned(JsonText json, A action, ActionShape shape) {
    try {
      // What is written must be readable, so it meets the same limits.
      return new Scanned(json, Envelope.scan(json, mapper));
    } catch (Refusal flat) {
      // A serializer of the user's may write a "type" of its own.
      JsonText nested = text(action, shape, true);
      try {
        return new Scanned(nested, Envelope.scan(nested, mapper));
      } catch (Refusal too) {
        throw new Refusal("Cannot write " + shape.type() + ". " + flat.getMessage(), flat);
      }
    }
  }

  private JsonText text(A action, ActionShape shape, boolean nested) {
    JsonText json = new JsonText(Limits.ACTION.characters());
    try {
      json.write(nested ? shape.opening() + ",\"payload\":" : shape.opening());
      int start = json.length();
      writeComponents(action, shape, json);
      if (json.length() == start || json.charAt(start) != '{') {
        throw new IOException("the mapper does not write it as a JSON object.");
      } else if (nested) {
        json.write("}");
      } else if (json.length() == start + 2) {
        json.cutTo(start);
        json.write("}");
      } else {
        json.setCharAt(start, ',');
      }
      return OneLine.of(json, mapper);
    } catch (IOException | RuntimeException e) {
      throw new Refusal(
          "Cannot write " + shape.type() + Problems.whyUnwritable(e, Limits.ACTION), e);
    }
  }

  private void writeComponents(A action, ActionShape shape, JsonText json) throws IOException {
    try (JsonGenerator generator = mapper.createGenerator(json)) {
      if (shape.withTypeInfo()) {
        mapper.writeValue(generator, action);
      } else {
        SerializerProvider provider = mapper.getSerializerProviderInstance();
        provider.findValueSerializer(shape.javaType(), null).serialize(action, generator, provider);
      }
    }
  }

  /** Returns null if an upgrade step drops the action. */
  public @Nullable A read(JsonText json) {
    Envelope envelope = Envelope.scan(json, mapper);
    if (upgrades.steps().isEmpty()) {
      return read(json, envelope);
    }
    JsonText upgraded = upgrades.apply(json, envelope.type(), mapper);
    return upgraded == null ? null : read(upgraded, Envelope.scan(upgraded, mapper));
  }

  private A read(JsonText json, Envelope envelope) {
    String type = envelope.type();
    Class<? extends A> actionClass =
        catalog
            .classOf(type)
            .orElseThrow(() -> new Refusal(UnknownType.message(type, catalog.types())));
    ActionShape shape = shapeOf(type, actionClass);
    Throwable failure = null;
    Form failed = null;
    for (Form form :
        shape.formsOf(
            envelope, !mapper.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES))) {
      try (JsonParser parser = json.parser(mapper)) {
        Object action =
            mapper.read(form.components(parser), shape.javaType(), shape.withTypeInfo());
        if (action == null) {
          throw new IOException("the mapper made null of it.");
        }
        return actionClass.cast(action);
      } catch (IOException | RuntimeException | StackOverflowError e) {
        // The likeliest form says best what is wrong, but a lost "type" is not what is wrong.
        if (failed == null || (failed == Form.NESTED && form == Form.NESTED_WITHOUT_TYPE)) {
          failure = e;
          failed = form;
        }
      }
    }
    Form likeliest = requireNonNull(failed);
    Throwable cause =
        mapper.realCause(
            requireNonNull(failure),
            watchful -> {
              try (JsonParser parser = json.parser(watchful)) {
                watchful.read(likeliest.components(parser), shape.javaType(), shape.withTypeInfo());
              }
            });
    throw new Refusal("Cannot read " + type + Problems.whyUnreadable(cause), cause);
  }
}
