#include "dcfg/storage/queries.h"

#include <absl/strings/numbers.h>

#include <algorithm>

namespace cocoa::dcfg::storage {
namespace {

using Gives = rules::StorageRule::Gives;
using StatementKind = sql::Statement::Kind;

bool reads(const Use& use) { return use.gives > Gives::Handle; }
bool writes(const Use& use) {
  return !reads(use) || use.value != Value() || use.values != Value() || use.record != Value();
}

}  // namespace

// Some handles are read by the language itself, in a loop or through a field.
void Queries::add_row_uses(const Use& handle) {
  using flow::Action;
  std::vector<Field> fields;
  for (const std::string& name : handle.rule->row_fields)
    fields.push_back(name == rules::Port::kElement ? kAnyField
                                                   : world_.field(name) + Action::kProperty);
  std::size_t steps_inside = 0;
  const auto visit = [&](const Spot& spot) {
    return !spot.trail.is_inside() || ++steps_inside < kMaxStepsInContainer;
  };
  // The call by which each node of the outermost routine got the handle.
  absl::flat_hash_map<NodeId, Place> came_by{{handle.result, handle.place}};
  const auto judge = [&](const Spot& spot, const Draft::Edge& edge) -> std::optional<Action> {
    const Action::Kind kind = edge.action.kind();
    const auto place_of = [](Position at) { return Place{{at.unit, at.line}}; };
    const Place query = kind == Action::Kind::Return && spot.stack == kOutermost
                            ? place_of(world_.draft.sites[edge.action.number()])
                            : came_by[spot.node];
    came_by.try_emplace(edge.use, query);
    if (kind == Action::Kind::Splice || kind == Action::Kind::Flatten ||
        kind == Action::Kind::Filter || kind == Action::Kind::Share)
      return std::nullopt;
    if (kind != Action::Kind::Load || spot.trail.is_inside()) return edge.action;
    if (std::find(fields.begin(), fields.end(), edge.action.number()) != fields.end() &&
        row_nodes_.insert(edge.use).second) {
      row_uses_.push_back({.rule = handle.rule,
                           .gives = Gives::Row,
                           .place = spot.stack == kOutermost &&
                                            world_.draft.nodes[edge.use].unit == query.position.unit
                                        ? query
                                        : place_of(world_.draft.nodes[edge.use]),
                           .address = {{edge.definition, kUnknown}},
                           .result = edge.use,
                           .is_guess = true});
    }
    return std::nullopt;
  };

  walker_.walk(Direction::Forward, {handle.result, kOutermost, Trail(Direction::Forward)}, visit,
               judge, {.steps = kMaxStepsOfHandle, .leaves_outermost = true});
}

const sql::Reading& Queries::reading_of(std::string_view text) {
  const auto known = readings_.find(absl::string_view(text.data(), text.size()));
  return known != readings_.end()
             ? known->second
             : readings_.emplace(std::string(text), sql::read(text)).first->second;
}

void Queries::add_queries(const Use& use) {
  const bool has_record = use.record != Value();
  const auto is_relevant = [&](const sql::Statement& statement) {
    if (statement.kind == StatementKind::Select) return reads(use) || has_record;
    return writes(use);
  };
  const auto ask = [&](std::string_view text) {
    const sql::Reading& reading = reading_of(text);
    const bool matters =
        reading.statements.empty() ||
        std::any_of(reading.statements.begin(), reading.statements.end(), is_relevant);
    return matters ? reading.questions : std::vector<sql::Question>();
  };
  // Some texts are only false starts, so a chain of calls counts as unknown if all of its texts
  // are.
  std::map<Stack, std::optional<Position>> unknown;
  const std::size_t first = queries_.size();
  for (Spelling& spelling : speller_.spell(use, ask)) {
    const std::string& text = spelling.text.characters;
    auto& doubt =
        unknown.try_emplace(spelling.chain.stack, spelling.chain.place.position).first->second;
    const sql::Reading& reading = reading_of(text);
    if (reading.statements.empty() && text.size() > spelling.text.holes.size()) doubt.reset();
    for (const sql::Statement& statement : reading.statements) {
      if (!is_relevant(statement) || sql::is_known_table(statement.table)) doubt.reset();
      if (is_relevant(statement)) queries_.push_back({&use, spelling, &statement});
    }
  }
  queries_.erase(
      std::remove_if(queries_.begin() + static_cast<std::ptrdiff_t>(first), queries_.end(),
                     [&](const Query& each) {
                       return !sql::is_known_table(each.parsed->table) &&
                              each.parsed->outputs.empty() && !unknown[each.spelling.chain.stack];
                     }),
      queries_.end());
  for (const auto& [stack, position] : unknown) {
    if (position && reads(use) && !use.is_guess) unknown_reads_.push_back(*position);
  }
}

// Installers keep their definitions in constants, and seldom run them in a way that can be
// followed.
void Queries::define_tables() {
  const auto define = [&](const sql::Statement& statement) {
    if (statement.kind >= StatementKind::Create) tables_.define(statement);
  };
  for (const itl::Unit& unit : world_.program.units) {
    for (itl::TextId id = 0; id + 1 < unit.text_offsets.size(); ++id) {
      if (!sql::starts_definition(unit.text(id))) continue;
      for (const sql::Statement& statement : sql::read(unit.text(id)).statements) define(statement);
    }
  }
  for (const Query& query : queries_) define(*query.parsed);
}

void Queries::report(Position position, std::string_view message) {
  world_.values.at = position;
  world_.gap(message);
}

void Queries::read(const Query& query) {
  const Use& use = *query.use;
  const sql::Statement& select = *query.parsed;

  Values& values = world_.values;
  const auto listed = [&](NodeId element) {
    return values.derive(element, flow::Action(flow::Action::Kind::Store, kAnyField));
  };

  NodeId node = kClean;
  if (use.gives == Gives::Row || use.gives == Gives::Rows) {
    node = tables_.row(select, !use.rule->by_name, query.position());
    // A mode of fetching can unwrap the rows of a single column.
    if (use.gives == Gives::Rows && select.outputs.size() == 1 &&
        select.outputs[0].label != sql::kEveryColumn)
      node = values.either(node, tables_.item(select, "0", query.position()));
  } else {
    std::string key = use.key == Value() ? std::to_string(use.rule->first)
                                         : speller_.constant(query.locate(use.key)).value_or("");
    if (int position = 0; absl::SimpleAtoi(key, &position))
      key = std::to_string(position - use.rule->first);
    node = tables_.item(select, key, query.position());
  }
  const Chain& chain = query.spelling.chain;
  if (node == kClean || !delivered_.emplace(node, use.result, chain.stack, use.gives).second)
    return;
  values.at = query.position();
  if (use.gives == Gives::Rows || use.gives == Gives::Values) node = listed(node);
  if (use.gives == Gives::Either) node = values.either(node, listed(node));
  wiring_.deliver(node, use.result, chain);
}

void Queries::join(std::span<const Use> uses, std::span<const FieldUse> fields) {
  const auto is_sql = [](const Use& use) {
    return use.rule->medium == rules::StorageRule::Medium::Sql;
  };
  for (const Use& use : uses) {
    if (is_sql(use) && writes(use) && use.gives != Gives::Part) add_queries(use);
  }
  if (queries_.empty() && fields.empty()) return;
  define_tables();
  for (const Query& query : queries_) write(query);
  for (const FieldUse& use : fields) {
    if (use.is_write)
      tables_.write({use.entity->table, std::string(world_.symbols[use.field])}, use.node,
                    use.position);
  }
  if (!tables_.has_data()) return;

  for (const Use& use : uses) {
    if (is_sql(use) && !writes(use)) add_queries(use);
    if (is_sql(use) && !use.rule->row_fields.empty() && use.result != kClean) add_row_uses(use);
  }
  for (const Use& use : row_uses_) add_queries(use);
  for (const Query& query : queries_) {
    if (query.parsed->kind == StatementKind::Select && reads(*query.use)) read(query);
  }
  for (const Copy& copy : copies_)
    world_.draft.add_edge(copy.node, tables_.read(copy.from, copy.position));
  for (const FieldUse& use : fields) {
    if (use.is_write) continue;
    const sql::Column column{use.entity->table, std::string(world_.symbols[use.field])};
    world_.draft.add_edge(use.node, tables_.read({&column, 1}, use.position));
  }
  for (const Position position : unknown_reads_)
    report(position, "which table this reads is not known, so stored data is not followed here");
}

}  // namespace cocoa::dcfg::storage
