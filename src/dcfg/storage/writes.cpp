// Which value of the program goes into which column.
#include <absl/strings/numbers.h>

#include <algorithm>

#include "dcfg/storage/queries.h"

namespace cocoa::dcfg::storage {
namespace {

using InputKind = sql::Input::Kind;

constexpr std::string_view kUnknownTable =
    "which table this writes is not known, so what it stores is not followed";
constexpr std::string_view kUnknownColumn =
    "which column this writes is not known, so what it stores is not followed";

/// Lets the reader tell what one value is made of.
constexpr std::string_view kOneAssignment = "UPDATE t SET c = ";

std::vector<sql::Input> inputs_of_value(const sql::Reading& reading) {
  if (reading.statements.empty() || reading.statements[0].assignments.empty()) return {};
  return reading.statements[0].assignments[0].value.inputs;
}

bool binds(const Use& use) { return use.value.node != kClean || use.values.node != kClean; }

}  // namespace

bool Queries::has_data(const Query& query, const sql::Expression& value) {
  const auto is_given = [&](Located each) {
    const NodeId node = each.value.node;
    const bool is_constant =
        world_.draft.from_outside[node] == 0 && walker_.edges(Direction::Backward, node).empty();
    return !is_constant &&
           wiring_.outermost(each, Trail(Direction::Backward), Quotes::Dropped) != kClean;
  };
  if (is_given(query.locate(query.use->value)) || is_given(query.locate(query.use->values)))
    return true;
  return std::any_of(value.inputs.begin(), value.inputs.end(), [&](const sql::Input& input) {
    return input.kind != InputKind::Parameter && is_given(query.spelling.text.holes[input.hole]);
  });
}

// The database keeps a quote, and not the backslash that guarded it on the way in.
NodeId Queries::unescaped(NodeId value) {
  return world_.values.derive(value,
                              flow::Action(flow::Filter{.decoding = flow::Decoding::Slashes}));
}

NodeId Queries::bound(const Query& query, const sql::Input& placeholder, std::string_view column) {
  const Use& use = *query.use;
  if (!binds(use)) return kClean;
  // An array of values may be a list, or have the names of the placeholders or of the columns.
  std::vector<Field> keys{key_named(column)};
  if (placeholder.position) keys.push_back(key_named(std::to_string(*placeholder.position)));
  const std::string name(has_hole(placeholder.name) ? column : placeholder.name);
  if (!name.empty()) keys = {key_named(name), key_named(":" + name)};

  NodeId all = kClean;
  const auto add = [&](Value value, const Trail& trail) {
    all = world_.values.either(all, wiring_.outermost(query.locate(value), trail));
  };
  const auto key = use.key == Value() ? std::nullopt : speller_.constant(query.locate(use.key));
  if (key) {
    int position = 0;
    const bool is_meant =
        absl::SimpleAtoi(*key, &position)
            ? std::cmp_equal(position - use.rule->first, placeholder.position.value_or(~0U))
            : *key == name || *key == ":" + name;
    if (is_meant) add(use.value, Trail(Direction::Backward));
    return all;
  }
  for (const Field each : keys) {
    add(use.value, Trail::from_element(each));
    add(use.values, Trail::to_element(each));
  }
  return use.rule->unescapes ? unescaped(all) : all;
}

// A hole outside quotes stores a number, unless the program has put quotes or a placeholder in it.
NodeId Queries::stored_bare(const Query& query, const Text& text, const sql::Input& input,
                            std::span<const Field> element, std::string_view column) {
  const auto ask = [&](std::string_view characters) {
    std::vector<sql::Question> questions;
    for (const sql::Input& each : inputs_of_value(reading_of(characters))) {
      if (each.kind == InputKind::Bare) questions.push_back({each.hole});
    }
    return questions;
  };
  const Located hole = text.holes[input.hole];
  NodeId all = kClean;
  bool may_be_placeholder = false;
  for (const Text& value :
       speller_.spell(std::array{world_.text(kOneAssignment), hole.value}, hole.stack, ask)) {
    for (sql::Input part : inputs_of_value(reading_of(value.characters))) {
      may_be_placeholder = may_be_placeholder || part.kind != InputKind::Quoted;
      if (part.kind == InputKind::Bare && speller_.is_from_unknown_code(value.holes[part.hole]))
        part.kind = InputKind::Quoted;
      if (part.kind == InputKind::Quoted)
        all = world_.values.either(all, stored(query, value, part, element, column));
    }
  }
  return may_be_placeholder && input.position
             ? world_.values.either(all, bound(query, input, column))
             : all;
}

NodeId Queries::stored(const Query& query, const Text& text, const sql::Input& input,
                       std::span<const Field> element, std::string_view column) {
  world_.values.at = query.position();
  if (input.kind == InputKind::Parameter) return bound(query, input, column);
  if (input.kind == InputKind::Bare) return stored_bare(query, text, input, element, column);
  const Located hole = text.holes[input.hole];
  if (hole.value.node == kClean ||
      !inlined_.emplace(hole.value.node, hole.stack, query.parsed->table, column).second)
    return kClean;
  Value value{element.empty() ? wiring_.outermost(hole) : kClean};
  for (const Field key : element)
    value.node =
        world_.values.either(value.node, wiring_.outermost(hole, Trail::from_element(key)));
  return unescaped(
      world_.values
          .spliced(value, input.is_at_start ? flow::TextEffect() : flow::TextEffect::unknown())
          .node);
}

void Queries::write_record(const Query& query, NodeId record, Located array, bool has_all_keys) {
  Wiring::Keys keys = wiring_.keys_of(array);
  keys.has_others = keys.has_others && !has_all_keys;
  const Entity* entity = query.use->entity;
  tables_.write_record(query.parsed->table, record, keys,
                       entity != nullptr ? entity->fillable : std::span<const std::string>(),
                       query.position());
}

// The statement was built from an array: its keys gave the columns, and its elements the values.
void Queries::write_by_keys(const Query& query, const sql::Assignment& assignment) {
  const Use& use = *query.use;
  const Text& text = query.spelling.text;
  Values& values = world_.values;
  const std::vector<Spot> arrays = wiring_.arrays_of_keys(text.holes[*assignment.column_hole]);
  if (arrays.empty() && has_data(query, assignment.value)) report(query.position(), kUnknownColumn);
  const Trail plain(Direction::Backward);
  for (const Spot& array : arrays) {
    values.at = query.position();
    NodeId record = kClean;
    for (const sql::Input& input : assignment.value.inputs) {
      if (input.kind == InputKind::Parameter) continue;
      if (inlined_.emplace(array.node, text.holes[input.hole].stack, query.parsed->table, "")
              .second)
        record = values.either(
            record, unescaped(wiring_.elements_on_way(array, text.holes[input.hole], plain)));
    }
    if (binds(use)) {
      const NodeId given = values.either(
          wiring_.elements_on_way(array, query.locate(use.value), plain),
          wiring_.elements_on_way(array, query.locate(use.values), Trail::to_element(kAnyField)));
      record =
          values.either(record, given != kClean ? given : array.trail.draw(values, array.node));
    }
    // The keys of an array that lies in another are not looked for.
    write_record(query, record, {{array.trail.moves().empty() ? array.node : kClean}}, false);
  }
}

void Queries::write_assignment(const Query& query, const sql::Assignment& assignment) {
  if (assignment.column_hole) return write_by_keys(query, assignment);
  const Text& text = query.spelling.text;
  sql::Column column{query.parsed->table, assignment.column};
  if (column.name.empty() && assignment.position)
    column.name = tables_.column_at(column.table, *assignment.position).value_or("");
  if (column.name.empty()) {
    if (has_data(query, assignment.value)) report(query.position(), kUnknownColumn);
    return;
  }

  std::vector<Field> element;
  if (assignment.is_one_of_list) element = {key_named(std::to_string(*assignment.position))};
  if (text.element != kAnyField) element = {text.element};
  if (!element.empty()) element.push_back(key_named(column.name));
  for (const sql::Input& input : assignment.value.inputs)
    tables_.write(column, stored(query, text, input, element, column.name), query.position());

  std::vector<sql::Column> from = assignment.value.columns;
  std::erase(from, column);
  if (from.empty()) return;
  copies_.push_back({world_.draft.add_node(query.position()), std::move(from), query.position()});
  tables_.write(column, copies_.back().node, query.position());
}

void Queries::write(const Query& query) {
  const Use& use = *query.use;
  const sql::Statement& statement = *query.parsed;
  if (statement.kind > sql::Statement::Kind::Write) return;
  if (!sql::is_known_table(statement.table)) {
    const bool loses_data =
        use.record.node != kClean ||
        std::any_of(statement.assignments.begin(), statement.assignments.end(),
                    [&](const sql::Assignment& each) { return has_data(query, each.value); });
    if (loses_data) report(query.position(), kUnknownTable);
    return;
  }
  for (const sql::Assignment& assignment : statement.assignments)
    write_assignment(query, assignment);
  if (use.record.node == kClean) return;
  world_.values.at = query.position();
  // An object that saves itself was read from the same table, so only what was assigned is new.
  write_record(query, wiring_.outermost(query.locate(use.record)), query.locate(use.record),
               use.rule->record.kind == rules::Operand::Kind::Receiver);
}

}  // namespace cocoa::dcfg::storage
