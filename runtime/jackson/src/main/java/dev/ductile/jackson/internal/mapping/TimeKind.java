package dev.ductile.jackson.internal.mapping;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dates and times that Jackson reads too freely, and what it lets pass in each. */
enum TimeKind {
  MOMENT("a date and time with its zone"),
  DATE("a date"),
  LOCAL_DATE_TIME("a date and time without a zone"),
  LOCAL_TIME("a time of day"),
  /** Read strictly as it is. It is here for the example in its message. */
  OTHER("a value");

  private static final ZonedDateTime SAMPLE = ZonedDateTime.parse("2025-06-14T09:30:00Z");
  private static final Map<Class<?>, Object> SAMPLES = samples();
  private static final int LAST_YEAR = 9999;
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.]++");
  private static final Pattern DATE_AND_TIME = Pattern.compile("[-+]?\\d{4,}-\\d\\d-\\d\\dT.*");
  private static final Pattern WITH_ZONE = Pattern.compile(".*T[\\d:.]++(Z|[-+]\\d\\d).*");

  private final String description;

  TimeKind(String description) {
    this.description = description;
  }

  @SuppressWarnings("JavaUtilDate")
  private static Map<Class<?>, Object> samples() {
    Map<Class<?>, Object> samples = new HashMap<>();
    Stream.of(
            SAMPLE,
            SAMPLE.toInstant(),
            SAMPLE.toOffsetDateTime(),
            SAMPLE.toLocalDateTime(),
            SAMPLE.toLocalDate(),
            SAMPLE.toLocalTime(),
            SAMPLE.toOffsetDateTime().toOffsetTime(),
            YearMonth.from(SAMPLE),
            MonthDay.from(SAMPLE),
            Year.from(SAMPLE),
            Duration.ofMinutes(90),
            Period.ofDays(14),
            Date.from(SAMPLE.toInstant()))
        .forEach(sample -> samples.put(sample.getClass(), sample));
    samples.put(Calendar.class, GregorianCalendar.from(SAMPLE));
    samples.put(ZoneId.class, ZoneId.of("Europe/Paris"));
    return Map.copyOf(samples);
  }

  static @Nullable TimeKind of(Class<?> type) {
    if (type == Instant.class
        || type == OffsetDateTime.class
        || type == ZonedDateTime.class
        || isLegacy(type)) {
      return MOMENT;
    } else if (type == LocalDate.class) {
      return DATE;
    } else if (type == LocalDateTime.class) {
      return LOCAL_DATE_TIME;
    }
    return type == LocalTime.class ? LOCAL_TIME : SAMPLES.containsKey(type) ? OTHER : null;
  }

  static boolean isLegacy(Class<?> type) {
    return Date.class.isAssignableFrom(type) || Calendar.class.isAssignableFrom(type);
  }

  static Object sampleOf(Class<?> type) {
    return requireNonNull(SAMPLES.get(SAMPLES.containsKey(type) ? type : Date.class));
  }

  String description() {
    return description;
  }

  /** Whether Jackson, without a pattern, takes this text for a count or drops a part of it. */
  boolean misreads(String text) {
    return switch (this) {
      case MOMENT -> NUMBER.matcher(text).matches();
      case DATE, LOCAL_TIME -> DATE_AND_TIME.matcher(text).matches();
      case LOCAL_DATE_TIME -> WITH_ZONE.matcher(text).matches();
      case OTHER -> false;
    };
  }

  /** Whether a number gave a year that only another unit explains, as milliseconds do. */
  @SuppressWarnings({"JavaUtilDate", "JavaInstantGetSecondsGetNano"})
  static boolean isFarOff(Object value) {
    long seconds;
    if (value instanceof Date date) {
      seconds = date.getTime() / 1000;
    } else if (value instanceof Calendar calendar) {
      seconds = calendar.getTimeInMillis() / 1000;
    } else if (value instanceof LocalDate date) {
      return Math.abs(date.getYear()) > LAST_YEAR;
    } else if (value instanceof TemporalAccessor time
        && time.isSupported(ChronoField.INSTANT_SECONDS)) {
      seconds = time.getLong(ChronoField.INSTANT_SECONDS);
    } else {
      return false;
    }
    return seconds >= startOf(LAST_YEAR + 1) || seconds < startOf(-LAST_YEAR);
  }

  private static long startOf(int year) {
    return LocalDate.of(year, 1, 1).toEpochSecond(LocalTime.MIDNIGHT, ZoneOffset.UTC);
  }
}
