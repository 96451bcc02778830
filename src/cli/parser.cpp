// All that needs CLI11.
#include <algorithm>
#include <array>

#include <CLI/CLI.hpp>

#include "base/error.h"
#include "cli/command.h"
#include "cli/flags.h"
#include "cli/handover.h"

namespace cocoa::cli {
namespace {

CLI::Option* filled(CLI::Option* option, Need need = Need::Optional) {
  const auto complaint = [](const std::string& value) -> std::string {
    return value.empty() ? "the value is empty" : "";
  };
  return option->check(complaint)->required(need == Need::Required);
}

struct Choice {
  std::unique_ptr<Command> command;
  CLI::App* parser = nullptr;
};

std::vector<Choice> declare_commands(CLI::App& app, ConsoleOptions& console) {
  std::vector<Choice> choices;
  for (const auto make :
       {scan_command, keygen_command, encrypt_command, authorise_command, analyse_command,
        reveal_command, restore_command, exposure_command, inspect_command, tasks_command}) {
    Choice& choice = choices.emplace_back(Choice{make()});
    const Command::Description description = choice.command->describe();
    choice.parser = app.add_subcommand(description.name, description.summary);
    if (!description.alias.empty()) choice.parser->alias(description.alias);
    Flags flags(*choice.parser);
    choice.command->declare(flags);
    console.declare(flags);
  }
  for (const Handover& handover : kHandovers)
    app.add_subcommand(handover.command, handover.summary);
  return choices;
}

/// `cocoa help` and `cocoa help COMMAND` are taken for `--help`.
std::vector<std::string> arguments_of(int argc, char** argv) {
  std::vector<std::string> arguments(argv + std::min(argc, 1), argv + argc);
  if (!arguments.empty() && arguments.front() == "help") {
    arguments.erase(arguments.begin());
    arguments.emplace_back("--help");
  }
  return arguments;
}

[[noreturn]] void throw_usage(const CLI::App& app, const CLI::ParseError& error) {
  if (app.get_subcommands().empty()) {
    const std::vector<std::string> unknown = app.remaining();
    const std::string cause =
        unknown.empty() ? "name a command" : "there is no command \"" + unknown.front() + "\"";
    throw Error(ErrorKind::Usage, cause + " (see `cocoa --help`)");
  }
  const std::string& command = app.get_subcommands().front()->get_name();
  throw Error(ErrorKind::Usage, error.what() + (" (see `cocoa " + command + " --help`)"));
}

int parse_and_run(std::vector<std::string> arguments) {
  hand_over(arguments);
  CLI::App app("Finds vulnerabilities in PHP code that the analyser cannot read.", "cocoa");
  app.set_version_flag("--version", "cocoa " COCOA_VERSION);
  app.require_subcommand(1);
  ConsoleOptions console_options;
  const std::vector<Choice> choices = declare_commands(app, console_options);
  app.footer(
      "Start with `cocoa scan SRC`. Each command has its own --help.\n"
      "Exit status: 0 done with no findings, 1 findings, 2 error.");
  if (arguments.empty()) {
    std::cerr << app.help();
    return kExitError;
  }

  try {
    std::reverse(arguments.begin(), arguments.end());  // As CLI11 wants them.
    app.parse(arguments);
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    throw_usage(app, error);
  }
  for (const Choice& choice : choices) {
    if (!choice.parser->parsed()) continue;
    Console console(console_options);
    const Stage stage("total");
    return choice.command->run(console);
  }
  throw Error(ErrorKind::Usage, "the command must come first (see `cocoa --help`)");
}

}  // namespace

void Flags::argument(const std::string& name, std::string& value, const std::string& help,
                     Need need) {
  filled(command_.add_option(name, value, help), need)->type_name("PATH");
}

void Flags::value(const std::string& names, const std::string& type, std::string& value,
                  const std::string& help, Need need) {
  filled(command_.add_option(names, value, help), need)->type_name(type);
}

void Flags::values(const std::string& names, const std::string& type,
                   std::vector<std::string>& values, const std::string& help) {
  // Given one at a time, so that CLI11 does not read the pattern "[ab]" as a list.
  const auto add = [&values](const std::string& value) { values.push_back(value); };
  filled(command_.add_option_function<std::string>(names, add, help))
      ->type_name(type)
      ->trigger_on_parse();
}

void Flags::list(const std::string& names, const std::string& type,
                 std::vector<std::string>& values, const std::string& help) {
  const auto add = [&values, names](const std::string& text) {
    for (const std::string& item : CLI::detail::split(text, ',')) {
      values.push_back(CLI::detail::trim_copy(item));
      if (values.back().empty()) throw CLI::ValidationError(names, "an item is empty");
    }
  };
  filled(command_.add_option_function<std::string>(names, add, help))
      ->type_name(type)
      ->trigger_on_parse();
}

void Flags::choice(const std::string& names, const std::vector<std::string>& choices,
                   std::string& value, const std::string& help, Need need) {
  filled(command_.add_option(names, value, help), need)->check(CLI::IsMember(choices));
}

void Flags::number(const std::string& names, unsigned most, unsigned& value,
                   const std::string& help) {
  filled(command_.add_option(names, value, help))
      ->type_name("N")
      ->check(CLI::Range(0U, most).description(""));
}

void Flags::flag(const std::string& names, bool& value, const std::string& help) {
  command_.add_flag(names, value, help);
}

void Flags::exclusive(const std::string& first, const std::string& second) {
  command_.get_option(first)->excludes(second);
}

int run(int argc, char** argv) {
  return guard([&] { return parse_and_run(arguments_of(argc, argv)); });
}

}  // namespace cocoa::cli
