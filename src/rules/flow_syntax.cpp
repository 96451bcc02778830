// flows := flow (';' flow)*
// flow  := port+ '->' port+ ['as' shape]
// port  := (position | 'this' | 'result' | 'output' | 'callback' ['(' position ')']
//           | 'state(' name ')' | 'channel(' name ')') ('.each' | '.keys' | '.$' field)*
//           ['.listed']
#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "rules/syntax.h"

namespace cocoa::rules {
namespace {

constexpr std::size_t kMaxPorts = 16;
constexpr std::size_t kMaxPortLength = 100;

/// Splits off what stands before the first `separator`.
std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view head = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), head.size() + 1));
  return head;
}

bool read_position(std::string_view text, Port& port) {
  port.onward = text.ends_with('+');
  if (port.onward) text.remove_suffix(1);
  port.index = argument_number(text).value_or(0);
  return port.index != 0;
}

bool read_base(std::string_view text, bool is_target, Port& port) {
  if (read_position(text, port)) return true;
  if (port.onward) return false;
  const bool has_operand = text.ends_with(')');
  if (has_operand) text.remove_suffix(1);
  const std::string_view word = has_operand ? take_until(text, '(') : text;
  if (word == "callback") {
    port.kind = Port::Kind::Callback;
    return is_target ? has_operand && read_position(text, port) : !has_operand;
  }
  if (word == "state" || word == "channel") {
    port.kind = word == "state" ? Port::Kind::State : Port::Kind::Channel;
    port.name = text;
    return has_operand && !text.empty();
  }
  if (word == "this") {
    port.kind = Port::Kind::Receiver;
    return !has_operand;
  }
  port.kind = Port::Kind::Result;
  if (word == "output") port.kind = Port::Kind::Output;
  if (word == "variables") port.kind = Port::Kind::Variables;
  return is_target && !has_operand && (word == "result" || port.kind != Port::Kind::Result);
}

Port read_port(const yaml::Node& node, std::string_view word, bool is_target) {
  Port port;
  std::string_view steps = word;
  if (word.size() > kMaxPortLength || !read_base(take_until(steps, '.'), is_target, port)) {
    node.fail(fmt::format(
        "{} cannot {} a flow; expected an argument such as 1 or 2+, this, {}, state(NAME) or "
        "channel(NAME)",
        yaml::quoted(word), is_target ? "end" : "start",
        is_target ? "result, output, callback(1)" : "callback"));
  }
  while (!steps.empty()) {
    const std::string_view step = take_until(steps, '.');
    if (step == "each") {
      port.path.emplace_back(Port::kElement);
    } else if (step == "keys") {
      port.path.emplace_back(Port::kKey);
    } else if (step.size() > 1 && step.starts_with('$')) {
      port.path.emplace_back(step.substr(1));
    } else {
      node.fail_unknown("step", step, std::array<std::string_view, 3>{"each", "keys", "$field"});
    }
  }
  return port;
}

/// The ports that start a flow. `.listed` stands for the elements that have no name: an element
/// whose position is not known is at each of the first few, and few lists that are spelled out are
/// longer.
std::vector<Port> read_starts(const yaml::Node& node, std::string_view word) {
  constexpr std::string_view kListed = ".listed";
  constexpr std::size_t kPositions = 6;
  if (!word.ends_with(kListed)) return {read_port(node, word, false)};
  word.remove_suffix(kListed.size());
  std::vector<Port> ports(kPositions, read_port(node, word, false));
  for (std::size_t i = 0; i < kPositions; ++i) ports[i].path.push_back(std::to_string(i));
  return ports;
}

void read_flow(const yaml::Node& node, std::string_view text, std::vector<Flow>& flows) {
  constexpr std::array<std::string_view, 4> kShapes{"same", "text", "mixed", "data"};
  std::vector<std::string_view> words = yaml::split_words(text);
  Flow::Shape shape = Flow::Shape::Same;
  if (words.size() > 2 && words[words.size() - 2] == "as") {
    shape = static_cast<Flow::Shape>(read_choice(node, words.back(), "shape", kShapes));
    words.resize(words.size() - 2);
  }
  const auto arrow = std::find(words.begin(), words.end(), "->");
  if (arrow == words.begin() || arrow == words.end() || arrow + 1 == words.end() ||
      words.size() > kMaxPorts + 1) {
    node.fail(fmt::format("expected a flow such as '1 -> result', with at most {} ends, found {}",
                          kMaxPorts, yaml::quoted(text)));
  }
  for (auto from = words.begin(); from != arrow; ++from) {
    for (const Port& start : read_starts(node, *from)) {
      for (auto to = arrow + 1; to != words.end(); ++to) {
        flows.push_back({start, read_port(node, *to, true), shape});
      }
    }
  }
}

}  // namespace

Port read_argument_port(const yaml::Node& node) {
  Port port = read_port(node, node.text(), false);
  if (port.kind != Port::Kind::Argument || port.onward) node.fail("expected one argument");
  return port;
}

std::vector<Flow> read_flows(const yaml::Node& node) {
  constexpr std::size_t kMaxFlows = 64;
  std::vector<Flow> flows;
  std::string_view text = node.text();
  do {
    read_flow(node, take_until(text, ';'), flows);
    if (flows.size() > kMaxFlows) {
      node.fail(fmt::format("more than the limit of {} flows", kMaxFlows), ErrorKind::Limit);
    }
  } while (!text.empty());
  return flows;
}

}  // namespace cocoa::rules
