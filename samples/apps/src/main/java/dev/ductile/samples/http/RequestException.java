package dev.ductile.samples.http;

/** A failed request, in words for the user. It never holds the URL, which may carry a key. */
final class RequestException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RequestException(String message) {
    super(message);
  }
}
