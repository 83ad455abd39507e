package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.ductile.internal.Log;
import dev.ductile.jackson.internal.shared.HeededAnnotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warns of Jackson 3's own annotations, which Jackson 2 would ignore in silence. */
@SuppressWarnings("serial") // Jackson made the superclass Serializable.
final class UnheededAnnotations extends NopAnnotationIntrospector {
  private static final String PACKAGE = "tools.jackson.databind.annotation";

  private static final ClassValue<Set<String>> WARNED_OF =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
          return ConcurrentHashMap.newKeySet();
        }
      };

  private final MapperConfig<?> config;
  private final @Nullable HeededAnnotations heeded;

  private UnheededAnnotations(MapperConfig<?> config) {
    this.config = config;
    this.heeded = (HeededAnnotations) config.getAttributes().getAttribute(HeededAnnotations.class);
  }

  static SimpleModule module(ObjectMapper mapper) {
    return new SimpleModule("ductile-unheeded-annotations") {
      @Override
      public void setupModule(SetupContext context) {
        context.insertAnnotationIntrospector(
            new UnheededAnnotations(mapper.getSerializationConfig()));
      }
    };
  }

  /** Jackson asks this for each class that it writes. */
  @Override
  public @Nullable Object findSerializer(Annotated annotated) {
    if (annotated instanceof AnnotatedClass type && !type.getName().startsWith("java.")) {
      Set<String> names = new TreeSet<>();
      for (Class<?> level : ClassUtil.findRawSuperTypes(type.getRawType(), Object.class, true)) {
        Class<?> mixIn = config.findMixInClassFor(level);
        Stream.concat(annotationsIn(level), mixIn == null ? Stream.empty() : annotationsIn(mixIn))
            .map(Annotation::annotationType)
            .filter(each -> each.getPackageName().equals(PACKAGE))
            .filter(each -> heeded == null || !heeded.heeds(type.getRawType(), each))
            .forEach(each -> names.add("@" + each.getSimpleName()));
      }
      if (WARNED_OF.get(type.getRawType()).addAll(names)) {
        Log.warning(
            type.getName()
                + " has Jackson 3's "
                + String.join(" and ", names)
                + ", which Ductile does not heed"
                + (heeded == null
                    ? ". Use Jackson3.actions or Jackson3.states of ductile-jackson3."
                    : " when it stores that class."));
      }
    }
    return null;
  }

  /** And this for each that it reads. */
  @Override
  public @Nullable Object findDeserializer(Annotated annotated) {
    return findSerializer(annotated);
  }

  private static Stream<Annotation> annotationsIn(Class<?> type) {
    if (type.getName().startsWith("java.")) {
      return Stream.empty();
    }
    return Stream.<AnnotatedElement[]>of(
            new AnnotatedElement[] {type},
            type.getDeclaredFields(),
            type.getDeclaredMethods(),
            Stream.of(type.getDeclaredConstructors())
                .flatMap(each -> Stream.of(each.getParameters()))
                .toArray(AnnotatedElement[]::new))
        .flatMap(Stream::of)
        .flatMap(element -> Stream.of(element.getDeclaredAnnotations()));
  }
}
