#include "php/dialect/dialect.h"

#include <absl/strings/ascii.h>

#include <algorithm>

#include "dcfg/state/generators.h"
#include "php/dialect/libraries.h"

namespace cocoa::php {
namespace dialect {
namespace {

bool may_be_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789.eE+- \t\n") == std::string_view::npos;
}

class Php final : public Dialect {
 public:
  [[nodiscard]] std::string canonical(std::string_view name) const override {
    if (name.starts_with('\\')) name.remove_prefix(1);
    return absl::AsciiStrToLower(std::string(name));
  }

  [[nodiscard]] std::string_view unqualified(std::string_view name) const override {
    return name.substr(name.rfind('\\') + 1);
  }

  // Routers also take "Class@method", relative to a namespace.
  [[nodiscard]] SpelledCallee callee(std::string_view text) const override {
    const std::size_t joint = std::min(text.find("::"), text.find('@'));
    if (joint == std::string_view::npos) return {text};
    if (text[joint] == '@') return {text.substr(0, joint), text.substr(joint + 1), "\\"};
    return {text.substr(0, joint), text.substr(joint + 2)};
  }

  [[nodiscard]] std::optional<std::string_view> response_stream() const override {
    return "php://output";
  }

  [[nodiscard]] std::optional<bool> loosely_equal(const Facts& facts, FactId left,
                                                  FactId right) const override {
    const bool are_words =
        facts.is(left, Fact::Kind::Text) && facts.is(right, Fact::Kind::Text) &&
        !(may_be_number(facts.outline_of(left)) && may_be_number(facts.outline_of(right)));
    if (are_words) return false;
    if (facts.integer(left) && facts.integer(right))
      return facts.integer(left) == facts.integer(right);
    const auto truth = facts.truth(left);
    if (truth && (facts.is(left, Fact::Kind::Bool) || facts.is(right, Fact::Kind::Bool)))
      return truth == facts.truth(right);
    return std::nullopt;
  }

  Value operate(Activation& run, const Operation& operation) const override {
    return apply_operator(run, operation);
  }

  // PHP_SAPI has this text in place of a value; see rules/php/runtime.yaml.
  std::optional<Value> compare(Activation& run, std::string_view sign, Value left,
                               Value right) const override {
    const Facts& facts = run.world.facts;
    if (sign != "==") return std::nullopt;
    const auto [low, high] =
        std::minmax({facts.outline_of(left.fact), facts.outline_of(right.fact)});
    return low == "#interface" && high == "cli" ? std::optional(run.world.shared.console_test())
                                                : std::nullopt;
  }

  [[nodiscard]] bool is_number_type(std::string_view type) const override { return type == "int"; }

  std::optional<Value> call_built_in(Activation& run, Symbol name,
                                     const Call& call) const override {
    World& world = run.world;
    const Value generator = *call.receiver;
    const std::optional<RoutineId> maker = generator_of(world, generator);
    if (!maker) return std::nullopt;
    const std::string_view method = world.symbols[name];
    if (method == "send" && call.at(0) != nullptr)
      send_to_generator(world, *maker, call.at(0)->value);
    if (method == "getreturn") return returned_by_generator(world, generator);
    if (method == "key") return world.values.load(generator, kKeyField);
    return method == "current" || method == "send" ? world.values.any_element(generator) : clean();
  }

  [[nodiscard]] bool demands_case(std::string_view method) const override {
    return method == "from";
  }

  [[nodiscard]] bool is_page(const itl::Unit& /*unit*/) const override { return true; }

  [[nodiscard]] bool starts_each_request_afresh() const override { return true; }

  [[nodiscard]] std::vector<Behaviour> behaviours() const override {
    std::vector<Behaviour> all;
    for (const auto& group : {
             common_behaviours(),
             array_behaviours(),
             runtime_behaviours(),
             defence_behaviours(),
             view_behaviours(),
             laravel_behaviours(),
             library_behaviours(),
         })
      all.insert(all.end(), group.begin(), group.end());
    return all;
  }
};

}  // namespace
}  // namespace dialect

const dcfg::Dialect& php_dialect() {
  static const dialect::Php php;
  return php;
}

}  // namespace cocoa::php
