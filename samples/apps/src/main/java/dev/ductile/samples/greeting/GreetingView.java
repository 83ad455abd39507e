package dev.ductile.samples.greeting;

import dev.ductile.samples.ui.Field;
import dev.ductile.samples.ui.Ui;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingConstants;

final class GreetingView {
  private final Field name = Field.line("Your name");
  private final JLabel greeting = Ui.label("", "font: bold +24; foreground: #5b47d6");
  final JComponent page;

  GreetingView(Consumer<String> onNameChange) {
    name.onEdit(onNameChange);
    greeting.setName("greeting");
    greeting.setHorizontalAlignment(SwingConstants.CENTER);
    page =
        Ui.page(
            "Greeting",
            "The whole state is one String, and each edit is an action.",
            Ui.above(Ui.card(name.component()), Ui.card(greeting)));
  }

  void showName(String text) {
    name.show(text);
  }

  void showGreeting(String text) {
    greeting.setText(text);
  }
}
