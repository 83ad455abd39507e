package dev.ductile.samples.posts;

import dev.ductile.Action;
import java.util.List;

/** The requests to the server, and their outcomes. */
@Action
sealed interface PostAction extends BlogAction {
  record FetchPosts() implements PostAction {}

  record FetchPostsSuccess(List<Post> posts) implements PostAction {}

  record FetchPostsFailure(String reason) implements PostAction {}

  record CreatePost() implements PostAction {}

  record UpdatePost() implements PostAction {}

  sealed interface Saved extends PostAction {
    Post post();
  }

  record CreatePostSuccess(Post post) implements Saved {}

  record UpdatePostSuccess(Post post) implements Saved {}

  record SavePostFailure(String reason) implements PostAction {}
}
