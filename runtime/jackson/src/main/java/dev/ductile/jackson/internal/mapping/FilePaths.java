package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.ext.NioPathDeserializer;
import com.fasterxml.jackson.databind.ext.NioPathSerializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.std.FileSerializer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Keeps a relative path relative. Jackson would resolve it against the working directory. */
final class FilePaths {
  /** How an absolute path is written, as in {@code file:///a} and {@code jar:file:///a!/b}. */
  private static final Pattern URI = Pattern.compile("(\\p{Alpha}[\\w+.-]*+:)++/");

  private FilePaths() {}

  static SimpleModule module() {
    return new SimpleModule("ductile-paths")
        .setSerializerModifier(new Writers())
        .setDeserializerModifier(new Readers());
  }

  private static final class Writers extends BeanSerializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonSerializer<?> modifySerializer(
        SerializationConfig config, BeanDescription bean, JsonSerializer<?> writer) {
      if (writer.getClass() == NioPathSerializer.class) {
        return new PathWriter();
      }
      return writer.getClass() == FileSerializer.class ? new FileWriter() : writer;
    }
  }

  private static final class Readers extends BeanDeserializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> reader) {
      return reader.getClass() == NioPathDeserializer.class ? new PathReader() : reader;
    }
  }

  private static final class PathWriter extends NioPathSerializer {
    private static final long serialVersionUID = 1L;

    @Override
    public void serialize(Path path, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      out.writeString(path.isAbsolute() ? path.toUri().toString() : path.toString());
    }
  }

  private static final class FileWriter extends FileSerializer {
    private static final long serialVersionUID = 1L;

    @Override
    public void serialize(File file, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      out.writeString(file.getPath());
    }
  }

  /** Jackson takes any path with a colon for a URI. */
  private static final class PathReader extends NioPathDeserializer {
    private static final long serialVersionUID = 1L;

    @Override
    public Path deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      return parser.hasToken(JsonToken.VALUE_STRING) && !URI.matcher(parser.getText()).lookingAt()
          ? Path.of(parser.getText())
          : super.deserialize(parser, context);
    }
  }
}
