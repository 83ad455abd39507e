package dev.ductile.samples.comments;

import dev.ductile.Action;
import java.util.List;

@Action
sealed interface CommentAction {
  /** Shows a comment at once, and has it posted. */
  record SubmitComment(String author, String text) implements CommentAction {
    Comment comment() {
      return new Comment(author, text);
    }
  }

  record CommentPosted(Comment comment) implements CommentAction {}

  record PostFailed(Comment comment, String reason) implements CommentAction {}

  record DiscardFailed(Comment comment) implements CommentAction {}

  /** Replaces the list with the server's. */
  record ReceiveComments(List<Comment> comments) implements CommentAction {}

  record PollFailed(String reason) implements CommentAction {}
}
