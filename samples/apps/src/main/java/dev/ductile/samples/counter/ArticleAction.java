package dev.ductile.samples.counter;

import dev.ductile.Action;

@Action
sealed interface ArticleAction extends PageAction {
  record AddArticle(String title, int id) implements ArticleAction {}
}
