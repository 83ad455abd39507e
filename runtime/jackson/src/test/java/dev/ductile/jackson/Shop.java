package dev.ductile.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.ductile.Action;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

@Action("shop/")
sealed interface Shop {
  enum Colour {
    RED
  }

  record Line(String item, BigDecimal price) {
    public boolean isFree() {
      return price.signum() == 0;
    }
  }

  sealed interface Shape {
    record Dot() implements Shape {}

    sealed interface Round extends Shape {}

    record Circle(int radius) implements Round {}
  }

  record Reset() implements Shop {}

  record Add(int amount) implements Shop {
    public Add {
      if (amount == 13) {
        throw new IllegalArgumentException("unlucky");
      }
    }

    public String getType() {
      return "a helper, not a component";
    }
  }

  record Note(String text) implements Shop {}

  record Filter(String type, int payload) implements Shop {}

  record Order(
      List<Line> lines,
      Map<LocalDate, Set<Integer>> counts,
      Colour colour,
      Optional<String> coupon,
      String note)
      implements Shop {}

  record Plan(
      Instant at, LocalDateTime local, ZonedDateTime zoned, OffsetDateTime offset, Duration length)
      implements Shop {}

  record Measure(long big, double ratio, float scale, double odd, char letter, boolean flag)
      implements Shop {}

  record Draw(Shape first, List<Shape> rest) implements Shop {}

  record Small(byte tiny, Byte boxed, Float scale) implements Shop {}

  record Anything(Object value) implements Shop {}

  record Load(
      Class<?> named,
      Map<Class<?>, String> keyed,
      @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Object typed)
      implements Shop {}
}
