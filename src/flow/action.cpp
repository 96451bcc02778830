#include "flow/action.h"

#include <fmt/core.h>

namespace cocoa::flow {
namespace {

std::string field_name(std::uint32_t field) {
  if (field == Action::kKeyField) return "key";
  const std::string name = field < Action::kKeyField ? "*" : std::to_string(field / 2);
  return (field & Action::kProperty) != 0 ? "." + name : "[" + name + "]";
}

}  // namespace

std::string describe(Action action) {
  switch (action.kind()) {
    case Action::Kind::Copy: return "copy";
    case Action::Kind::Flatten: return "flatten";
    case Action::Kind::Splice: return fmt::format("splice {:x}", action.operand());
    case Action::Kind::Filter: return fmt::format("filter {:07x}", action.operand());
    case Action::Kind::Load: return "load " + field_name(action.number());
    case Action::Kind::Store: return "store " + field_name(action.number());
    case Action::Kind::Erase: return "erase " + field_name(action.number());
    case Action::Kind::Pass: return fmt::format("pass {}", action.number());
    case Action::Kind::Return: return fmt::format("return {}", action.number());
    case Action::Kind::Share: return "share";
    case Action::Kind::Plain: return "plain";
  }
  return "unknown";
}

}  // namespace cocoa::flow
