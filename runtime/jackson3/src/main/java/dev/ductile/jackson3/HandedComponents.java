package dev.ductile.jackson3;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * Leaves to Jackson 3 the components that have its {@code @JsonSerialize} or
 * {@code @JsonDeserialize}. Either one hands over both directions. The record itself stays with
 * Jackson 2, and so keeps its checks.
 */
@SuppressWarnings("serial") // Jackson made the superclasses Serializable.
final class HandedComponents {
  private HandedComponents() {}

  private static boolean isCustomised(BeanProperty component) {
    return Customs.customises(component.getAnnotation(JsonSerialize.class), "")
        || Customs.customises(component.getAnnotation(JsonDeserialize.class), "");
  }

  static final class Writers extends BeanSerializerModifier {
    private final Customs customs;

    Writers(Customs customs) {
      this.customs = customs;
    }

    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> writers) {
      for (BeanPropertyWriter component : writers) {
        if (isCustomised(component)) {
          var writer =
              HandedWriter.ofComponent(customs.mapper(), bean.getBeanClass(), component.getName());
          component.assignSerializer(writer);
          component.assignNullSerializer(writer);
          component.assignTypeSerializer(null);
        }
      }
      return writers;
    }
  }

  static final class Readers extends BeanDeserializerModifier {
    private final Customs customs;

    Readers(Customs customs) {
      this.customs = customs;
    }

    @Override
    public BeanDeserializerBuilder updateBuilder(
        DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
      List<SettableBeanProperty> components = new ArrayList<>();
      builder.getProperties().forEachRemaining(components::add);
      // The constructor's parameters are in this array too, which Jackson reads again later.
      SettableBeanProperty[] parameters =
          builder.getValueInstantiator().getFromObjectArguments(config);
      for (SettableBeanProperty component : components) {
        if (isCustomised(component)) {
          var handed =
              component.withValueDeserializer(
                  HandedReader.ofComponent(customs.mapper(), bean.getType(), component));
          builder.addOrReplaceProperty(handed, true);
          for (int i = 0; parameters != null && i < parameters.length; i++) {
            parameters[i] =
                parameters[i].getName().equals(component.getName()) ? handed : parameters[i];
          }
        }
      }
      return builder;
    }
  }
}
