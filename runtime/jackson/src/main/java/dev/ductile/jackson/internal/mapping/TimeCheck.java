package dev.ductile.jackson.internal.mapping;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.util.StdDateFormat;
import dev.ductile.jackson.internal.text.Misfit;
import dev.ductile.jackson.internal.text.Problems;
import java.text.DateFormat;
import java.text.ParseException;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the dates or times of one component. */
final class TimeCheck {
  private final Class<?> type;
  private final TimeKind kind;
  private final OwnForms forms;
  private final @Nullable BeanProperty property;
  private final JsonFormat.Value format;

  private TimeCheck(
      Class<?> type,
      TimeKind kind,
      OwnForms forms,
      @Nullable BeanProperty property,
      JsonFormat.Value format) {
    this.type = type;
    this.kind = kind;
    this.forms = forms;
    this.property = property;
    this.format = format;
  }

  /** Returns null for a type that is no date or time. */
  static @Nullable TimeCheck of(
      Class<?> type, @Nullable BeanProperty property, MapperConfig<?> config, OwnForms forms) {
    TimeKind kind = TimeKind.of(type);
    return kind == null
        ? null
        : new TimeCheck(
            type,
            kind,
            forms,
            property,
            property == null
                ? config.getDefaultPropertyFormat(type)
                : property.findPropertyFormat(config, type));
  }

  /** Reads two usual spellings that Jackson refuses: no seconds, and a space in place of the T. */
  @Nullable Object inOtherSpelling(String text) {
    if (format.hasPattern()) {
      return null;
    }
    String iso = text.trim().replaceFirst("(?<=\\d) (?=\\d)", "T");
    try {
      if (type == LocalDateTime.class) {
        return LocalDateTime.parse(iso);
      } else if (type == ZonedDateTime.class) {
        return ZonedDateTime.parse(iso);
      } else if (type == OffsetDateTime.class) {
        return OffsetDateTime.parse(iso);
      }
      return type == Instant.class ? OffsetDateTime.parse(iso).toInstant() : null;
    } catch (DateTimeException noSuchTime) {
      return null;
    }
  }

  /** Whether the value is not what a person would have meant by the text. */
  boolean isMisread(String text, boolean isNumber, Object value, DeserializationConfig config) {
    if (isNumber) {
      return TimeKind.isFarOff(value);
    }
    String trimmed = text.trim();
    Locale locale = format.hasLocale() ? format.getLocale() : config.getLocale();
    if (TimeKind.isLegacy(type)) {
      return format.hasPattern()
          ? !readsWhole(new SimpleDateFormat(format.getPattern(), locale), trimmed)
          : (config.getDateFormat() instanceof StdDateFormat && kind.misreads(trimmed))
              || !readsWhole((DateFormat) config.getDateFormat().clone(), trimmed);
    }
    return format.hasPattern() ? isMovedIntoItsMonth(trimmed, locale) : kind.misreads(trimmed);
  }

  /** These formats would take the 30th of February for a day in March, and ignore what follows. */
  private static boolean readsWhole(DateFormat format, String text) {
    format.setLenient(false);
    if (format instanceof StdDateFormat) {
      try {
        // It checks the whole text by itself, and keeps no position.
        return format.parse(text) != null;
      } catch (ParseException | IllegalArgumentException noSuchDay) {
        return false;
      }
    }
    // In UTC, since a strict format also refuses a time that summer time skips.
    format.setTimeZone(TimeZone.getTimeZone("UTC"));
    ParsePosition position = new ParsePosition(0);
    return format.parse(text, position) != null && position.getIndex() == text.length();
  }

  /** A pattern takes the 30th of February for the month's last day. */
  private boolean isMovedIntoItsMonth(String text, Locale locale) {
    try {
      DateTimeFormatter pattern =
          new DateTimeFormatterBuilder()
              .parseCaseInsensitive()
              .appendPattern(format.getPattern())
              .toFormatter(locale);
      TemporalAccessor typed = pattern.parseUnresolved(text, new ParsePosition(0));
      TemporalAccessor read = pattern.parse(text);
      return typed.isSupported(ChronoField.DAY_OF_MONTH)
          && typed.getLong(ChronoField.DAY_OF_MONTH) > LocalDate.from(read).lengthOfMonth()
          && typed.getLong(ChronoField.MONTH_OF_YEAR) == read.getLong(ChronoField.MONTH_OF_YEAR);
    } catch (DateTimeException | IllegalArgumentException notThisPattern) {
      return false;
    }
  }

  Misfit refusal(JsonParser parser, String found, boolean isKey) {
    Object sample = TimeKind.sampleOf(type);
    String example = requireNonNullElse(forms.textOf(sample, property, isKey), "");
    // A mapper that writes numbers reads ISO text too, which is easier to type.
    Matcher quoted = Pattern.compile("\\{?(\"[^\"]*\")(:0})?").matcher(example);
    Object iso = TimeKind.isLegacy(type) ? TimeKind.sampleOf(Instant.class) : sample;
    return Misfit.slip(
        parser,
        (isKey ? "a key" : "it")
            + " must be "
            + kind.description()
            + ", such as "
            + (quoted.matches() ? quoted.group(1) : Problems.quote(iso.toString()))
            + (isKey ? ", but one is " : ", but is ")
            + found
            + ".");
  }
}
