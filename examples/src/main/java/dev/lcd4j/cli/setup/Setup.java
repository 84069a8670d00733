package dev.lcd4j.cli.setup;

import static dev.lcd4j.bus.Polarity.ACTIVE_HIGH;
import static dev.lcd4j.bus.Polarity.ACTIVE_LOW;

import dev.lcd4j.bus.BackpackLayout;
import dev.lcd4j.bus.Polarity;
import dev.lcd4j.cli.input.Environment;
import dev.lcd4j.cli.options.DefaultFile;
import dev.lcd4j.controller.Features.Link;
import dev.lcd4j.controller.Light;
import dev.lcd4j.internal.bus.backpack.LayoutProbe;
import dev.lcd4j.internal.chip.backlight.Backlight;
import dev.lcd4j.internal.config.I2cAddress;
import dev.lcd4j.internal.config.Option;
import dev.lcd4j.internal.config.TextReader;
import dev.lcd4j.internal.host.linux.Host;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Leads from a display in its box to text on the screen, and saves the options for it. */
public final class Setup {
  private static final String HEADING =
      "# The options for your display, as \"lcd setup\" found them. You may edit this file.\n";

  private final Machine machine;
  private final Draft draft;
  private final Dialogue dialogue;
  private final Viewer viewer;
  private final boolean layoutWasGiven;
  private boolean stopped;

  /**
   * Returns a setup of this computer, or of a simulated one if the options ask for that.
   *
   * @param given the options, by their names in an option file
   * @param terminal whether somebody is there to answer questions
   */
  public static Setup of(Map<String, String> given, Environment environment, boolean terminal) {
    Machine machine =
        new Draft(given).has(Option.SIMULATE)
            ? new SimulatedMachine(given)
            : new RealMachine(Host.LOCAL, environment);
    return new Setup(machine, given, new TextReader(environment.in()), environment.out(), terminal);
  }

  Setup(Machine machine, Map<String, String> given, Reader in, PrintWriter out, boolean terminal) {
    this.machine = machine;
    draft = new Draft(given);
    layoutWasGiven = draft.has(Option.LAYOUT);
    dialogue = new Dialogue(in, out, terminal);
    viewer = new Viewer(machine, draft, dialogue);
  }

  /**
   * Holds the dialogue.
   *
   * @param isDefault whether commands will find the file by themselves
   * @throws IllegalArgumentException if an option is wrong, or one is missing and cannot be asked
   *     for
   */
  public void run(Path path, boolean isDefault) throws IOException {
    SavedFile file = new SavedFile(path);
    // A mistake in the options is refused now, and not after all the questions.
    draft.model();
    draft.lines();
    try {
      dialogue.say(machine.description());
      List<BackpackLayout> layouts = connect();
      allowBacklightChip();
      if (dialogue.hasAsked() || !draft.missing().isEmpty()) {
        look(layouts);
      }
      viewer.show(draft.model(), List.of("Ready"));
    } catch (Dialogue.NoTerminal e) {
      throw new IllegalArgumentException(
          "There is no terminal to ask questions on. Run setup in one, or also give "
              + String.join(", ", draft.missing())
              + ".",
          e);
    } finally {
      viewer.release();
    }
    save(file, isDefault);
  }

  /** Returns the layouts that are left to try. */
  private List<BackpackLayout> connect() throws IOException {
    Optional<I2cAddress> place = draft.text(Option.I2C).map(I2cAddress::parse);
    boolean fitsI2c = draft.hasOwnI2c() || draft.model().features().links().contains(Link.FOUR_BIT);
    if (place.isEmpty() && !draft.hasPins() && fitsI2c) {
      place = new AddressFinder(machine, draft, dialogue).find();
    }
    if (place.isEmpty()) {
      new PinFinder(machine, draft, dialogue).find();
      return List.of();
    }
    draft.put(Option.I2C, AddressFinder.text(place.get()));
    draft.config(); // It refuses options that contradict each other, before anything is sent.
    return new BackpackFinder(machine, draft, dialogue).identify(place.get());
  }

  private void allowBacklightChip() {
    Light light = draft.model().light();
    if (!Backlight.hasOwnChip(light)) {
      return;
    }
    String addresses =
        switch (light) {
          case GROVE_V4 -> "0x62";
          case GROVE_V5 -> "0x30";
          case WAVESHARE_RGB -> "0x60";
          case WAVESHARE_MONO -> "0x6B";
          default -> "0x62, 0x30 or 0x60";
        };
    dialogue.say("The backlight has a chip of its own, at " + addresses + ".");
    if (dialogue.hasAsked() && dialogue.confirm("May setup write there, to switch it on?")) {
      viewer.useBacklightChip();
    } else {
      dialogue.say("It is left alone for now, so it may be dark. \"lcd show\" will switch it on.");
    }
  }

  /** Asks whatever only the screen can tell. */
  private void look(List<BackpackLayout> layouts) throws IOException {
    dialogue.requireTerminal();
    TextCheck text = new TextCheck(viewer, draft, dialogue);
    SizeFinder size = new SizeFinder(viewer, draft, dialogue);
    boolean twoHalves = layouts.equals(BackpackFinder.TWO_ENABLES);
    if (layouts.isEmpty() && isLitByALow()) {
      askPolarity(text); // Some displays cannot be read at all without their backlight.
    }
    text.run(layouts);
    if (layouts.equals(LayoutProbe.KNOWN)) {
      askPolarity(text); // The word shows with either polarity.
    }
    if (twoHalves && !size.isOneOf(Option.LAYOUT, layouts)) {
      throw new IOException("Nothing was saved. Give the bits of your backpack with --layout.");
    } else if (!draft.has(Option.MODEL)) {
      size.findSize();
    }
    if (draft.needsRom()) {
      size.findRom();
    }
  }

  /** Such a backlight may also be behind a FET, which reads the same and is lit by a high. */
  private boolean isLitByALow() {
    return !layoutWasGiven
        && draft.layout().filter(found -> found.backlightPolarity() == ACTIVE_LOW).isPresent();
  }

  private void askPolarity(TextCheck text) {
    BackpackLayout found = draft.layout().orElseThrow();
    Polarity first = found.backlightPolarity();
    for (Polarity polarity : List.of(first, first == ACTIVE_LOW ? ACTIVE_HIGH : ACTIVE_LOW)) {
      draft.put(Option.LAYOUT, LayoutProbe.withPolarity(found, polarity));
      text.greet();
      if (dialogue.confirm("Is the backlight on now?")) {
        return;
      }
    }
    draft.put(Option.LAYOUT, found);
    dialogue.say("If the display has a backlight, check that the backpack's jumper is in place.");
  }

  private void save(SavedFile file, boolean isDefault) throws IOException {
    String text = HEADING + draft.lines() + DefaultFile.OPT_IN + "\n";
    dialogue.say("These are the options for your display:");
    dialogue.print(draft.lines().indent(4));
    if (!file.holds(text)) {
      boolean replace = file.exists();
      if (replace
          && !(dialogue.hasTerminal()
              && dialogue.confirm(file.path + " exists. Replace it, and all that it holds?"))) {
        throw new IOException(
            file.path
                + " exists, and was left as it is. Remove it, or give another with --save FILE.");
      }
      write(file, text, replace);
    }
    dialogue.say("They are saved in " + file.path + ". Now try:");
    dialogue.print(
        "    lcd " + (isDefault ? "" : "--options " + quoted(file.path) + " ") + "show Hello");
    if (draft.has(Option.SIMULATE)) {
      dialogue.say(
          "The file asks for the simulator. Run setup again once a real display is attached.");
    }
  }

  private static String quoted(Path path) {
    String name = path.toString();
    return name.matches("[\\w./-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
  }

  private synchronized void write(SavedFile file, String text, boolean replace) throws IOException {
    if (stopped) {
      throw new IllegalStateException("The command is stopping.");
    }
    file.write(text, replace);
  }

  /** Ends a run from another thread. A file that is being saved is finished first. */
  public synchronized void stop() {
    stopped = true;
    viewer.stop();
  }
}
