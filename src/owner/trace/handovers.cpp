#include "owner/trace/handovers.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <functional>
#include <map>
#include <queue>
#include <set>
#include <tuple>

#include "analyser/limits.h"
#include "flow/text_effect.h"

namespace cocoa::owner {
namespace {

using analyser::Routes;
using analyser::Weight;
using flow::Action;
using flow::kNone;

/// Far more than the callers of any real sink. Past it, ways keep the handover that they have.
constexpr std::size_t kMostVisits = 200'000;

/// Each part that adds input to the sink's text needs a fix, so it has a trace, up to this many.
constexpr std::size_t kMostOperands = 12;

/// A unit and a line, or kNowhere.
using Line = std::pair<std::uint32_t, std::uint32_t>;
constexpr Line kNowhere{kNone, 0};

/// A line that adds data to a text, and a fingerprint of where that data was made.
using Operand = std::pair<Line, std::uint64_t>;

Line line_of(dcfg::Position position) { return {position.unit, position.line}; }

/// What a walk from the sink has seen on its way to a state.
struct Outward {
  std::uint32_t state = 0;
  Line call = kNowhere;  ///< The last that it came out of.
  Line handover = kNowhere;
  Line include = kNowhere;       ///< The last that it came out of, if that file ran as a function.
  Operand operand{kNowhere, 0};  ///< The last splice, which is the first that the data meets.
  bool is_composed = false;  ///< The handover is that of a splice, and only another can move it.
  bool has_ended = false;
  std::uint8_t calls_left = flow::kHandoverCalls;

  /// All but the operand.
  [[nodiscard]] auto key() const {
    return std::tuple(state, call, handover, include, is_composed, has_ended, calls_left);
  }
};

/// Whether text puts the value in a place of its own making. Markup before a value leaves it in a
/// page's text, where a caller may rightly pass more markup.
bool composes(Action splice, flow::Language language) {
  const auto before = flow::TextEffect::from_bits(splice.operand());
  if (language != flow::Language::Html) return before != flow::TextEffect();
  return before.after(flow::HtmlSpot{}) != flow::HtmlSpot{};
}

class FlawFinder {
 public:
  FlawFinder(dcfg::Position sink, const WeighedChart& weighed, const rules::Task& task,
             const Atlas& atlas)
      : sink_(line_of(sink)),
        weighed_(weighed),
        chart_(weighed.chart),
        task_(task),
        atlas_(atlas) {}

  std::vector<Flaw> find(std::span<const flow::Chart::Start> starts) {
    walk(starts);
    tell_includers_apart();
    std::map<Line, std::vector<std::uint32_t>> by_handover;
    for (const std::uint32_t exit : exits_) {
      const Line handover = visits_[exit].seen.handover;
      by_handover[handover == sink_ ? kNowhere : handover].push_back(exit);
    }
    std::vector<Flaw> flaws;
    for (const auto& [handover, exits] : by_handover) {
      Flaw flaw = flaw_of(exits);
      if (handover != kNowhere) flaw.handover = {handover.first, handover.second};
      if (flaw.handover || !flaw.witnesses.empty()) flaws.push_back(std::move(flaw));
    }
    return flaws;
  }

 private:
  struct Visit {
    Outward seen;
    Weight weight;
    const flow::Chart::Start* start = nullptr;
    std::uint32_t link = kNone;  ///< By which it came from the visit `before`.
    std::uint32_t before = kNone;
  };

  /// Dijkstra's algorithm, so that each exit is reached by its best way.
  void walk(std::span<const flow::Chart::Start> starts) {
    using Queued = std::pair<Weight, std::uint32_t>;
    std::priority_queue<Queued, std::vector<Queued>, std::greater<>> queue;
    const auto offer = [&](const Visit& visit) {
      queue.emplace(visit.weight, static_cast<std::uint32_t>(visits_.size()));
      visits_.push_back(visit);
    };
    for (const flow::Chart::Start& start : starts) offer({{start.state}, {0, start.sink}, &start});
    absl::flat_hash_map<decltype(Outward().key()), absl::InlinedVector<Operand, 1>> done;
    while (!queue.empty()) {
      const std::uint32_t number = queue.top().second;
      queue.pop();
      const Visit visit = visits_[number];
      const std::uint32_t state = visit.seen.state;
      auto& operands = done[visit.seen.key()];
      if (operands.size() > kMostOperands || std::ranges::count(operands, visit.seen.operand) > 0) {
        continue;
      }
      operands.push_back(visit.seen.operand);
      if (visit.seen.has_ended || chart_.source[state] != kNone || done.size() > kMostVisits) {
        exits_.push_back(number);
        continue;
      }
      for (std::uint32_t link = chart_.first_link[state]; link < chart_.first_link[state + 1];
           ++link) {
        if (!weighed_.routes.is_sound(link)) continue;
        offer({across(visit.seen, link, task_.sinks[visit.start->sink].language),
               visit.weight.then(weighed_.routes.weight(link)), visit.start, link, number});
      }
    }
  }

  [[nodiscard]] Outward across(Outward seen, std::uint32_t link, flow::Language language) const {
    const Action action = weighed_.unfolded.actions[link];
    const Line line = line_of(weighed_.positions[link]);
    const dcfg::NodeId from = weighed_.nodes[seen.state];
    seen.state = chart_.links[link].to;
    const unsigned depth = weighed_.unfolded.states[seen.state].depth;
    switch (action.kind()) {
      case Action::Kind::Share: seen.has_ended = true; break;
      case Action::Kind::Return: seen.has_ended = !chart_.links[link].is_call(); break;
      case Action::Kind::Pass: {
        const auto receiver = atlas_.remark(atlas_.position(from)).subject;
        // How many pages include a file must not change their findings.
        if (receiver == dcfg::Remark::Subject::Included) {
          seen.include = line;
          break;
        }
        seen.has_ended =
            receiver == dcfg::Remark::Subject::Global || (depth > 0 && seen.calls_left-- == 0);
        if (seen.has_ended) break;
        seen.call = line;
        // A caller that passes a whole source, such as all the request's parameters, holds it too.
        if (seen.handover == kNowhere && chart_.is_source(seen.state)) seen.handover = line;
        break;
      }
      case Action::Kind::Splice:
        // No caller means a statement as markup, so one that is shown needs its fix where it is
        // shown.
        if (language == flow::Language::Html &&
            atlas_.remark(weighed_.positions[link]).subject == dcfg::Remark::Subject::Statement) {
          return {.state = seen.state,
                  .handover = seen.is_composed ? seen.handover : kNowhere,
                  .has_ended = true};
        }
        seen.operand = {line, atlas_.fingerprint(atlas_.position(weighed_.nodes[seen.state]))};
        if (line.first != (seen.call == kNowhere ? sink_ : seen.call).first) {
          seen.handover = line;
          seen.is_composed = true;
        } else if (seen.is_composed || composes(action, language)) {
          seen.handover = seen.call;
          seen.is_composed = seen.call != kNowhere;
        }
        break;
      default: break;
    }
    seen.has_ended = seen.has_ended || depth > flow::kHandoverDepth;
    if (depth == 0 && !seen.has_ended) {
      seen.calls_left = flow::kHandoverCalls;
      if (!seen.is_composed) seen.handover = seen.call;
    }
    return seen;
  }

  /// A file that several pages include has a value of its own for each. If those pages bring the
  /// data, each hands it over where it gets it.
  void tell_includers_apart() {
    std::vector<std::pair<Visit*, Line>> abroad;
    std::set<std::uint32_t> files;
    std::set<std::pair<dcfg::NodeId, Line>> values;
    for (const std::uint32_t exit : exits_) {
      Visit& visit = visits_[exit];
      if (visit.seen.call != kNowhere || visit.seen.handover != kNowhere) continue;
      if (visit.seen.has_ended &&
          weighed_.unfolded.actions[visit.link].kind() != Action::Kind::Return) {
        continue;
      }
      const Line line =
          line_of(visit.seen.has_ended ? weighed_.positions[visit.link]
                                       : atlas_.position(weighed_.nodes[visit.seen.state]));
      if (line.first == sink_.first) continue;
      abroad.emplace_back(&visit, line);
      files.insert(line.first);
      values.emplace(weighed_.nodes[visit.start->state], visit.seen.include);
    }
    if (files.size() < 2 || values.size() < 2) return;
    for (const auto& [visit, line] : abroad) visit->seen.handover = line;
  }

  [[nodiscard]] Flaw flaw_of(std::span<const std::uint32_t> exits) const {
    Flaw flaw;
    std::vector<std::tuple<Weight, std::uint32_t, const Routes::Route*>> ways;
    for (const std::uint32_t exit : exits) {
      flaw.exits.push_back(visits_[exit].seen.state);
      for (const Routes::Route* route : weighed_.routes.from(visits_[exit].seen.state)) {
        ways.emplace_back(visits_[exit].weight.then(route->weight), exit, route);
      }
    }
    std::ranges::sort(ways);
    std::set<Operand> operands;
    std::set<std::uint32_t> origins;
    std::set<std::uint32_t> kinds;
    for (const auto& [weight, exit, route] : ways) {
      const Routes::End& end = weighed_.ends[route->end];
      const bool is_new_operand = operands.insert(visits_[exit].seen.operand).second;
      const bool is_new_kind = kinds.insert(end.kind).second;
      if (is_new_operand && operands.size() > kMostOperands) {
        ++flaw.more_operands;
      } else if (is_new_operand || is_new_kind ||
                 (origins.size() < analyser::kMaxSources && !origins.contains(end.origin))) {
        origins.insert(end.origin);
        flaw.witnesses.push_back(witness_of(exit, *route));
      }
    }
    flaw.origins = origins.size();
    return flaw;
  }

  [[nodiscard]] flow::Witness witness_of(std::uint32_t exit, const Routes::Route& route) const {
    std::vector<std::uint32_t> links;
    for (std::uint32_t at = exit; visits_[at].link != kNone; at = visits_[at].before) {
      links.push_back(visits_[at].link);
    }
    const flow::Chart::Start& start = *visits_[exit].start;
    flow::Witness witness{start.sink, start.input, chart_.source[weighed_.ends[route.end].state]};
    for (std::size_t left = links.size(); left > 0; --left) {
      weighed_.routes.append(links[left - 1], witness.steps);
    }
    weighed_.routes.append(route, witness.steps);
    return witness;
  }

  Line sink_;
  const WeighedChart& weighed_;
  const flow::Chart& chart_;
  const rules::Task& task_;
  const Atlas& atlas_;
  std::vector<Visit> visits_;
  std::vector<std::uint32_t> exits_;
};

}  // namespace

std::vector<Flaw> flaws_at(dcfg::Position sink, std::span<const flow::Chart::Start> starts,
                           const WeighedChart& weighed, const rules::Task& task,
                           const Atlas& atlas) {
  return FlawFinder(sink, weighed, task, atlas).find(starts);
}

}  // namespace cocoa::owner
