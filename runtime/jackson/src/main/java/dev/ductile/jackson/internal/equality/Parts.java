package dev.ductile.jackson.internal.equality;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.util.ClassUtil;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the instances of a class hold, and how each part is declared.
 *
 * @param complete false if some of it cannot be read, as in the JDK's classes
 */
record Parts(List<Part> all, boolean complete) {
  record Part(Member member, JavaType declared) {
    @Nullable Object in(Object owner) {
      try {
        return member instanceof Field field ? field.get(owner) : ((Method) member).invoke(owner);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Cannot read " + member, e);
      }
    }
  }

  static Parts of(Class<?> type, JavaType declared, TypeFactory types) {
    JavaType self = withArguments(type, declared, types);
    List<Part> parts = new ArrayList<>();
    boolean complete = true;
    for (Class<?> level = type;
        level != Object.class && level != Record.class && level != Throwable.class;
        level = level.getSuperclass()) {
      JavaType levelType = self.findSuperType(level);
      for (Field field : level.getDeclaredFields()) {
        if (isState(field)) {
          Member member = readable(field);
          Type generic = field.getGenericType();
          if (member != null) {
            parts.add(new Part(member, types.resolveMemberType(generic, levelType.getBindings())));
          }
          complete &= member != null;
        }
      }
      // The JDK hides some of its fields from reflection, and keeps much in transient ones.
      complete &= !level.getName().startsWith("java.");
    }
    return new Parts(List.copyOf(parts), complete);
  }

  private static boolean isState(Field field) {
    return !field.isSynthetic()
        && !Modifier.isStatic(field.getModifiers())
        && !Modifier.isTransient(field.getModifiers());
  }

  /** Type variables that the declaration leaves open count as {@code Object}. */
  private static JavaType withArguments(Class<?> type, JavaType declared, TypeFactory types) {
    if (type.getTypeParameters().length == 0) {
      return types.constructType(type);
    } else if (declared.hasGenericTypes() && declared.isTypeOrSuperTypeOf(type)) {
      try {
        return types.constructSpecializedType(declared, type, true);
      } catch (IllegalArgumentException unrelated) {
        // Its arguments do not follow from the declared ones.
      }
    }
    JavaType[] unknown = new JavaType[type.getTypeParameters().length];
    Arrays.fill(unknown, TypeFactory.unknownType());
    return types.constructParametricType(type, unknown);
  }

  /** The field is what a record's {@code equals} compares. A module may offer only the accessor. */
  private static @Nullable Member readable(Field field) {
    if (open(field)) {
      return field;
    }
    Class<?> owner = field.getDeclaringClass();
    for (RecordComponent each :
        owner.isRecord() ? owner.getRecordComponents() : new RecordComponent[0]) {
      Method accessor = each.getAccessor();
      if (each.getName().equals(field.getName()) && open(accessor)) {
        return accessor;
      }
    }
    return null;
  }

  private static boolean open(Member member) {
    try {
      // Through Jackson, the module that users open their packages to.
      ClassUtil.checkAndFixAccess(member, true);
      return true;
    } catch (RuntimeException closed) {
      return false;
    }
  }
}
