#include "php/dialect/libraries.h"

#include <algorithm>
#include <charconv>

#include "rules/yaml/node.h"

namespace cocoa::php::dialect {

std::vector<Behaviour> library_behaviours() {
  std::vector<Behaviour> all;
  for (const auto& group :
       {request_behaviours(), file_behaviours(), component_behaviours(), plain_view_behaviours()})
    all.insert(all.end(), group.begin(), group.end());
  return all;
}

Value from_channel(CallContext& call, std::string_view name) {
  return call.read_port({.kind = rules::Port::Kind::Channel, .name = std::string(name)}).front();
}

Value argument_named_by(CallContext& call, std::string_view option) {
  const std::string_view digits = call.option(option);
  int number = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), number);
  return number < 1 ? Value() : call.argument(number - call.model.first);
}

bool lists_word(std::string_view list, std::string_view word) {
  const std::vector<std::string_view> words = yaml::split_words(list);
  return std::find(words.begin(), words.end(), word) != words.end();
}

}  // namespace cocoa::php::dialect
