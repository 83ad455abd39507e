package dev.ductile.jackson.internal.actions;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import dev.ductile.jackson.internal.mapping.Range;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where in an action's JSON its components are. */
enum Form {
  /** Beside the type string. */
  FLAT,
  /** Under {@code "payload"}. */
  NESTED,
  /** Under {@code "payload"}, with a component {@code type} that the record has since lost. */
  NESTED_WITHOUT_TYPE;

  /** Returns a parser of a scanned action that stands at the object of its components. */
  JsonParser components(JsonParser action) throws IOException {
    action.nextToken();
    if (this != FLAT) {
      while (!"payload".equals(action.nextFieldName())) {
        action.nextToken();
        action.skipChildren();
      }
      action.nextToken();
    }
    return new Components(action, this != NESTED);
  }

  private static final class Components extends JsonParserDelegate {
    private final int depth;
    private final boolean hidesType;

    Components(JsonParser parser, boolean hidesType) {
      super(parser);
      this.depth = parser.getParsingContext().getNestingDepth();
      this.hidesType = hidesType;
    }

    @Override
    public @Nullable JsonToken nextToken() throws IOException {
      JsonToken token = delegate.nextToken();
      if (token == JsonToken.FIELD_NAME
          && hidesType
          && delegate.getParsingContext().getNestingDepth() == depth
          && delegate.currentName().equals("type")) {
        delegate.nextToken();
        delegate.skipChildren();
        return delegate.nextToken();
      }
      return token;
    }

    @Override
    public @Nullable JsonToken nextValue() throws IOException {
      JsonToken token = nextToken();
      return token == JsonToken.FIELD_NAME ? nextToken() : token;
    }

    /** For the readers that {@code NumberRanges} cannot reach, such as that of a tree. */
    @Override
    public double getDoubleValue() throws IOException {
      Range.DOUBLE.check(getText(), this);
      return super.getDoubleValue();
    }
  }
}
