package dev.ductile.jackson.internal.actions;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.ductile.jackson.internal.mapping.RecordsModule;
import dev.ductile.jackson.internal.text.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How one class of actions is laid out in JSON.
 *
 * @param opening its JSON up to the end of the type string
 * @param names those of its components' members, aliases included
 * @param usesPayload whether it has a component called {@code type}
 * @param withTypeInfo false if its {@code @JsonTypeInfo} would repeat the type string's member
 */
record ActionShape(
    String type,
    JavaType javaType,
    String opening,
    Set<String> names,
    boolean usesPayload,
    boolean withTypeInfo) {

  static ActionShape of(String type, Class<?> actionClass, ObjectMapper mapper)
      throws JsonMappingException {
    SerializationConfig config = mapper.getSerializationConfig();
    JavaType javaType = mapper.constructType(actionClass);
    BeanDescription bean = config.introspect(javaType);
    Set<String> names = new HashSet<>();
    boolean usesPayload = false;
    for (BeanPropertyDefinition property : bean.findProperties()) {
      if (RecordsModule.isStored(actionClass, property)) {
        usesPayload |=
            property.getName().equals("type") || property.getInternalName().equals("type");
        names.add(property.getName());
        List<PropertyName> aliases =
            config.getAnnotationIntrospector().findPropertyAliases(property.getPrimaryMember());
        if (aliases != null) {
          aliases.forEach(alias -> names.add(alias.getSimpleName()));
        }
      }
    }
    TypeSerializer marker = mapper.getSerializerFactory().createTypeSerializer(config, javaType);
    boolean repeatsType =
        marker != null
            && "type".equals(marker.getPropertyName())
            && !(usesPayload && marker.getTypeInclusion() == JsonTypeInfo.As.EXISTING_PROPERTY);
    return new ActionShape(
        type, javaType, "{\"type\":" + TextNode.valueOf(type), names, usesPayload, !repeatsType);
  }

  /**
   * Returns the forms that a text may have, the likeliest first. The record may have gained or lost
   * a component called {@code type} since the text was written.
   */
  List<Form> formsOf(Envelope text, boolean ignoresUnknown) {
    boolean ownsPayload = names.contains("payload");
    if (usesPayload && !ownsPayload && text.hasPayload()) {
      if (!text.hasPayloadObject() || (text.hasOtherMembers() && !ignoresUnknown)) {
        throw new Refusal(
            "Cannot read "
                + type
                + ": it has a component called type, so all its components go in an object under"
                + " \"payload\".");
      }
      return List.of(Form.NESTED);
    } else if (!text.hasPayloadObject()) {
      return List.of(Form.FLAT);
    }
    Set<String> inner = text.payloadNames();
    boolean fits = names.containsAll(inner);
    if (usesPayload) {
      if (text.hasOtherMembers() && !ignoresUnknown) {
        return List.of(Form.FLAT);
      } else if (inner.contains("type") && inner.contains("payload")) {
        return List.of(Form.NESTED);
      }
      return fits ? List.of(Form.NESTED, Form.FLAT) : List.of(Form.FLAT, Form.NESTED);
    } else if (text.hasOtherMembers() || !(inner.contains("type") || (fits && !ownsPayload))) {
      return List.of(Form.FLAT);
    }
    List<Form> forms = new ArrayList<>(List.of(Form.NESTED, Form.NESTED_WITHOUT_TYPE));
    forms.add(ownsPayload ? 0 : forms.size(), Form.FLAT);
    return forms;
  }
}
