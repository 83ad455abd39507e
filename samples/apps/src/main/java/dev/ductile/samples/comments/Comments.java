package dev.ductile.samples.comments;

import dev.ductile.Action;
import dev.ductile.InitialState;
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
    List<CommentsAction.PostFailed> failed,
    @Nullable String error) {
  @InitialState
  static final Comments NONE = new Comments(false, List.of(), List.of(), List.of(), null);

  /** Shows a comment at once, and has it posted. */
  @Action
  static void submitComment(CommentsDraft box, Comment comment) {
    box.all().add(comment);
    box.sending().add(comment);
  }

  @Action
  static void commentPosted(CommentsDraft box, Comment comment) {
    box.sending().remove(comment);
  }

  @Action
  static void postFailed(CommentsDraft box, Comment comment, String reason) {
    removeIfFound(box.all(), box.all().lastIndexOf(comment));
    box.sending().remove(comment);
    box.failed().add(CommentsActions.postFailed(comment, reason));
  }

  @Action
  static void discardFailed(CommentsDraft box, Comment comment) {
    List<Comment> failed = box.failed().stream().map(CommentsAction.PostFailed::comment).toList();
    removeIfFound(box.failed(), failed.lastIndexOf(comment));
  }

  /**
   * Replaces the list with the server's. A poll can overtake a post, and must not make that comment
   * vanish meanwhile.
   */
  @Action
  static void receiveComments(CommentsDraft box, List<Comment> comments) {
    box.loaded(true).error(null).all(comments);
    box.sending().stream().filter(own -> !comments.contains(own)).forEach(box.all()::add);
  }

  @Action
  static void pollFailed(CommentsDraft box, String reason) {
    box.loaded(true).error("Cannot load comments. " + reason);
  }

  private static void removeIfFound(List<?> list, int index) {
    if (index >= 0) {
      list.remove(index);
    }
  }
}
