#include "rules/model_syntax.h"

#include <array>
#include <utility>

namespace cocoa::rules {
namespace {

constexpr std::array<std::string_view, 16> kModelKeys{
    "flows", "is",       "keeps",        "removes",  "decodes",   "quote", "prefix",     "returns",
    "guard", "callback", "callback-key", "selector", "behaviour", "first", "parameters", "with"};

constexpr auto kTraits = std::to_array<std::pair<std::string_view, bool Model::*>>({
    {"textless", &Model::textless},
    {"inert", &Model::inert},
    {"exiting", &Model::never_returns},
    {"deferring", &Model::calls_later},
    {"fallback", &Model::yields_to_program},
    {"transparent", &Model::transparent},
    {"asserting", &Model::asserts},
    {"printing", &Model::prints},
    {"undelimited", &Model::undelimited},
});

template <typename Value, std::size_t Size>
Value look_up(const yaml::Node& node, std::string_view word, std::string_view what,
              const std::array<std::pair<std::string_view, Value>, Size>& table) {
  std::array<std::string_view, Size> names;
  for (std::size_t i = 0; i < Size; ++i) names[i] = table[i].first;
  return table[read_choice(node, word, what, names)].second;
}

int argument_at(const yaml::Node& entry, std::string_view key, int otherwise) {
  const auto value = entry.find(key);
  return value ? static_cast<int>(value->integer(1, kMaxArgument)) : otherwise;
}

/// What the keys of `entry` say happens along a flow, as a flow without ends.
std::optional<Flow> read_effect(const yaml::Node& entry) {
  constexpr std::array<std::string_view, 8> kDecodings{
      "nothing", "slashes", "entities", "percent", "opaque", "path", "complaint", "escapes"};
  const auto survivors = read_survivors(entry);
  const auto decodes = entry.find("decodes");
  const auto quote = entry.find("quote");
  const auto prefix = entry.find("prefix");
  if (!survivors && !decodes && !quote && !prefix) return std::nullopt;
  Flow effect;
  effect.filter.keeps = survivors.value_or(flow::chars::kAll);
  if (decodes) {
    effect.filter.decoding =
        static_cast<flow::Decoding>(read_choice(*decodes, decodes->text(), "encoding", kDecodings));
  }
  if (quote) effect.quote = quote->text();
  if (prefix) effect.prefix = prefix->text();
  return effect;
}

std::vector<Condition> read_conditions(const yaml::Node& item) {
  std::vector<Condition> conditions;
  for (const bool wanted : {true, false}) {
    const auto tests = item.find(wanted ? "when" : "unless");
    if (!tests) continue;
    for (const yaml::Node::Entry& test : tests->entries()) {
      const std::vector<std::string_view> values = read_words(test.value);
      conditions.push_back({read_argument_port(test.key), {values.begin(), values.end()}, wanted});
    }
  }
  return conditions;
}

void add_flows(const yaml::Node& text, const Flow& effect, Model& model, Budget& budget) {
  for (Flow& each : read_flows(text)) {
    budget.spend(text, footprint(effect));
    each.filter = effect.filter;
    each.quote = effect.quote;
    each.prefix = effect.prefix;
    each.conditions = effect.conditions;
    const bool calls_back =
        each.from.kind == Port::Kind::Callback || each.to.kind == Port::Kind::Callback;
    if (calls_back && model.callback == 0) {
      text.fail("a flow names the callback, so 'callback' must say which argument it is");
    }
    model.flows.push_back(std::move(each));
  }
}

void read_all_flows(const yaml::Node& entry, Model& model, Budget& budget) {
  const std::optional<Flow> effect = read_effect(entry);
  const std::vector<yaml::Node> items = items_at(entry, "flows");
  for (const yaml::Node& item : items) {
    if (item.kind() == yaml::Kind::Mapping) {
      item.allow_keys({"flow", "keeps", "removes", "decodes", "quote", "prefix", "when", "unless"});
      Flow own = read_effect(item).value_or(Flow());
      own.conditions = read_conditions(item);
      add_flows(item.at("flow"), own, model, budget);
    } else {
      add_flows(item, effect.value_or(Flow()), model, budget);
    }
  }
  if (effect && items.empty()) {
    Flow& implied = model.flows.emplace_back(*effect);
    implied.from.index = 1;
    implied.to.kind = Port::Kind::Result;
  }
}

/// As code that is not known does.
void pass_everything_on(Model& model) {
  for (const Port& from : {Port{Port::Kind::Receiver}, Port{Port::Kind::Argument, 1, true}}) {
    model.flows.push_back({from, {Port::Kind::Result}, Flow::Shape::Mixed});
  }
}

Guard read_guard(const yaml::Node& node) {
  constexpr std::array<std::string_view, 3> kOutcomes{"true", "false", "returns"};
  node.allow_keys({"argument", "keeps", "removes", "when"});
  const auto when = node.find("when");
  return {argument_at(node, "argument", 1), read_survivors(node).value_or(0),
          static_cast<Guard::Outcome>(when ? read_choice(*when, when->text(), "outcome", kOutcomes)
                                           : 0)};
}

}  // namespace

std::size_t footprint(const Flow& flow) {
  std::size_t bytes = sizeof(Flow) + flow.quote.size() + flow.prefix.size();
  for (const Condition& condition : flow.conditions) {
    bytes += sizeof(Condition);
    for (const std::string& value : condition.values) bytes += sizeof(std::string) + value.size();
  }
  return bytes;
}

Model read_model(const yaml::Node& entry, std::initializer_list<std::string_view> subject_keys,
                 const Notation& notation, Budget& budget) {
  entry.allow_keys(subject_keys, kModelKeys);
  Model model;
  // A handler is its own callback.
  const bool is_handler =
      entry.find("attribute") || entry.find("class-prefix") || entry.find("extends");
  model.callback = argument_at(entry, "callback", is_handler ? 1 : 0);
  if (const auto key = entry.find("callback-key")) model.callback_key = key->text();
  model.selector = argument_at(entry, "selector", 0);
  if (const auto first = entry.find("first")) {
    model.first = static_cast<int>(first->integer(0, kMaxArgument));
  }
  read_all_flows(entry, model, budget);
  if (const auto traits = entry.find("is")) {
    for (const std::string_view word : read_words(*traits)) {
      if (word == "passing") {
        pass_everything_on(model);
      } else {
        model.*look_up(*traits, word, "trait", kTraits) = true;
      }
    }
  }
  if (const auto behaviour = entry.find("behaviour")) model.behaviour = behaviour->text();
  if (const auto options = entry.find("with")) {
    for (const auto& each : options->entries())
      model.options.emplace_back(each.key.text(), each.value.text());
  }
  if (const auto returns = entry.find("returns")) {
    model.result_class = notation.canonical(read_class(*returns));
  }
  if (const auto guard = entry.find("guard")) model.guard = read_guard(*guard);
  if (const auto parameters = entry.find("parameters")) {
    for (const std::string_view name : read_names(*parameters)) model.parameters.emplace_back(name);
  }
  return model;
}

}  // namespace cocoa::rules
