package dev.ductile.samples.comments;

import dev.ductile.InitialState;
import dev.ductile.Reduces;
import dev.ductile.draft.Draftable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The comment box.
 *
 * @param sending those of {@code all} whose post is under way
 * @param failed comments that were not posted, kept so that their text is not lost
 */
@Draftable
record Comments(
    boolean loaded,
    List<Comment> all,
    List<Comment> sending,
    List<CommentAction.PostFailed> failed,
    @Nullable String error) {
  @InitialState
  static final Comments NONE = new Comments(false, List.of(), List.of(), List.of(), null);

  @Reduces
  static void on(CommentsDraft box, CommentAction.SubmitComment action) {
    box.all().add(action.comment());
    box.sending().add(action.comment());
  }

  @Reduces
  static void on(CommentsDraft box, CommentAction.CommentPosted action) {
    box.sending().remove(action.comment());
  }

  @Reduces
  static void on(CommentsDraft box, CommentAction.PostFailed action) {
    removeIfFound(box.all(), box.all().lastIndexOf(action.comment()));
    box.sending().remove(action.comment());
    box.failed().add(action);
  }

  @Reduces
  static void on(CommentsDraft box, CommentAction.DiscardFailed action) {
    List<Comment> failed = box.failed().stream().map(CommentAction.PostFailed::comment).toList();
    removeIfFound(box.failed(), failed.lastIndexOf(action.comment()));
  }

  /** A poll can overtake a post, and must not make that comment vanish meanwhile. */
  @Reduces
  static void on(CommentsDraft box, CommentAction.ReceiveComments action) {
    box.loaded(true).error(null).all(action.comments());
    box.sending().stream().filter(own -> !action.comments().contains(own)).forEach(box.all()::add);
  }

  @Reduces
  static void on(CommentsDraft box, CommentAction.PollFailed action) {
    box.loaded(true).error("Cannot load comments. " + action.reason());
  }

  private static void removeIfFound(List<?> list, int index) {
    if (index >= 0) {
      list.remove(index);
    }
  }
}
