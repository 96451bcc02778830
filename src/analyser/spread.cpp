// The pass goes in waves, one edge at a time. Each node belongs to a shard, and shards exchange
// messages between waves, so that threads share nothing within one. A node judges all that one wave
// brings it as a set, which is why no order matters.
#include "analyser/spread.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <atomic>
#include <tuple>

#include "base/parallel.h"

namespace cocoa::analyser {
namespace {

using flow::Action;
using flow::Extent;
using Path = Spread::Path;

constexpr std::uint32_t kShards = 32;
/// A smaller wave is over before a thread has started.
constexpr std::size_t kWaveForThreads = 2000;

/// A context is one part of one parameter, and is numbered so that it names its shard; or this.
constexpr std::uint32_t kEverywhere = 0;

/// Where a part ends up across an edge: the converse of flow::Demand::across.
std::optional<Path> carried(Path part, Action action) {
  switch (action.kind()) {
    case Action::Kind::Flatten: return Path(Extent::Everything);
    case Action::Kind::Splice:
      return part.depth() == 0 ? std::optional(Path(Extent::Nothing)) : std::nullopt;
    case Action::Kind::Store: part.push(action.number()); return part;
    case Action::Kind::Load:
      if (part.depth() == 0 && action.number() == Action::kAnyField) return part;
      return part.pop(action.number()) ? std::optional(part) : std::nullopt;
    case Action::Kind::Erase:
      return part.starts_with(action.number()) ? std::nullopt : std::optional(part);
    case Action::Kind::Plain: return part.drop_objects() ? std::optional(part) : std::nullopt;
    default: return part;
  }
}

struct Fact {
  Node node;
  std::uint32_t context;
  Path path;
};

/// A fact on its way to a node. That of a call has the caller's context.
struct Offer : Fact {
  std::uint32_t site = 0;
  bool is_call = false;
  std::uint8_t part = 0;  ///< Its position among the node's parts, once it is admitted.
};

struct Mail {
  std::vector<Offer> offers;
  std::vector<Fact> results;  ///< Each goes to the summary of its context.
};

struct Known {
  absl::InlinedVector<Spread::Part, 1> parts;
  absl::InlinedVector<std::pair<std::uint32_t, std::uint32_t>, 2> visits;  ///< Context and part.
};

struct Summary {
  absl::InlinedVector<std::pair<std::uint32_t, std::uint32_t>, 2> calls;  ///< Context and site.
  absl::InlinedVector<Fact, 1> results;
};

/// The offers that a node is known to drop, so that nobody need send them. A sender may see an
/// older value than the node's shard has, which only costs it a message.
class Refusal {
 public:
  /// The node holds `path` whoever called its function.
  void note(const Path& path) {
    for (std::uint8_t level = level_.load(std::memory_order_relaxed); level < kLevels; ++level) {
      if (path.covers(Path(static_cast<Extent>(level))))
        level_.store(level + 1, std::memory_order_relaxed);
    }
  }
  [[nodiscard]] bool holds_for(const Path& path) const {
    const std::uint8_t level = level_.load(std::memory_order_relaxed);
    return level != 0 && Path(static_cast<Extent>(level - 1)).covers(path);
  }

 private:
  static constexpr unsigned kLevels = static_cast<unsigned>(Extent::Everything) + 1;
  std::atomic<std::uint8_t> level_ = 0;  ///< 0, or one more than an extent.
};

/// What all shards share.
struct Setting {
  const Adjacency& edges;
  const Precision& precision;
  std::vector<Known> known;  ///< Only a node's own shard touches its element.
  std::vector<Refusal> refusals;

  std::uint32_t wave = 0;
};

/// Neighbours in memory share a shard, so that threads seldom share a line of the cache.
std::uint32_t shard_of(Node node) { return node / 64 % kShards; }

/// Calls `visit` with each run of neighbours that `same` holds for.
template <typename Same, typename Visit>
void for_each_run(std::span<Offer> offers, Same same, Visit visit) {
  for (auto first = offers.begin(); first != offers.end();) {
    const auto end = std::find_if_not(first + 1, offers.end(),
                                      [&](const Offer& other) { return same(*first, other); });
    visit(std::span(std::exchange(first, end), end));
  }
}

class alignas(64) Shard {
 public:
  Shard(Setting& setting, std::uint32_t number) : setting_(setting), number_(number) {}

  void collect(Mail& mail) {
    inbox_.offers.insert(inbox_.offers.end(), mail.offers.begin(), mail.offers.end());
    inbox_.results.insert(inbox_.results.end(), mail.results.begin(), mail.results.end());
    mail.offers.clear();
    mail.results.clear();
  }

  /// Answers all that was collected. `outbox` has one element for each shard.
  void work(Mail* outbox) {
    outbox_ = outbox;
    for (const Fact& result : inbox_.results) {
      Summary& summary = summaries_[result.context / kShards];
      summary.results.push_back(result);
      for (const auto& [context, site] : summary.calls) leave(result, context, site);
    }
    std::ranges::sort(inbox_.offers, {}, &Offer::node);
    for_each_run(
        inbox_.offers, [](const Offer& a, const Offer& b) { return a.node == b.node; },
        [&](std::span<Offer> offers) { receive(offers); });
    inbox_.offers.clear();
    inbox_.results.clear();
  }

 private:
  void receive(std::span<Offer> offers) {
    const Node node = offers.front().node;
    Known& known = setting_.known[node];
    offers = admit(known, offers);
    for (const Offer& offer : offers) {
      if (!offer.is_call && offer.context == kEverywhere) hold_everywhere(node, offer.part);
    }

    const std::size_t visited = known.visits.size();
    for (const Offer& offer : offers) {
      if (known.parts[offer.part].is_everywhere != 0) continue;
      const std::pair visit(offer.is_call ? enter(offer) : offer.context,
                            std::uint32_t{offer.part});
      const bool is_full = known.visits.size() > setting_.precision.contexts;
      const auto searched = known.visits.begin() + (is_full ? visited : known.visits.size());
      if (std::find(known.visits.begin(), searched, visit) == searched) {
        known.visits.push_back(visit);
      }
    }
    const bool is_crowded = known.visits.size() > setting_.precision.contexts;
    for (const auto& [context, part] : std::span(known.visits).subspan(visited)) {
      if (is_crowded) {
        hold_everywhere(node, part);
      } else {
        expand({node, context, known.parts[part].path});
      }
    }
    if (is_crowded) known.visits.resize(visited);
  }

  /// Drops the offers that bring no news, and finds or makes a part for each of the others. If
  /// there is no room for all the new parts, it widens them all.
  std::span<Offer> admit(Known& known, std::span<Offer> offers) const {
    const auto is_covered = [&](const Offer& offer) {
      return std::ranges::any_of(known.parts, [&](const Spread::Part& part) {
        return part.is_everywhere != 0 && part.path.covers(offer.path);
      });
    };
    offers = {offers.begin(), std::remove_if(offers.begin(), offers.end(), is_covered)};
    const std::size_t had = known.parts.size();
    if (place(known, offers, setting_.precision.nested, 1)) return offers;
    widen(known, offers, had, 1);
    if (place(known, offers, setting_.precision.fields, 0)) return offers;
    widen(known, offers, had, 0);
    place(known, offers, 0, 0);
    return offers;
  }

  /// False if the parts would be more than `room`, with a new one that is deeper than `depth`, or
  /// more than the node may have of any.
  bool place(Known& known, std::span<Offer> offers, std::size_t room, unsigned depth) const {
    unsigned deepest = 0;
    for (Offer& offer : offers) {
      const auto part = std::ranges::find(known.parts, offer.path, &Spread::Part::path);
      offer.part = static_cast<std::uint8_t>(part - known.parts.begin());
      if (part != known.parts.end()) continue;
      known.parts.push_back({offer.path, setting_.wave, 0});
      deepest = std::max(deepest, offer.path.depth());
      if (deepest > depth && known.parts.size() > room) return false;
      if (deepest > 0 && known.parts.size() > setting_.precision.fields) return false;
    }
    return true;
  }

  static void widen(Known& known, std::span<Offer> offers, std::size_t had, unsigned depth) {
    known.parts.erase(known.parts.begin() + had, known.parts.end());
    for (Offer& offer : offers) {
      if (offer.path.depth() > depth &&
          std::ranges::find(known.parts, offer.path, &Spread::Part::path) == known.parts.end()) {
        offer.path.cut(depth);
      }
    }
  }

  void hold_everywhere(Node node, std::uint32_t position) {
    Spread::Part& part = setting_.known[node].parts[position];
    if (part.is_everywhere != 0) return;
    part.is_everywhere = 1;
    setting_.refusals[node].note(part.path);

    expand({node, kEverywhere, part.path});
  }

  /// Returns the callee's context.
  std::uint32_t enter(const Offer& call) {
    const auto [entry, is_new] = summary_of_.try_emplace(
        std::uint64_t{call.node} << 8U | call.part, static_cast<std::uint32_t>(summaries_.size()));
    if (is_new) summaries_.emplace_back();
    Summary& summary = summaries_[entry->second];
    summary.calls.emplace_back(call.context, call.site);
    for (const Fact& result : summary.results) leave(result, call.context, call.site);
    return entry->second * kShards + number_;
  }

  void leave(const Fact& result, std::uint32_t context, std::uint32_t site) {
    for (const Edge& edge : setting_.edges.leaving(result.node, site)) {
      send({{edge.to, context, result.path}});
    }
  }

  void expand(const Fact& fact) {
    for (const Edge& edge : setting_.edges.inner(fact.node)) {
      const Action::Kind kind = edge.action.kind();
      std::optional<Path> path = carried(fact.path, edge.action);
      if (!path) continue;
      if (path->depth() > setting_.precision.depth) path->cut(setting_.precision.depth);
      send({{edge.to, kind == Action::Kind::Share ? kEverywhere : fact.context, *path},
            edge.action.number(),
            kind == Action::Kind::Pass});
    }
    const std::span<const Edge> returns = setting_.edges.leaving(fact.node);
    if (fact.context == kEverywhere) {
      for (const Edge& edge : returns) send({{edge.to, kEverywhere, fact.path}});
    } else if (!returns.empty()) {
      outbox_[fact.context % kShards].results.push_back(fact);
    }
  }

  void send(const Offer& offer) {
    if (!setting_.refusals[offer.node].holds_for(offer.path))
      outbox_[shard_of(offer.node)].offers.push_back(offer);
  }

  Setting& setting_;
  std::uint32_t number_;
  Mail inbox_;
  Mail* outbox_ = nullptr;
  std::vector<Summary> summaries_{1};
  absl::flat_hash_map<std::uint64_t, std::uint32_t> summary_of_;
};

void run_waves(Setting& setting, std::span<const Node> sources, unsigned jobs) {
  std::vector<Shard> shards;
  shards.reserve(kShards);
  for (std::uint32_t number = 0; number < kShards; ++number) shards.emplace_back(setting, number);
  const std::size_t workers = std::min(thread_count(jobs), kShards);
  std::vector<Mail> sent(workers * kShards);
  std::vector<Mail> sending(sent.size());
  for (const Node source : sources) {
    const Path whole(Extent::Everything);
    if (!setting.refusals[source].holds_for(whole))
      sent[shard_of(source)].offers.push_back({{source, kEverywhere, whole}});
  }
  for (;; ++setting.wave) {
    std::size_t messages = 0;
    for (const Mail& mail : sent) messages += mail.offers.size() + mail.results.size();
    if (messages == 0) return;
    parallel_for(kShards, messages < kWaveForThreads ? 1 : jobs,
                 [&](std::size_t shard, unsigned worker) {
                   for (std::size_t at = shard; at < sent.size(); at += kShards) {
                     shards[shard].collect(sent[at]);
                   }
                   shards[shard].work(&sending[std::size_t{worker} * kShards]);
                 });
    std::swap(sent, sending);
  }
}

}  // namespace

Spread::Spread(const OpenedGraph& graph, std::span<const Node> sources,
               const std::vector<bool>& allowed, const Precision& precision, unsigned jobs)
    : first_{0} {
  Setting setting{graph.forward, precision, std::vector<Known>(graph.size()),
                  std::vector<Refusal>(graph.size())};
  for (Node node = 0; node < graph.size(); ++node) {
    if (!allowed[node]) setting.refusals[node].note(Path(Extent::Everything));
  }
  run_waves(setting, sources, jobs);
  for (const Known& known : setting.known) {
    parts_.insert(parts_.end(), known.parts.begin(), known.parts.end());
    first_.push_back(static_cast<std::uint32_t>(parts_.size()));
  }
}

bool Spread::crosses(const Edge& edge) const {
  return std::ranges::any_of(parts_of(edge.to), [&](const Part& part) {
    return carried(part.path, edge.action).has_value();
  });
}

}  // namespace cocoa::analyser
