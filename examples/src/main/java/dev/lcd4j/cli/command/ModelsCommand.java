package dev.lcd4j.cli.command;

import dev.lcd4j.Model;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(name = "models", description = "Lists the models.")
final class ModelsCommand implements Runnable {
  private static final String ROW = "%-13s%-6s%-12s%-8s%s";

  @ParentCommand LcdCommand lcd;

  @Override
  public void run() {
    PrintWriter out = lcd.environment.out();
    out.println(ROW.formatted("NAME", "SIZE", "CONTROLLER", "ROM", "MODULE"));
    for (Model model : Model.all()) {
      String size = model.columns() + "x" + model.rows();
      String module = model.description().equals(model.name()) ? "any" : model.description();
      out.println(ROW.formatted(model.name(), size, model.controller(), model.rom(), module));
    }
  }
}
