package elsat.robot;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.obolibrary.robot.Command;
import org.obolibrary.robot.CommandLineHelper;
import org.obolibrary.robot.CommandState;
import org.obolibrary.robot.ReasonCommand;
import org.obolibrary.robot.ReasonOperation;

/** ROBOT's own reason command, with elsat as its reasoner. */
public final class Reason implements Command {
  private final Options options = new Options();

  /** Takes over the options of reason. */
  public Reason() {
    for (Option option : new ReasonCommand().getOptions().getOptions()) {
      if ("reasoner".equals(option.getLongOpt())) {
        option.setDescription("el (the default; ELK means the same) or dl (HermiT and JFact do)");
      }
      options.addOption(option);
    }
  }

  @Override
  public String getName() {
    return "reason";
  }

  @Override
  public String getDescription() {
    return "reason ontology with elsat";
  }

  @Override
  public String getUsage() {
    return "robot elsat:reason --input <file> --reasoner <el|dl> [options] --output <file>";
  }

  @Override
  public Options getOptions() {
    return options;
  }

  @Override
  public void main(String[] arguments) {
    try {
      execute(null, arguments);
    } catch (Exception failure) {
      CommandLineHelper.handleException(failure);
    }
  }

  @Override
  public CommandState execute(CommandState given, String[] arguments) throws Exception {
    CommandLine line = CommandLineHelper.getCommandLine(getUsage(), options, arguments);
    if (line == null) {
      return null;
    }
    Map<String, String> settings = settingsOf(line);
    try (OneRun reasoners = new OneRun(logicFor(line.getOptionValue("reasoner", "el")))) {
      CommandState state = CommandLineHelper.updateInputOntology(
          CommandLineHelper.getIOHelper(line), given == null ? new CommandState() : given, line);
      ReasonOperation.reason(state.getOntology(), reasoners, settings);
      CommandLineHelper.maybeSaveOutput(line, state.getOntology());
      return state;
    }
  }

  /** A pipeline may keep the name of its reasoner, and gets the logic of that one. */
  private static String logicFor(String reasoner) {
    String name = reasoner.trim().toLowerCase(Locale.ROOT);
    return Map.of("elk", "el", "hermit", "dl", "jfact", "dl").getOrDefault(name, name);
  }

  private static Map<String, String> settingsOf(CommandLine line) {
    Map<String, String> settings = ReasonOperation.getDefaultOptions();
    settings.replaceAll(line::getOptionValue);
    if ("true".equalsIgnoreCase(settings.get("create-new-ontology"))
        && "true".equalsIgnoreCase(settings.get("create-new-ontology-with-annotations"))) {
      throw new IllegalArgumentException(
          "--create-new-ontology and --create-new-ontology-with-annotations exclude each other");
    }
    List<String> modes = List.of("true", "false", "all", "none", "asserted-only");
    if (!modes.contains(settings.get("equivalent-classes-allowed"))) {
      throw new IllegalArgumentException(
          "--equivalent-classes-allowed takes one of " + String.join(", ", modes));
    }
    return settings;
  }
}
