package dev.ductile.samples.comments;

import dev.ductile.InitialState;
import dev.ductile.Reduces;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The comment box.
 *
 * @param sending those of {@code all} whose post is under way
 * @param failed comments that were not posted, kept so that their text is not lost
 */
record Comments(
    boolean loaded,
    List<Comment> all,
    List<Comment> sending,
    List<CommentAction.PostFailed> failed,
    @Nullable String error) {
  @InitialState
  static final Comments NONE = new Comments(false, List.of(), List.of(), List.of(), null);

  @Reduces
  Comments on(CommentAction.SubmitComment action) {
    Comment comment = new Comment(action.author(), action.text());
    return new Comments(loaded, with(all, comment), with(sending, comment), failed, error);
  }

  @Reduces
  Comments on(CommentAction.CommentPosted action) {
    return new Comments(loaded, all, withoutLast(sending, action.comment()::equals), failed, error);
  }

  @Reduces
  Comments on(CommentAction.PostFailed action) {
    Predicate<Comment> same = action.comment()::equals;
    return new Comments(
        loaded, withoutLast(all, same), withoutLast(sending, same), with(failed, action), error);
  }

  @Reduces
  Comments on(CommentAction.DiscardFailed action) {
    return new Comments(
        loaded,
        all,
        sending,
        withoutLast(failed, each -> each.comment().equals(action.comment())),
        error);
  }

  /** A poll can overtake a post, and must not make that comment vanish meanwhile. */
  @Reduces
  Comments on(CommentAction.ReceiveComments action) {
    Stream<Comment> notYetThere =
        sending.stream().filter(comment -> !action.comments().contains(comment));
    return new Comments(
        true,
        Stream.concat(action.comments().stream(), notYetThere).toList(),
        sending,
        failed,
        null);
  }

  @Reduces
  Comments on(CommentAction.PollFailed action) {
    return new Comments(true, all, sending, failed, "Cannot load comments. " + action.reason());
  }

  private static <T> List<T> with(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }

  private static <T> List<T> withoutLast(List<T> list, Predicate<T> condition) {
    List<T> rest = new ArrayList<>(list);
    IntStream.range(0, list.size())
        .filter(i -> condition.test(list.get(i)))
        .max()
        .ifPresent(i -> rest.remove(i));
    return List.copyOf(rest);
  }
}
