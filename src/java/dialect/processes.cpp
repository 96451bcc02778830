// Starting a process. Java runs no shell of its own, so whether a word of the command is dangerous
// depends on which program the first one names.
#include <algorithm>
#include <array>

#include "java/dialect/behaviours.h"

namespace cocoa::java::dialect {
namespace {

constexpr std::string_view kCommand = "command";

constexpr std::array<std::string_view, 6> kPosixShells{"sh", "bash", "dash", "zsh", "ksh", "ash"};
/// Programs that run their arguments as commands or as code.
constexpr std::array<std::string_view, 26> kOtherRunners{
    "cmd",  "powershell", "pwsh",  "csh",   "tcsh",   "fish",    "busybox", "env",      "sudo",
    "su",   "ssh",        "xargs", "nohup", "nice",   "timeout", "watch",   "python",   "perl",
    "ruby", "node",       "php",   "awk",   "docker", "wscript", "cscript", "osascript"};

enum class Program : std::uint8_t { Plain, PosixShell, Runner };

Program program_named(const Facts& facts, FactId word) {
  const std::optional<std::string_view> text = likely_text(facts, word);
  if (!text) return Program::Runner;
  const std::string path = lowered_outline(facts, clean(word));
  std::string_view name = std::string_view(path).substr(path.find_last_of("/\\") + 1);
  if (name.ends_with(".bat") || name.ends_with(".cmd")) return Program::Runner;
  name = name.substr(0, name.find_first_of(".0123456789"));
  if (std::ranges::find(kPosixShells, name) != kPosixShells.end()) return Program::PosixShell;
  return std::ranges::find(kOtherRunners, name) != kOtherRunners.end() ? Program::Runner
                                                                       : Program::Plain;
}

void post_words(CallContext& call, std::span<const Value> words) {
  if (words.empty()) return;
  Program program = Program::Plain;
  for (const FactId option : call.facts.options(words[0].fact))
    program = std::max(program, program_named(call.facts, option));
  std::size_t dangerous = program == Program::Plain ? 1 : words.size();
  // The words after a shell's script, or after its file, are only that one's arguments.
  if (const auto flag = words.size() > 1 ? likely_text(call.facts, words[1].fact) : std::nullopt;
      program == Program::PosixShell && flag && (flag == "-c" || !flag->starts_with('-')))
    dangerous = std::min<std::size_t>(dangerous, flag == "-c" ? 3 : 2);
  for (const Value word : words.first(dangerous)) post(call, kCommand, word);
}

void post_command(CallContext& call, Value command) {
  const std::optional<std::int64_t> length = length_of(call.world, command);
  absl::InlinedVector<Value, 8> words;
  for (std::int64_t at = 0; at < length.value_or(0); ++at)
    words.push_back(element_at(call.world, command, at));
  if (length) return post_words(call, words);
  if (!call.facts.is(command.fact, Fact::Kind::Object)) post(call, kCommand, command);
  // A list that has grown in a loop still knows its first word.
  const Value first = element_at(call.world, command, 0);
  if (call.facts.is(command.fact, Fact::Kind::Object) &&
      program_named(call.facts, first.fact) == Program::Plain)
    return;
  post(call, kCommand, some_element(call.world, command));
}

// word...; or one array or list
Value command_words(CallContext& call) {
  absl::InlinedVector<Value, 8> words;
  for (int index = 0; index < call.count(); ++index) words.push_back(call.argument(index));
  if (words.size() == 1) {
    post_command(call, words[0]);
  } else {
    post_words(call, words);
  }
  return {};
}

// line or words, environment
Value execute(CallContext& call) {
  if (call.count() == 0) return {};
  post_command(call, call.argument(0));
  if (call.count() < 2) return {};
  // Whoever names a variable can set PATH or LD_PRELOAD.
  const Value environment = call.argument(1);
  const std::optional<std::int64_t> length = length_of(call.world, environment);
  if (!length) post(call, "command-environment", some_element(call.world, environment));
  for (std::int64_t at = 0; at < length.value_or(0); ++at) {
    const Value entry = element_at(call.world, environment, at);
    const std::string_view outline = call.facts.outline_of(entry.fact);
    if (outline.find('=') >= outline.find(kHole)) post(call, "command-environment", entry);
  }
  return {};
}

}  // namespace

std::vector<Behaviour> process_behaviours() {
  return {{"command-words", command_words}, {"execute", execute}};
}

}  // namespace cocoa::java::dialect
