package dev.lcd4j.cli.setup;

import dev.lcd4j.Model;
import dev.lcd4j.font.Rom;
import dev.lcd4j.internal.config.Option;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the size and the ROM, by questions that anyone can answer from the screen. */
record SizeFinder(Viewer viewer, Draft draft, Dialogue dialogue) {
  private static final String RULER = "...4...8..12..16..20..24..28..32..36..40";
  private static final String FOR_A_40X4 = "A 40x4 needs \"lcd setup --model 40x4\".";
  private static final int HALF_OF_16X1 = 8;

  // Code A5, which looks quite different in each ROM.
  private static final String TELLING_CODE = "･";
  private static final List<String> ROMS = List.of("a00", "a02", "cyrillic", "0b");
  private static final List<String> LOOKS =
      List.of(
          "A small dot: ·",
          "A Y with two bars, the yen sign: ¥",
          "An N in mirror image: И",
          "A pound sign: £",
          "Something else.");

  /** Returns a model that writes both of the controller's lines in full, whatever the size. */
  static Model everyCell(Model model) {
    return Model.PLAIN_40X2.withTiming(model.timing()).withLight(model.light());
  }

  /** Asks for the size, while a word fills the screen. */
  void findSize() throws IOException {
    do {
      int rows =
          dialogue.ask(
              "How many rows of text are there?", "", count -> Dialogue.number(count, 1, 4));
      // The usual 16x1 shows the start of the second line as its right half.
      viewer.show(
          everyCell(draft.model()), List.of(RULER, rows == 1 ? RULER.substring(HALF_OF_16X1) : ""));
      Model model =
          dialogue.ask(
              "What is the last number in the top row?",
              "",
              last -> size(Dialogue.number(last, 1, RULER.length()), rows));
      if (isOneOf(Option.MODEL, kindsOf(model))) {
        return;
      }
      dialogue.say("Then it has another size. " + FOR_A_40X4);
    } while (dialogue.confirm("Do you want to count again?"));
    throw new IOException("Nothing was saved. \"lcd models\" lists the names for --model.");
  }

  private static Model size(int columns, int rows) {
    Model model = Model.named(columns + "x" + rows);
    if (model.addressMap().controllers() > 1) {
      throw new IllegalArgumentException("Please look again. " + FOR_A_40X4);
    }
    return model;
  }

  private static List<Model> kindsOf(Model size) {
    return size.equals(Model.PLAIN_16X1) ? List.of(size, Model.PLAIN_16X1_LINEAR) : List.of(size);
  }

  /** Tries some values of an option, and keeps the first with which every row is in its place. */
  boolean isOneOf(Option option, List<?> values) {
    for (Object value : values) {
      draft.put(option, value);
      Model model = draft.model();
      List<String> rows =
          IntStream.rangeClosed(1, model.rows())
              .mapToObj(row -> ("Row " + row + "-".repeat(model.columns())))
              .map(row -> row.substring(0, model.columns() - 1) + ">")
              .toList();
      viewer.show(model, rows);
      dialogue.say("The text should now reach from edge to edge, like this:");
      dialogue.print(rows.stream().map(row -> "    " + row).collect(Collectors.joining("\n")));
      if (dialogue.confirm("Does it?")) {
        return true;
      }
    }
    return false;
  }

  void findRom() {
    viewer.show(draft.model().withRom(Rom.A00), List.of("(" + TELLING_CODE + ")"));
    int choice =
        dialogue.choose(
            "Displays have different characters built in. Which sign is between the brackets on"
                + " the screen?",
            LOOKS);
    if (choice == ROMS.size()) {
      dialogue.say(
          "That set is not known, so the usual one is assumed. Plain letters and digits are the"
              + " same in all of them.");
    }
    draft.put(Option.ROM, ROMS.get(choice % ROMS.size()));
  }
}
