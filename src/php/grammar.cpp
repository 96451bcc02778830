#include "php/grammar.h"

#include <tree_sitter/api.h>

extern "C" const TSLanguage* tree_sitter_php_only();

namespace cocoa::php {

const TSLanguage& grammar() { return *tree_sitter_php_only(); }

const std::vector<Rule>& rules_by_symbol() {
  static const std::vector<Rule> rules = [] {
    std::vector<Rule> found(ts_language_symbol_count(&grammar()));
    for (std::size_t index = 0; index < found.size(); ++index) {
      const auto symbol = static_cast<TSSymbol>(index);
      const std::string_view name = ts_language_symbol_name(&grammar(), symbol);
      // The runtime gives this hidden rule its parent's name wherever it stands alone.
      if (name == "_new_dereferencable_expression") {
        found[index] = Rule::New;
      } else if (ts_language_symbol_type(&grammar(), symbol) == TSSymbolTypeRegular) {
        found[index] = rule_named(name);
      }
    }
    return found;
  }();
  return rules;
}

}  // namespace cocoa::php
