package dev.ductile.samples.posts;

import dev.ductile.Action;

@Action
sealed interface DraftAction extends BlogAction {
  record NewPost() implements DraftAction {}

  record EditPost(Post post) implements DraftAction {}

  record ChangeDraft(String title, String body) implements DraftAction {}
}
