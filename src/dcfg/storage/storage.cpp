#include "dcfg/storage/storage.h"

#include <algorithm>

#include "dcfg/storage/queries.h"
#include "dcfg/storage/slots.h"
#include "flow/term.h"

namespace cocoa::dcfg::storage {
namespace {

using OperandKind = rules::Operand::Kind;
using Rule = rules::StorageRule;

/// The arguments that an operand names.
std::span<const Argument> arguments_of(const Call& call, rules::Operand operand) {
  const Argument* first = operand.kind == OperandKind::Argument ? call.at(operand.index) : nullptr;
  if (first == nullptr) return {};
  return {first, operand.onward ? call.arguments.data() + call.arguments.size() : first + 1};
}

Value value_of(World& world, const Call& call, rules::Operand operand, Value result) {
  Values& values = world.values;
  Value value = operand.kind == OperandKind::Result     ? result
                : operand.kind == OperandKind::Receiver ? call.receiver.value_or(Value())
                                                        : Value();
  const std::span<const Argument> arguments = arguments_of(call, operand);
  // A list of values may be given as one array.
  if (arguments.size() == 1 && world.facts.is(arguments[0].value.fact, Fact::Kind::Array))
    operand.onward = false;
  for (const Argument& each : arguments) {
    if (value == Value() && operand.onward) value = clean(kEmptyArray);
    value = !operand.onward                         ? each.value
            : each.repeats == Argument::Repeats::No ? values.append(value, each.value)
                                                    : values.store(value, {}, each.value);
  }
  return operand.each && value != Value() ? values.any_element(value) : value;
}

/// Whether a fact is of a text that could be a name, perhaps with holes.
bool is_word(const Facts& facts, FactId fact) {
  if (!facts.is(fact, Fact::Kind::Text) && !facts.is(fact, Fact::Kind::Outline)) return false;
  const std::string_view text = facts.outline_of(fact);
  return text.find_first_not_of(kHole) != std::string_view::npos &&
         text.find(' ') == std::string_view::npos;
}

/// 0 unless the argument is a plain variable.
Symbol variable_in(Activation& run, const Argument& argument) {
  const bool is_variable = argument.syntax != nullptr && argument.syntax->op == itl::Op::Variable &&
                           argument.repeats == Argument::Repeats::No;
  return is_variable ? run.world.program.symbol(run.unit, argument.syntax->text) : 0;
}

}  // namespace

// The rules for the nearest class count, and those for all of a class's methods come last.
const Storage::Match& Storage::match(World& world, const Subject& callee) {
  const auto [entry, is_new] = matches_.try_emplace(callee.name);
  if (!is_new) return entry->second;
  const rules::Knowledge& knowledge = world.program.knowledge;
  for (const bool any_method : {false, true}) {
    for (std::size_t i = 0; i <= callee.broader.size(); ++i) {
      const std::string_view name = world.symbols[i == 0 ? callee.name : callee.broader[i - 1]];
      const std::string_view owner = name.substr(0, name.rfind("::"));
      if (any_method && owner == name) break;
      if (const auto* rules =
              lookup(knowledge.storage.callees, any_method ? flow::term::method(owner, "*") : name))
        return entry->second = {*rules, owner == knowledge.unknown_class};
    }
  }
  return entry->second;
}

Storage::Pending& Storage::pending(const Activation& run) {
  return pending_[{run.instance, run.instance == nullptr ? run.world.page.number : 0}];
}

void Storage::spell_address(Activation& run, const Call& call, Use& use) {
  World& world = run.world;
  for (const auto& [text, operand] : use.rule->address) {
    if (!text.empty()) use.address.push_back(world.text(text));
    if (operand.kind == OperandKind::Latest) {
      const std::vector<Value> latest = std::exchange(pending(run).latest, {});
      use.address.insert(use.address.end(), latest.begin(), latest.end());
    } else if (operand.kind == OperandKind::Receiver && call.receiver) {
      use.entity = entities_.of(world, call.receiver->fact);
      use.address.push_back(use.entity != nullptr ? world.text("FROM " + use.entity->table)
                                                  : *call.receiver);
    }
    // Builders take a list of names as several arguments, or as an array.
    bool is_first = true;
    const auto add = [&](Value piece) {
      if (!std::exchange(is_first, false)) use.address.push_back(world.text(", "));
      use.address.push_back(piece);
    };
    for (const Argument& each : arguments_of(call, operand)) {
      const Fact fact = world.facts[each.value.fact];
      if (const Entity* entity = entities_.of(world, each.value.fact)) {
        add(world.text("FROM " + entity->table));
      } else if (fact.kind != Fact::Kind::Array) {
        add(operand.each ? world.values.any_element(each.value) : each.value);
      } else if (!fact.exact) {
        add(world.values.any_element(each.value));
      } else {
        for (const Member& member : world.facts.members(each.value.fact))
          add(world.values.load(each.value, member.field));
      }
    }
  }
}

void Storage::remember_binding(Activation& run, const Call& call, const Use& use) {
  Binding binding{use};
  for (const Argument& each :
       arguments_of(call, use.rule->value ? use.rule->value : use.rule->values)) {
    binding.variables.push_back(variable_in(run, each));
    binding.values.push_back(each.value);
  }
  if (std::any_of(binding.variables.begin(), binding.variables.end(),
                  [](Symbol each) { return each != 0; }))
    pending(run).bindings.push_back(std::move(binding));
}

void Storage::read_bindings(Activation& run, const Use& running) {
  const auto found =
      pending_.find({run.instance, run.instance == nullptr ? run.world.page.number : 0});
  if (found == pending_.end()) return;
  for (Binding& binding : found->second.bindings) {
    const Value statement = binding.use.address[0];
    if (statement.node != running.address[0].node &&
        (statement.identity == 0 || statement.identity != running.address[0].identity))
      continue;
    const std::vector<Value> before = binding.values;
    for (std::size_t i = 0; i < before.size(); ++i) {
      if (binding.variables[i] != 0)
        binding.values[i] =
            run.frame.guarded(run.scope.read(run.scope.locate(binding.variables[i])));
    }
    if (binding.values == before) continue;
    Use& again = uses_.emplace_back(binding.use);
    again.place = running.place;
    if (again.rule->value) again.value = binding.values[0];
    if (again.rule->values) again.values = run.world.values.list(binding.values);
  }
}

// The callee's model has given each variable a node of its own.
void Storage::add_argument_reads(Activation& run, const Call& call, Use use) {
  use.gives = Rule::Gives::Value;
  use.values = {};
  std::int64_t position = use.rule->first;
  for (const Argument& each : arguments_of(call, use.rule->values)) {
    if (!use.rule->key) use.key = clean(run.world.facts.number(position++));
    const Symbol variable = variable_in(run, each);
    use.result = variable == 0 ? kClean : run.scope.read(run.scope.locate(variable)).node;
    if (use.result != kClean && use.result != each.value.node) uses_.push_back(use);
  }
}

void Storage::apply(Activation& run, const Call& call, Use use, Value result) {
  const Rule& rule = *use.rule;
  Values& values = run.world.values;
  spell_address(run, call, use);
  if (use.address.empty()) return;
  use.value = value_of(run.world, call, rule.value, result);
  use.values = value_of(run.world, call, rule.values, result);
  use.record = value_of(run.world, call, rule.record, result);
  use.key = value_of(run.world, call, rule.key, result);

  const auto stand_for_address = [&](NodeId node) {
    if (node != kClean)
      values.transcript.add_text(node, use.address, Transcript::Text::Kind::Handle);
  };
  if (rule.kept_in.kind == OperandKind::Latest)
    pending(run).latest.assign(use.address.begin(), use.address.end());
  stand_for_address(value_of(run.world, call, rule.kept_in, result).node);
  if (use.gives == Rule::Gives::Part || use.gives == Rule::Gives::Handle ||
      (use.gives == Rule::Gives::Row && rule.medium == Rule::Medium::Sql))
    stand_for_address(result.node);
  if (use.gives == Rule::Gives::Part) return;
  if (use.gives == Rule::Gives::Arguments) return add_argument_reads(run, call, std::move(use));
  if (use.gives == Rule::Gives::Output)
    run.response.write({use.result = values.fresh(), kUnknown}, call.place);
  if (rule.by_reference) {
    remember_binding(run, call, use);
  } else if (rule.medium == Rule::Medium::Sql) {
    read_bindings(run, use);
  }
  if (use.result == kClean && use.gives > Rule::Gives::Handle) use.gives = Rule::Gives::Nothing;
  uses_.push_back(std::move(use));
}

void Storage::note_call(Activation& run, const Subject& callee, const Call& call, Value result) {
  World& world = run.world;
  if (call.arguments.size() == 1 && result.node != kClean && result.fact == kUnknown &&
      is_word(world.facts, call.arguments[0].value.fact))
    clues_.words_given.emplace_back(result.node, world.facts[call.arguments[0].value.fact].subject);
  const Match found = match(world, callee);
  for (const std::uint32_t number : found.rules) {
    const Rule& rule = run.world.program.knowledge.storage.rules[number];
    apply(run, call,
          {.rule = &rule,
           .gives = rule.gives,
           .place = call.place,
           .result = result.node,
           .is_guess = found.is_guess},
          result);
  }
}

Value Storage::note_read(World& world, Value object, Symbol field, Value value) {
  if (world.facts[value.fact].kind > Fact::Kind::Null) return value;
  const Entity* entity = entities_.of(world, object.fact);
  if (entity == nullptr) {
    if (value.node != kClean) clues_.field_reads.push_back({value.node, object.fact, field});
    return value;
  }
  const NodeId inner = std::exchange(value.node, world.values.fresh());
  world.draft.add_edge(value.node, inner);
  field_uses_.push_back({entity, field, value.node, world.values.at, false});
  return {value.node, kUnknown, value.identity};
}

void Storage::note_write(World& world, Value object, Symbol field, Value value) {
  Facts& facts = world.facts;
  if (!facts.is(object.fact, Fact::Kind::Object) || facts.is(value.fact, Fact::Kind::Object))
    return;
  if (const Entity* entity = entities_.of(world, object.fact);
      entity != nullptr && value.node != kClean)
    field_uses_.push_back({entity, field, value.node, world.values.at, true});
  // A field that is also given input, or a whole statement, is no constant.
  const bool is_empty =
      value.node == kClean && (value.fact == kNull || facts.outline_of(value.fact).empty());
  if (is_empty) return;
  if (!is_word(facts, value.fact)) value.fact = kUnknown;
  const std::string_view text = facts.outline_of(value.fact);
  auto& names = clues_.field_words[{facts[object.fact].subject, field}];
  const bool is_known = std::any_of(names.begin(), names.end(),
                                    [&](FactId each) { return facts.outline_of(each) == text; });
  if (!is_known && names.size() <= kMaxNamesInField) names.push_back(value.fact);
}

void Storage::finish(World& world) {
  if (uses_.empty() && field_uses_.empty()) return;
  Walker walker(world.draft, world.symbols);
  Speller speller(world, walker, clues_);
  Wiring wiring(world, walker);
  Queries(world, walker, speller, wiring).join(uses_, field_uses_);
  Slots(world, speller, wiring).join(uses_);
}

}  // namespace cocoa::dcfg::storage
