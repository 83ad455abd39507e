package dev.ductile.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;

/** Refuses numbers that Jackson would change: 200 to the byte -56, or 1e999 to infinity. */
final class RangeChecks extends BeanDeserializerModifier {
  private static final long serialVersionUID = 1L;

  private static final Set<Class<?>> CHECKED =
      Set.of(byte.class, Byte.class, float.class, Float.class, double.class, Double.class);

  @Override
  public JsonDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> deserializer) {
    return CHECKED.contains(bean.getBeanClass()) ? new Checking(deserializer) : deserializer;
  }

  private static final class Checking extends DelegatingDeserializer {
    private static final long serialVersionUID = 1L;

    Checking(JsonDeserializer<?> delegate) {
      super(delegate);
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> delegate) {
      return new Checking(delegate);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      boolean isNumber = parser.currentToken().isNumeric();
      Object value = super.deserialize(parser, context);
      if (isNumber && value instanceof Number number) {
        boolean changed =
            number instanceof Byte
                ? number.intValue() != parser.getIntValue()
                : Double.isInfinite(number.doubleValue());
        if (changed) {
          throw JsonMappingException.from(
              parser,
              parser.getText()
                  + " is out of the range of a "
                  + number.getClass().getSimpleName().toLowerCase(Locale.ROOT)
                  + ".");
        }
      }
      return value;
    }
  }
}
