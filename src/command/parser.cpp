// All that needs CLI11.
#include <algorithm>
#include <iostream>
#include <utility>

#include <CLI/CLI.hpp>

#include "base/error.h"
#include "base/text.h"
#include "command/command.h"
#include "command/flags.h"

namespace cocoa::cli {
namespace {

CLI::Option* filled(CLI::Option* option, Need need = Need::Optional) {
  const auto complaint = [](const std::string& value) -> std::string {
    return value.empty() ? "the value is empty" : "";
  };
  return option->check(complaint)->required(need == Need::Required);
}

/// Returns the parser of each command.
std::vector<CLI::App*> declare_program(const Program& program, CLI::App& app,
                                       ConsoleOptions& console) {
  app.set_version_flag("--version", "cocoa " COCOA_VERSION);
  app.require_subcommand(1);
  std::vector<CLI::App*> parsers;
  for (const std::unique_ptr<Command>& command : program.commands) {
    const Command::Description description = command->describe();
    parsers.push_back(app.add_subcommand(description.name, description.summary));
    if (!description.alias.empty()) parsers.back()->alias(description.alias);
    Flags flags(*parsers.back());
    command->declare(flags);
    console.declare(flags);
  }
  for (const Command::Description& other : program.elsewhere) {
    app.add_subcommand(other.name, other.summary);
  }
  app.footer(program.footer);  // Last, or every command would inherit it.
  return parsers;
}

[[noreturn]] void throw_usage(const std::string& cause, const std::string& command) {
  throw Error(ErrorKind::Usage, cause + " (see `" + command + " --help`)");
}

[[noreturn]] void throw_usage(const CLI::App& app, const CLI::ParseError& error) {
  if (!app.get_subcommands().empty()) {
    throw_usage(error.what(), app.get_name() + " " + app.get_subcommands().front()->get_name());
  }
  const std::vector<std::string> unknown = app.remaining();
  throw_usage(unknown.empty() ? "name a command" : "there is no command \"" + unknown.front() + '"',
              app.get_name());
}

int parse_and_run(const Program& program, std::vector<std::string> arguments) {
  CLI::App app(program.summary, program.name);
  ConsoleOptions console_options;
  const std::vector<CLI::App*> parsers = declare_program(program, app, console_options);
  if (arguments.empty()) {
    std::cerr << app.help();
    return kExitError;
  }
  if (arguments.front() == "help") {
    arguments.erase(arguments.begin());
    arguments.emplace_back("--help");
  }

  // CLI11 would take the next word for the value.
  for (const std::string& word : arguments) {
    if (word == "--") break;
    if (word.starts_with("--") && word.find('=') == word.size() - 1)
      throw_usage(printable(word.substr(0, word.size() - 1)) + ": the value is empty",
                  program.name);
  }
  try {
    std::reverse(arguments.begin(), arguments.end());  // As CLI11 wants them.
    app.parse(arguments);
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    throw_usage(app, error);
  }
  for (std::size_t command = 0; command < parsers.size(); ++command) {
    if (!parsers[command]->parsed()) continue;
    Console console(console_options);
    const Stage stage("total");
    return program.commands[command]->run(console);
  }
  throw_usage("the command must come first", program.name);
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

void Flags::paths(const std::string& names, std::vector<std::string>& values,
                  const std::string& help) {
  // CLI11 takes whatever follows for the first value, even another option.
  const auto complaint = [](const std::string& value) -> std::string {
    return value.starts_with("--") ? "a path must follow, not " + value : "";
  };
  filled(command_.add_option(names, values, help))->type_name("PATH")->check(complaint);
}

void Flags::choice(const std::string& names, const std::vector<std::string>& choices,
                   std::string& value, const std::string& help, Need need) {
  filled(command_.add_option(names, value, help), need)
      ->transform(CLI::IsMember(choices, CLI::ignore_case));
}

void Flags::number(const std::string& names, unsigned most, unsigned& value,
                   const std::string& help) {
  filled(command_.add_option(names, value, help))
      ->type_name("N")
      ->check(CLI::Range(0U, most).description(""));
}

void Flags::flag(const std::string& names, bool& value, const std::string& help) {
  command_.add_flag(names, value, help)->disable_flag_override();
}

void Flags::exclusive(const std::string& first, const std::string& second) {
  command_.get_option(first)->excludes(second);
}

int run_program(const Program& program, std::vector<std::string> arguments) {
  return guard([&] { return parse_and_run(program, std::move(arguments)); });
}

}  // namespace cocoa::cli
