package dev.ductile.processor.messages;

import dev.ductile.processor.model.Site;

/** A message for the user, on one of their declarations. */
public record Diagnostic(Tag tag, Level level, Site site, String text) {
  /** A note is for what a released version builds: it passes even under {@code -Werror}. */
  public enum Level {
    ERROR,
    WARNING,
    NOTE
  }

  /** The stable name of a kind of mistake, and its heading in the manual. */
  public enum Tag {
    MissingHandler,
    UnhandledAction,
    DuplicateHandler,
    WrongSignature,
    NotAnAction,
    StateMismatch,
    CheckedException,
    UncheckedAction,
    Inaccessible,
    MisplacedAction,
    NotARecord,
    AmbiguousPrefix,
    DuplicateType,
    DuplicateName,
    NameTaken,
    TooManyActions,
    BadInitialState,
    NotAnOwner,
    SliceMismatch,
    SliceCycle,
    BadWrapper,
    BadParent,
    SharedOwner,
    ForgottenSlice,
    ForgottenImplements,
    NotDraftable,
    MissingDependency,
    CannotGenerate,
    ImpureHandler,
    MutatedState,
    LostUpdate
  }

  public String message() {
    return "[Ductile:" + tag + "] " + text;
  }

  /** Returns what is equal for two reports of one mistake, given where it was made. */
  public String identityAt(Site declaration) {
    // These can strike each class that a home generates, and one fix mends them all.
    boolean oncePerSite =
        tag == Tag.NameTaken || tag == Tag.MissingDependency || tag == Tag.CannotGenerate;
    return String.join(
        " ",
        declaration.type().qualified(),
        declaration.member(),
        Integer.toString(declaration.ordinal()),
        oncePerSite ? tag.name() : text);
  }
}
