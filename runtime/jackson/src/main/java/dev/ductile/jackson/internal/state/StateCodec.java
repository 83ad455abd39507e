package dev.ductile.jackson.internal.state;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.ductile.jackson.internal.equality.Comparison;
import dev.ductile.jackson.internal.equality.Contents;
import dev.ductile.jackson.internal.equality.Difference;
import dev.ductile.jackson.internal.mapping.Guards;
import dev.ductile.jackson.internal.mapping.MapperCopy;
import dev.ductile.jackson.internal.shared.Written;
import dev.ductile.jackson.internal.text.ExactTrees;
import dev.ductile.jackson.internal.text.JsonSource;
import dev.ductile.jackson.internal.text.JsonText;
import dev.ductile.jackson.internal.text.Limits;
import dev.ductile.jackson.internal.text.Misfit;
import dev.ductile.jackson.internal.text.OneLine;
import dev.ductile.jackson.internal.text.Problems;
import dev.ductile.jackson.internal.text.Refusal;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The work behind {@code StateJson}. Safe across threads. */
public final class StateCodec<S> {
  /** A state, and the version that its text had. */
  public record Read<S>(S state, int version) {}

  /** A state's text, and what it reads back as. */
  public record Stored<S>(JsonText json, S copy, @Nullable Difference lostComparator) {
    public Written<S> written() {
      return new Written<>(
          json.toString(), copy, lostComparator == null ? null : lostComparator.text());
    }
  }

  private static final String ADVICE =
      " If the state's records have changed, add a migration with StateJson.migrate.";

  private final MapperCopy mapper;
  private final JavaType type;
  private final ObjectWriter writer;
  private final Contents contents;
  private final List<UnaryOperator<JsonNode>> steps;

  private StateCodec(MapperCopy mapper, JavaType type, List<UnaryOperator<JsonNode>> steps) {
    this.mapper = mapper;
    this.type = type;
    this.writer = mapper.writerFor(type);
    this.contents = new Contents(mapper);
    this.steps = steps;
  }

  public static <S> StateCodec<S> of(Type type, ObjectMapper usersMapper) {
    MapperCopy mapper = Guards.forStates(usersMapper);
    return new StateCodec<>(mapper, mapper.constructType(type), List.of());
  }

  public StateCodec<S> migrate(UnaryOperator<JsonNode> step) {
    return new StateCodec<>(mapper, type, Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  int version() {
    return steps.size() + 1;
  }

  /** Writes a state, reads it back, and refuses it if that gives anything else. */
  public Stored<S> store(S state) {
    JsonText json = text(state);

    S copy;
    Difference difference;
    try {
      copy = readBack(json);
      difference = Comparison.heedingComparators(contents).find(state, copy, type);
    } catch (StackOverflowError e) {
      throw new Refusal(
          "Cannot store " + name() + ": it is nested too deep for this thread's stack.", e);
    }
    if (difference != null && difference.kind() != Difference.Kind.COMPARATOR) {
      boolean raw =
          type.getRawClass().getTypeParameters().length > 0
              && difference.kind() == Difference.Kind.UNTYPED;
      throw new Refusal(
          "Cannot store "
              + name()
              + difference.text()
              + (raw
                  ? " A generic state needs its type arguments: give StateJson.of a TypeReference."
                  : ""));
    }
    return new Stored<>(json, copy, difference);
  }

  private JsonText text(S state) {
    try {
      return OneLine.of(JsonText.of(out -> write(state, out), Limits.STATE.characters()), mapper);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new Refusal("Cannot write " + name() + Problems.whyUnwritable(e, Limits.STATE), e);
    }
  }

  private void write(S state, Writer out) throws IOException {
    try (JsonGenerator generator = mapper.createGenerator(out)) {
      StateEnvelope.open(generator, version());
      writer.writeValue(generator, state);
      generator.writeEndObject();
    }
  }

  private S readBack(JsonText json) {
    try {
      return requireNonNull(readAsWritten(json), "it was written as more than one value");
    } catch (IOException | RuntimeException e) {
      throw new Refusal(
          "Cannot store " + name() + ", since it could not be read back" + whyUnreadable(e), e);
    }
  }

  /** Jackson writes one level more than it reads. */
  private static String whyUnreadable(Throwable e) {
    return Problems.isTooDeep(e) ? ". " + Limits.STATE.tooDeep() : Problems.whyUnreadable(e);
  }

  /** Reads a text in one pass. Returns null if it is not laid out as this version writes it. */
  private @Nullable S readAsWritten(JsonSource json) throws IOException {
    try (JsonParser parser = parserOf(json)) {
      S state = StateEnvelope.skipOpening(parser, version()) ? bind(parser) : null;
      return state != null && StateEnvelope.skipClosing(parser) ? state : null;
    }
  }

  /** Throws {@link IOException} only if the source does. */
  public Read<S> read(JsonSource json) throws IOException {
    S state;
    try {
      state = readAsWritten(json);
    } catch (IOException | RuntimeException | StackOverflowError explainedByTheLongWay) {
      state = null;
    }
    return state != null ? new Read<>(state, version()) : readTheLongWay(json);
  }

  /** Checks the syntax first, since a lost brace would pass for a misplaced member. */
  private Read<S> readTheLongWay(JsonSource json) throws IOException {
    int found;
    try (JsonParser parser = parserOf(json)) {
      found = StateEnvelope.scan(parser, version());
    }
    if (found == version()) {
      return new Read<>(bindOrExplain(mapper -> atState(json, mapper), found), found);
    }
    JsonText migrated;
    try (JsonParser parser = atState(json, mapper)) {
      migrated = migrated(parser, found);
    }
    return new Read<>(bindOrExplain(mapper -> atStart(migrated, mapper), found), found);
  }

  private static JsonParser atState(JsonSource json, ObjectMapper mapper) throws IOException {
    JsonParser parser = json.parser(mapper);
    StateEnvelope.goToState(parser);
    return parser;
  }

  private static JsonParser atStart(JsonSource json, ObjectMapper mapper) throws IOException {
    JsonParser parser = json.parser(mapper).enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
    parser.nextToken();
    return parser;
  }

  private JsonText migrated(JsonParser parser, int found) throws IOException {
    JsonNode state;
    try {
      state = ExactTrees.read(parser);
    } catch (JsonProcessingException | NumberFormatException e) {
      throw new Refusal(
          "Broken JSON" + Problems.place(parser.currentTokenLocation()) + ": " + Problems.reason(e),
          e);
    }
    for (int from = found; from < version(); from++) {
      try {
        state = requireNonNull(steps.get(from - 1).apply(state), "it returned null");
      } catch (RuntimeException | StackOverflowError e) {
        throw new Refusal(
            "The migration from version "
                + from
                + " to "
                + (from + 1)
                + " failed: "
                + Problems.reason(e),
            e);
      }
    }
    try {
      return ExactTrees.write(state, mapper, Limits.STATE);
    } catch (IOException | RuntimeException e) {
      throw new Refusal("Cannot migrate " + name() + Problems.whyUnwritable(e, Limits.STATE), e);
    }
  }

  private S bindOrExplain(JsonSource state, int found) throws IOException {
    Throwable failure;
    JsonLocation reached;
    try (JsonParser parser = state.parser(mapper)) {
      try {
        return bind(parser);
      } catch (IOException | RuntimeException | StackOverflowError e) {
        failure = e;
        reached = parser.currentTokenLocation();
      }
    }
    Throwable cause =
        mapper.realCause(
            failure,
            watchful -> {
              try (JsonParser parser = state.parser(watchful)) {
                watchful.read(parser, type, true);
              }
            });
    JsonLocation at = cause instanceof JsonProcessingException json ? json.getLocation() : null;
    // The lines of a migrated text are nowhere to be seen.
    String where =
        found == version()
            ? Problems.place(at != null ? at : reached)
            : " after its migration from version " + found + " to " + version();
    String why = whyUnreadable(cause);
    throw new Refusal(
        "Cannot read "
            + name()
            + where
            + why
            + (why.endsWith(".") || why.endsWith("?") ? "" : ".")
            + (Misfit.mayComeFromChangedRecords(cause) ? ADVICE : ""),
        cause);
  }

  @SuppressWarnings("unchecked") // The type stands for S.
  private S bind(JsonParser parser) throws IOException {
    Object state = mapper.read(parser, type, true);
    if (state == null) {
      throw new IOException("a state cannot be null.");
    }
    return (S) state;
  }

  private JsonParser parserOf(JsonSource json) throws IOException {
    return json.parser(mapper).enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
  }

  private String name() {
    return type.getRawClass().getSimpleName();
  }
}
