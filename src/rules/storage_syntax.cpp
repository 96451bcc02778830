#include "rules/storage_syntax.h"

#include <array>
#include <utility>

#include <fmt/core.h>

#include "flow/term.h"

namespace cocoa::rules {
namespace {

std::optional<Operand> operand_spelled(std::string_view word) {
  Operand operand{Operand::Kind::Argument};
  operand.each = word.ends_with(".each");
  if (operand.each) word.remove_suffix(std::string_view(".each").size());
  if (word == "this" || word == "result" || word == "latest") {
    operand.kind = word == "this"     ? Operand::Kind::Receiver
                   : word == "result" ? Operand::Kind::Result
                                      : Operand::Kind::Latest;
    return operand;
  }
  operand.onward = word.ends_with('+');
  const auto number = argument_number(word.substr(0, word.size() - (operand.onward ? 1 : 0)));
  if (!number) return std::nullopt;
  operand.index = static_cast<std::uint32_t>(*number - 1);
  return operand;
}

Operand operand_at(const yaml::Node& entry, std::string_view key) {
  const auto node = entry.find(key);
  if (!node) return {};
  const auto operand = operand_spelled(node->text());
  if (!operand || (operand->kind == Operand::Kind::Latest && key != "kept-in")) {
    node->fail(fmt::format("expected an argument such as 1, 2+ or 1.each, this or result, found {}",
                           yaml::quoted(node->text())));
  }
  return *operand;
}

/// Braces that hold no operand are text, as in `{{1}}` for a table that gets a prefix.
std::vector<StorageRule::Piece> read_address(std::string_view text) {
  constexpr std::size_t kLongestOperand = 16;
  std::vector<StorageRule::Piece> pieces(1);
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t length =
        text[at] == '{' ? text.substr(at + 1, kLongestOperand).find('}') : std::string_view::npos;
    const auto operand = length == std::string_view::npos
                             ? std::nullopt
                             : operand_spelled(text.substr(at + 1, length));
    if (!operand) {
      pieces.back().text += text[at];
      continue;
    }
    pieces.back().operand = *operand;
    pieces.emplace_back();
    at += length + 1;
  }
  return pieces;
}

std::vector<std::string> words_at(const yaml::Node& entry, std::string_view key) {
  const auto node = entry.find(key);
  const auto words = node ? read_words(*node) : std::vector<std::string_view>();
  return {words.begin(), words.end()};
}

StorageRule read_storage_rule(const yaml::Node& entry) {
  entry.allow_keys(
      {"function", "method", "class",   "unknown-receiver", "sql",       "file",    "store",
       "name",     "gives",  "kept-in", "row-at",           "value",     "values",  "record",
       "key",      "first",  "by-name", "by-reference",     "unescapes", "creates", "executes"});
  const auto sql = entry.find("sql");
  const auto file = entry.find("file");
  const auto store = entry.find("store");
  if ((sql ? 1 : 0) + (file ? 1 : 0) + (store ? 1 : 0) != 1)
    entry.fail("a storage rule needs exactly one of 'sql', 'file' and 'store'");

  using enum StorageRule::Medium;
  StorageRule rule{.medium = sql    ? Sql
                             : file ? File
                                    : Named,
                   .store = std::string(store ? store->text() : ""),
                   .address = read_address((sql    ? *sql
                                            : file ? *file
                                                   : entry.at("name"))
                                               .text()),
                   .kept_in = operand_at(entry, "kept-in"),
                   .row_fields = words_at(entry, "row-at"),
                   .value = operand_at(entry, "value"),
                   .values = operand_at(entry, "values"),
                   .record = operand_at(entry, "record"),
                   .key = operand_at(entry, "key"),
                   .by_name = flag_at(entry, "by-name"),
                   .by_reference = flag_at(entry, "by-reference"),
                   .unescapes = flag_at(entry, "unescapes"),
                   .creates = flag_at(entry, "creates"),
                   .executes = flag_at(entry, "executes")};
  if (const auto gives = entry.find("gives")) {
    constexpr std::array<std::string_view, 12> kGives{"nothing", "part",  "handle", "row",
                                                      "rows",    "value", "values", "either",
                                                      "name",    "names", "output", "arguments"};
    rule.gives =
        static_cast<StorageRule::Gives>(read_choice(*gives, gives->text(), "result", kGives));
  }
  if (const auto first = entry.find("first")) rule.first = static_cast<int>(first->integer(0, 1));
  for (std::string& field : rule.row_fields) {
    if (field == "each") field = Port::kElement;
  }
  const bool needs_sql = rule.values || rule.record || rule.key || !rule.row_fields.empty() ||
                         rule.gives == StorageRule::Gives::Row ||
                         rule.gives == StorageRule::Gives::Rows;
  if (needs_sql && !sql) entry.fail("only a rule with 'sql' has rows, records or placeholders");
  if (rule.gives == StorageRule::Gives::Arguments && !rule.values)
    entry.fail("'gives: arguments' needs 'values', to say which");
  return rule;
}

EntityRule read_entity(const yaml::Node& entry, const Notation& notation) {
  entry.allow_keys({"entity", "table", "fillable", "plural"});
  EntityRule entity{.is_plural = flag_at(entry, "plural")};
  for (const auto name : read_names(entry.at("entity")))
    entity.marks.push_back(notation.canonical(name));
  if (const auto table = entry.find("table")) entity.table = table->text();
  if (const auto fillable = entry.find("fillable")) entity.fillable = fillable->text();
  return entity;
}

}  // namespace

void read_storage(const RuleFile& file, const Notation& notation, Budget& budget,
                  Storage& storage) {
  for (const yaml::Node& entry : items_at(file.root, "storage")) {
    if (entry.find("entity")) {
      storage.entities.push_back(read_entity(entry, notation));
      continue;
    }
    if (const auto channel = entry.find("script")) {
      entry.allow_keys({"script", "endings", "interpreters"});
      storage.scripts.push_back({std::string(channel->text()), words_at(entry, "endings"),
                                 words_at(entry, "interpreters")});
      continue;
    }

    const auto number = static_cast<std::uint32_t>(storage.rules.size());
    storage.rules.push_back(read_storage_rule(entry));
    const auto add = [&](const std::string& callee) {
      budget.spend(entry, callee.size());
      std::vector<std::uint32_t>& numbers = storage.callees[callee];
      if (numbers.empty() || numbers.back() != number) numbers.push_back(number);
    };
    const auto functions = entry.find("function");
    const auto methods = entry.find("method");
    if (!functions && !methods) entry.fail("a storage rule needs 'function' or 'method'");
    for (const auto name : functions ? read_names(*functions) : std::vector<std::string_view>()) {
      if (file.assigns({"", name}, notation, *functions)) add(notation.canonical(name));
    }
    if (!methods) continue;
    for (const Member& member : read_members(*methods, entry.find("class"), budget)) {
      if (!file.assigns(member, notation, *methods)) continue;
      const std::string name = notation.canonical_method(member.name);
      if (member.owner != "*") add(flow::term::method(notation.canonical(member.owner), name));
      if (member.owner == "*" || flag_at(entry, "unknown-receiver"))
        add(flow::term::method(notation.unknown_class, name));
    }
  }
}

}  // namespace cocoa::rules
