package dev.ductile.devtools;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class FrameTextTest {
  @Test
  void dropsOnlyTheStateOfACommandWhereverTheFrameIsSplit() {
    String frame =
        """
        {"data":{"data":{"type":"\\"state\\":[\\\\","action":{"state":"Ohio"},"state":"%s","id":"a"}}}
        """;
    String sent = frame.formatted("{\\\"text\\\":\\\"}\\\\");
    for (int split = 0; split <= sent.length(); split++) {
      FrameText text = new FrameText();
      text.append(sent.substring(0, split));
      text.append(sent.substring(split));
      assertThat(text.toString()).isEqualTo(frame.formatted(""));
    }
  }
}
