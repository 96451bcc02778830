#include "java/dialect/dialect.h"

#include <algorithm>

#include "java/dialect/behaviours.h"

namespace cocoa::java {
namespace dialect {
namespace {

class Java final : public Dialect {
 public:
  // Reflection names a nested class with a dollar.
  [[nodiscard]] std::string canonical(std::string_view name) const override {
    std::string dotted(name);
    std::ranges::replace(dotted, '$', '.');
    return dotted;
  }

  [[nodiscard]] std::string_view unqualified(std::string_view name) const override {
    return name.substr(name.rfind('.') + 1);
  }

  [[nodiscard]] std::string_view plain_name(std::string_view name) const override {
    return name.substr(0, name.find('('));
  }

  std::optional<Value> compare(Activation& run, std::string_view sign, Value left,
                               Value right) const override {
    if (sign == "==" || sign == "xor") return std::nullopt;
    return compare_in_order(run.world, sign, left, right);
  }

  // The declared class is known, so this is a library's method, and no method that was not found.
  std::optional<Value> call_unmodelled(Activation& run, ClassId /*owner*/, Symbol /*method*/,
                                       Call& call) const override {
    return call_library(run, call);
  }

  Value operate(Activation& run, const Operation& operation) const override {
    return apply_operator(run, operation);
  }

  [[nodiscard]] bool is_number_type(std::string_view type) const override {
    return type == "int" || type == "long";
  }

  [[nodiscard]] bool demands_case(std::string_view /*method*/) const override { return false; }

  /// A file's own code is its classes' static initialisers, which all run.
  [[nodiscard]] bool is_page(const itl::Unit& /*unit*/) const override { return true; }

  [[nodiscard]] std::vector<Behaviour> behaviours() const override {
    std::vector<Behaviour> all;
    for (const auto& group :
         {string_behaviours(), text_test_behaviours(), writer_behaviours(), collection_behaviours(),
          stream_behaviours(), setting_behaviours(), view_behaviours(), location_behaviours(),
          response_behaviours(), process_behaviours(), reflection_behaviours()})
      all.insert(all.end(), group.begin(), group.end());
    return all;
  }
};

}  // namespace
}  // namespace dialect

const dcfg::Dialect& java_dialect() {
  static const dialect::Java java;
  return java;
}

}  // namespace cocoa::java
