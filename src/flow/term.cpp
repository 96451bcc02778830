#include "flow/term.h"

namespace cocoa::flow::term {

std::string call(std::string_view callee, int position, std::string_view selector) {
  std::string text(callee);
  text.append("(").append(selector).append(") ");
  switch (position) {
    case kResult: return text.append("result");
    case kReceiver: return text.append("receiver");
    default: return text.append("argument ").append(std::to_string(position));
  }
}

std::string method(std::string_view class_name, std::string_view name) {
  return std::string(class_name).append("::").append(name);
}

std::string field(std::string_view class_name, std::string_view name) {
  return std::string(class_name).append("->").append(name);
}

std::string ambient(std::string_view variable, std::string_view key) {
  std::string text(variable);
  if (!key.empty()) text.append("[").append(key).append("]");
  return text;
}

std::string channel(std::string_view name) { return std::string("channel ").append(name); }

}  // namespace cocoa::flow::term
