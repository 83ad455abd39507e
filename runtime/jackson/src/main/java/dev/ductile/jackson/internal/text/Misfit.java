package dev.ductile.jackson.internal.text;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** A value in well-formed JSON does not fit its component. The message is ready for users. */
public final class Misfit extends JsonMappingException {
  private static final long serialVersionUID = 1L;

  private final boolean isSlip;
  private final @Nullable JsonLocation original;

  private Misfit(JsonParser parser, String message, boolean isSlip) {
    super(parser, message, parser.currentTokenLocation());
    this.original = null;
    this.isSlip = isSlip;
  }

  private Misfit(JsonMappingException original, String message) {
    super((Closeable) null, message, original);
    this.isSlip = false;
    this.original = original.getLocation();
  }

  @Override
  public @Nullable JsonLocation getLocation() {
    return original != null ? original : super.getLocation();
  }

  /** For what only a person's slip explains, such as the 30th of February. */
  public static Misfit slip(JsonParser parser, String message) {
    return new Misfit(parser, message, true);
  }

  /** For what an older form of the record may have written. */
  public static Misfit shape(JsonParser parser, String message) {
    return new Misfit(parser, message, false);
  }

  /** Adds the member that the fault lies in. */
  public Misfit in(String member) {
    prependPath(Object.class, member);
    return this;
  }

  /** Returns the same fault in other words. */
  static Misfit reworded(JsonMappingException original, String message) {
    Misfit misfit = new Misfit(original, message);
    for (int i = original.getPath().size() - 1; i >= 0; i--) {
      misfit.prependPath(original.getPath().get(i));
    }

    return misfit;
  }

  /** Whether a migration could help. */
  public static boolean mayComeFromChangedRecords(Throwable e) {
    return e instanceof Misfit misfit
        ? !misfit.isSlip
        : e instanceof JsonMappingException
            && !(e instanceof InvalidDefinitionException)
            && !Problems.isTooDeep(e);
  }
}
