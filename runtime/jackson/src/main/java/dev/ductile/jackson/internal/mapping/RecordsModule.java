package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import java.util.List;
import java.util.stream.Stream;

/** Lets records and sealed types round-trip without annotations. */
public final class RecordsModule extends SimpleModule {
  private static final long serialVersionUID = 1L;

  RecordsModule() {
    super("ductile-records");
  }

  @Override
  public void setupModule(SetupContext context) {
    super.setupModule(context);
    context.addBeanSerializerModifier(new ComponentsOnly());
    context.appendAnnotationIntrospector(new Subtypes());
    ObjectMapper mapper = context.getOwner();
    mapper.setAccessorNaming(
        new ComponentAccessors(mapper.getSerializationConfig().getAccessorNaming()));
  }

  /** A record's helper such as {@code isEmpty()} looks like a property, but cannot be read back. */
  public static boolean isStored(Class<?> type, BeanPropertyDefinition property) {
    return !type.isRecord()
        || property.isExplicitlyIncluded()
        || isComponent(type, property.getInternalName());
  }

  static boolean isComponent(Class<?> record, String name) {
    return Stream.of(record.getRecordComponents()).anyMatch(each -> each.getName().equals(name));
  }

  private static final class ComponentsOnly extends BeanSerializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> writers) {
      for (BeanPropertyDefinition property : bean.findProperties()) {
        if (!isStored(bean.getBeanClass(), property)) {
          writers.removeIf(writer -> writer.getName().equals(property.getName()));
        }
      }
      return writers;
    }
  }
}
