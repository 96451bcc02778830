#include "dcfg/storage/fillings.h"

#include <algorithm>

namespace cocoa::dcfg::storage {

using flow::Action;

Filler::Filler(World& world, Walker& walker, Clues& clues)
    : world_(world), walker_(walker), clues_(clues), transcript_(world.values.transcript) {
  const auto by_node = [](const auto& a, const auto& b) { return a.node < b.node; };
  std::stable_sort(transcript_.texts.begin(), transcript_.texts.end(), by_node);
  std::stable_sort(clues_.field_reads.begin(), clues_.field_reads.end(), by_node);
  marks_.resize(world.draft.nodes.size());
  for (const Transcript::Text& each : transcript_.texts) marks_[each.node] |= kText;
  for (const Clues::FieldRead& each : clues_.field_reads) marks_[each.node] |= kFieldRead;
  for (const auto& [node, word] : clues_.words_given) marks_[node] |= kWordGiven;
  for (const Transcript::Passing& each : transcript_.passings) {
    const auto number = static_cast<std::uint32_t>(previous_passing_.size() + 1);
    marks_[each.port] |= kPassing;
    previous_passing_.push_back(std::exchange(last_passing_[each.port], number));
  }
}

void Filler::add_callers(NodeId port, std::vector<std::uint32_t>& sites) {
  for (const std::uint32_t index : walker_.edges(Direction::Backward, port)) {
    const Action action = walker_.edge(index).action;
    if (action.kind() == Action::Kind::Pass) sites.push_back(action.number());
  }
  const auto last = last_passing_.find(port);
  for (auto at = last == last_passing_.end() ? 0 : last->second; at != 0;
       at = previous_passing_[at - 1])
    sites.push_back(transcript_.passings[at - 1].site);
}

void Filler::add_constants(FactId fact, bool with_holes, std::vector<Filling>& to) const {
  for (const FactId option : world_.facts.options(fact)) {
    const std::string_view text = world_.facts.outline_of(option);
    std::string_view listed = alternatives(text);
    if (listed.empty() &&
        (text.empty() || text.find_first_not_of(kHole) != std::string_view::npos) &&
        (with_holes || !has_hole(text)))
      to.push_back({.outline = text});
    while (!listed.empty()) {
      const std::string_view word = listed.substr(0, listed.find(kAlternative));
      if (!word.empty()) to.push_back({.outline = word});
      listed.remove_prefix(std::min(listed.size(), word.size() + 1));
    }
  }
}

// An object's fact often lacks a field that only ever holds one name, such as that of its table.
FactId Filler::word_in(ClassId id, Symbol field) {
  Facts& facts = world_.facts;
  for (const ClassId ancestor : world_.classes[id].lineage) {
    const auto words = clues_.field_words.find({ancestor, field});
    if (words != clues_.field_words.end()) {
      if (words->second.size() > kMaxNamesInField ||
          std::count(words->second.begin(), words->second.end(), kUnknown) > 0)
        return kUnknown;
      return facts.join(words->second.front(), words->second.back());
    }
    const Declared* declared = world_.classes.field(ancestor, field);
    if (declared == nullptr || declared->owner != ancestor) continue;
    const itl::Node& value = world_.program.units[declared->unit].nodes[declared->member->value];
    if (value.op == itl::Op::String && value.text != 0)
      return facts.text(world_.program.symbol(declared->unit, value.text));
  }
  return kUnknown;
}

FactId Filler::member(FactId container, Action load) {
  Facts& facts = world_.facts;
  const Field field = load.number() & ~Action::kProperty;
  const FactId known = facts.member(container, field);
  const bool is_field = is_named(field) && facts.is(container, Fact::Kind::Object);
  return known == kUnknown && is_field ? word_in(facts[container].subject, name_of(field)) : known;
}

bool Filler::add_field_words(NodeId node, Fillings& found) {
  const auto read = std::partition_point(clues_.field_reads.begin(), clues_.field_reads.end(),
                                         [&](const auto& each) { return each.node < node; });
  const Fact object = world_.facts[read->object];
  const FactId word = word_in(object.subject, read->field);
  // Where subclasses choose words of their own, only a caller knows which is meant.
  const std::vector<ClassId>& others = world_.classes[object.subject].descendants;
  if (word == kUnknown ||
      (!object.exact && std::any_of(others.begin(), others.end(), [&](ClassId each) {
        return word_in(each, read->field) != word;
      })))
    return false;
  add_constants(word, true, found.options);
  return true;
}

bool Filler::add_passed(const Spot& spot, Fillings& found) {
  const std::uint32_t site = walker_.stacks.top(spot.stack);
  auto passing = std::partition_point(transcript_.passings.begin(), transcript_.passings.end(),
                                      [&](const auto& each) { return each.site < site; });
  while (passing != transcript_.passings.end() && passing->site == site &&
         passing->port != spot.node)
    ++passing;
  if (passing == transcript_.passings.end() || passing->site != site) return false;

  Facts& facts = world_.facts;
  const auto moves = spot.trail.moves();
  FactId fact = passing->argument.fact;
  const std::size_t before = found.options.size();
  for (auto move = moves.rbegin(); move != moves.rend() && move->kind() == Action::Kind::Load;
       ++move) {
    const bool picks_any = move->number() == kAnyField && facts.is(fact, Fact::Kind::Array);
    for (const Member& each : picks_any ? facts.members(fact) : Members()) {
      std::size_t added = found.options.size();
      if (std::next(move) == moves.rend() || std::next(move)->kind() != Action::Kind::Load)
        add_constants(each.fact, false, found.options);
      for (; added < found.options.size() && facts[fact].exact; ++added)
        found.options[added].element = each.field;
    }
    fact = picks_any && facts[fact].exact && found.options.size() > before ? kUnknown
                                                                           : member(fact, *move);
  }
  // Where the argument has a node, that leads to the same text with the values of its holes.
  add_constants(fact, passing->argument.node == kClean, found.options);
  if (spot.trail.is_inside()) add_constants(fact, true, found.hints);
  const std::string_view text = facts.outline_of(fact);
  return facts.constant(fact) || (spot.trail.is_inside() && !text.empty() && !has_hole(text));
}

void Filler::search(Located hole, Fillings& found) {
  std::vector<Filling> shared;
  absl::InlinedVector<NodeId, 2> holders;
  bool has_handle = false;
  std::size_t steps_inside = 0;
  const auto visit = [&](const Spot& spot) {
    const bool is_inside = spot.trail.is_inside();
    if (is_inside && ++steps_inside > kMaxStepsInContainer) return false;
    const unsigned marks = spot.node < marks_.size() ? marks_[spot.node] : 0;
    if (!is_inside && (marks & kFieldRead) != 0 && add_field_words(spot.node, found)) return false;
    if (!is_inside && (marks & kWordGiven) != 0 && found.field == 0) {
      found.field = std::lower_bound(clues_.words_given.begin(), clues_.words_given.end(),
                                     std::pair(spot.node, Symbol{0}))
                        ->second;
    }
    if (!is_inside && (marks & kText) != 0) {
      auto text = std::partition_point(transcript_.texts.begin(), transcript_.texts.end(),
                                       [&](const auto& each) { return each.node < spot.node; });
      for (; text != transcript_.texts.end() && text->node == spot.node; ++text) {
        (spot.stack == kNowhere ? shared : found.options).push_back({&*text, {}, spot.stack});
        if (text->kind != Transcript::Text::Kind::Handle) return false;
        has_handle = true;
      }
    }
    if (walker_.stacks.depth(spot.stack) > 0)
      return (marks & kPassing) == 0 || !add_passed(spot, found);
    if (spot.stack != kOutermost || ((marks & kPassing) == 0 && !walker_.is_parameter(spot.node)))
      return true;
    const Remark::Subject subject = subject_of(world_.draft.nodes[spot.node]);
    const bool is_global =
        subject == Remark::Subject::Global || subject == Remark::Subject::Included;
    (is_inside || is_global ? holders : found.ports).push_back(spot.node);
    return true;
  };
  // Whatever changes the text on its way is taken to leave its structure alone.
  const auto judge = [&](const Spot& spot, const Draft::Edge& edge) -> std::optional<Action> {
    const bool is_inside = spot.trail.is_inside();
    switch (edge.action.kind()) {
      case Action::Kind::Flatten:
        found.is_from_unknown_code =
            found.is_from_unknown_code || (!is_inside && spot.stack == hole.stack);
        if (has_handle) return std::nullopt;
        [[fallthrough]];
      case Action::Kind::Splice: return is_inside ? std::nullopt : std::optional(Action());
      case Action::Kind::Filter: return Action();
      case Action::Kind::Share:
        return spot.stack == kNowhere ||
                       walker_.edges(Direction::Backward, edge.definition).size() >
                           kMaxSharedWriters
                   ? std::nullopt
                   : std::optional(edge.action);
      case Action::Kind::Store: return is_inside ? std::optional(edge.action) : std::nullopt;
      case Action::Kind::Load: {
        const Field field = edge.action.number() & ~Action::kProperty;
        if (found.field == 0 && !is_inside && is_named(field)) found.field = name_of(field);
        return field == kKeyField ? std::nullopt : std::optional(edge.action);
      }
      default: return edge.action;
    }
  };
  walker_.walk(Direction::Backward, {hole.value.node, hole.stack, Trail(Direction::Backward)},
               visit, judge);
  if (shared.size() <= kMaxSharedTexts)
    found.options.insert(found.options.end(), shared.begin(), shared.end());
  // An object goes through many calls, so it is followed up only if nothing nearer is known.
  found.is_in_holder = found.ports.empty();
  if (found.options.empty() && found.ports.empty()) found.ports = holders;
}

const Fillings& Filler::fillings(Located hole) {
  const auto [entry, is_new] = known_.try_emplace({hole.value.node, hole.value.fact, hole.stack});
  Fillings& found = entry->second;
  if (!is_new) return found;
  const Facts& facts = world_.facts;
  if (hole.value.node == kClean || facts.constant(hole.value.fact)) {
    add_constants(hole.value.fact, true, found.options);
  } else {
    search(hole, found);
    if (facts.is(hole.value.fact, Fact::Kind::Choice))
      add_constants(hole.value.fact, false, found.options);
    add_constants(hole.value.fact, true, found.hints);
  }
  std::stable_sort(
      found.options.begin(), found.options.end(), [](const Filling& a, const Filling& b) {
        return (a.text == nullptr ? 0 : a.text->node) > (b.text == nullptr ? 0 : b.text->node);
      });
  // An optional part says more when it is there.
  const auto is_empty = [](const Filling& each) {
    return each.text == nullptr && each.outline.empty();
  };
  if (!std::all_of(found.options.begin(), found.options.end(), is_empty) || !found.ports.empty())
    std::erase_if(found.options, is_empty);
  return found;
}

}  // namespace cocoa::dcfg::storage
