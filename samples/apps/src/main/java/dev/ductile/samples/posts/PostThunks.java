package dev.ductile.samples.posts;

import dev.ductile.AsyncAction;
import dev.ductile.Dispatcher;
import dev.ductile.Thunk;
import dev.ductile.samples.http.JsonClient;
import java.util.List;
import java.util.Map;

/** The requests, as thunks for one store. */
final class PostThunks {
  private static final String PATH = "/api/posts";

  private final JsonClient client;
  private final AsyncAction<List<Post>> fetch;

  PostThunks(JsonClient client, Dispatcher<? super PostAction> store) {
    this.client = client;
    fetch =
        AsyncAction.of(
            store,
            PostActions.fetchPosts(),
            PostActions::fetchPostsSuccess,
            failure -> PostActions.fetchPostsFailure(JsonClient.describe(failure)));
  }

  Thunk<Blog, BlogAction, AsyncAction.Call> fetchPosts() {
    return store -> fetch.startLatest(() -> client.getList(PATH, Post[].class));
  }

  /** Creates the draft on the server, or updates it if it has an id. */
  Thunk<Blog, BlogAction, AsyncAction.Call> saveDraft() {
    return store -> {
      Post draft = store.getState().draft();
      boolean isNew = draft.id() == 0;
      Dispatcher<PostAction> reporting =
          action -> {
            store.dispatch(action);
            // A fetch that began before the save would come back without it.
            if (action instanceof PostAction.Saved && store.getState().requests().loading()) {
              store.run(fetchPosts());
            }
          };
      AsyncAction<Post> save =
          AsyncAction.of(
              reporting,
              isNew ? PostActions.createPost() : PostActions.updatePost(),
              post ->
                  isNew ? PostActions.createPostSuccess(post) : PostActions.updatePostSuccess(post),
              failure -> PostActions.savePostFailure(JsonClient.describe(failure)));
      Map<String, String> body = Map.of("title", draft.title(), "body", draft.body());
      return save.start(
          () ->
              client.send(
                  isNew ? "POST" : "PUT",
                  isNew ? PATH : PATH + "/" + draft.id(),
                  body,
                  Post.class));
    };
  }
}
