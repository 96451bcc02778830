// Follows parts of values through a graph in one direction, matching calls by summaries.
//
// The pass goes in waves, one edge at a time. Each node belongs to a shard, and shards exchange
// messages between waves, so that threads share nothing within one. A node judges all that one wave
// brings it as a set. So the outcome depends neither on the order of any list, nor on the numbers
// of nodes, fields and sites, nor on the number of threads.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <atomic>
#include <span>
#include <vector>

#include "analyser/limits.h"
#include "analyser/opened_graph.h"
#include "base/parallel.h"
#include "flow/field_path.h"

namespace cocoa::analyser {

/// A part of a node's value that a pass has reached.
template <typename Path>
struct Reached {
  Path path;
  std::uint32_t distance : 31;      ///< In edges from the nearest start.
  std::uint32_t is_everywhere : 1;  ///< It holds whoever called the node's function.
};

/// The precision of a pass at each node.
struct Rooms {
  Precision usual;
  Precision coarse = usual;
  std::vector<bool> is_coarse;  ///< By node, or empty for none.

  [[nodiscard]] const Precision& at(std::size_t node) const {
    return !is_coarse.empty() && is_coarse[node] ? coarse : usual;
  }
};

/// A `Way` has a type `Path`; the kind of edge that `kEnters` a callee; its `edges()`; and
/// `cross(edge, path)`, which takes the path across the edge or returns false, on any thread.
template <typename Way>
class Waves {
 public:
  using Path = typename Way::Path;
  using Part = Reached<Path>;

  Waves(Way& way, std::size_t nodes, const Rooms& rooms)
      : way_(way), rooms_(rooms), known_(nodes), refusals_(nodes) {}

  void keep_out_of(Node node) { refusals_[node].note(Path(flow::Extent::Everything)); }
  void start_at(Node node, const Path& path) {
    if (!refusals_[node].holds_for(path)) starts_.push_back({{node, kEverywhere, path}});
  }
  void run(unsigned jobs);

  /// The nearest first.
  [[nodiscard]] std::span<const Part> parts_of(Node node) const {
    return {known_[node].parts.data(), known_[node].parts.size()};
  }

 private:
  static constexpr std::uint32_t kShards = 32;
  /// A smaller wave is over before a thread has started.
  static constexpr std::size_t kWaveForThreads = 2000;
  /// A context is one part of the node by which a function was entered, and is numbered so that it
  /// names its shard; or this.
  static constexpr std::uint32_t kEverywhere = 0;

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
    absl::InlinedVector<Part, 1> parts;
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
        if (path.covers(Path(static_cast<flow::Extent>(level))))
          level_.store(level + 1, std::memory_order_relaxed);
      }
    }
    [[nodiscard]] bool holds_for(const Path& path) const {
      const std::uint8_t level = level_.load(std::memory_order_relaxed);
      return level != 0 && Path(static_cast<flow::Extent>(level - 1)).covers(path);
    }

   private:
    static constexpr unsigned kLevels = static_cast<unsigned>(flow::Extent::Everything) + 1;
    std::atomic<std::uint8_t> level_ = 0;  ///< 0, or one more than an extent.
  };

  class Shard;

  /// Neighbours in memory share a shard, so that threads seldom share a line of the cache.
  static std::uint32_t shard_of(Node node) { return node / 64 % kShards; }

  Way& way_;
  const Rooms& rooms_;
  std::vector<Known> known_;  ///< Only a node's own shard touches its element.
  std::vector<Refusal> refusals_;
  std::vector<Offer> starts_;
  std::uint32_t wave_ = 0;
};

template <typename Way>
class alignas(64) Waves<Way>::Shard {
 public:
  Shard(Waves& waves, std::uint32_t number) : waves_(waves), number_(number) {}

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
    for (auto first = inbox_.offers.begin(); first != inbox_.offers.end();) {
      const auto end = std::find_if(first + 1, inbox_.offers.end(),
                                    [&](const Offer& each) { return each.node != first->node; });
      prefetch({end, inbox_.offers.end()});
      receive({std::exchange(first, end), end});
    }
    inbox_.offers.clear();
    inbox_.results.clear();
  }

 private:
  /// A wave touches few of the nodes, so each would be a miss of the cache, and its parts another.
  void prefetch(std::span<const Offer> coming) const {
    constexpr std::size_t kAhead = 6;
    if (coming.size() <= 2 * kAhead) return;
    __builtin_prefetch(&waves_.known_[coming[2 * kAhead].node]);
    const Node soon = coming[kAhead].node;
    __builtin_prefetch(waves_.known_[soon].parts.data());
    __builtin_prefetch(waves_.known_[soon].visits.data());
    __builtin_prefetch(waves_.way_.edges().all(soon).data());
  }

  void receive(std::span<Offer> offers) {
    const Node node = offers.front().node;
    Known& known = waves_.known_[node];
    const Precision& precision = waves_.rooms_.at(node);
    offers = admit(known, offers, precision);
    for (const Offer& offer : offers) {
      if (!offer.is_call && offer.context == kEverywhere) hold_everywhere(node, offer.part);
    }

    const std::size_t visited = known.visits.size();
    for (const Offer& offer : offers) {
      if (known.parts[offer.part].is_everywhere != 0) continue;
      const std::pair visit(offer.is_call ? enter(offer) : offer.context,
                            std::uint32_t{offer.part});
      const bool is_full = known.visits.size() > precision.contexts;
      const auto searched = known.visits.begin() + (is_full ? visited : known.visits.size());
      if (std::find(known.visits.begin(), searched, visit) == searched) {
        known.visits.push_back(visit);
      }
    }
    const bool is_crowded = known.visits.size() > precision.contexts;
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
  std::span<Offer> admit(Known& known, std::span<Offer> offers, const Precision& precision) const {
    const auto is_covered = [&](const Offer& offer) {
      return std::ranges::any_of(known.parts, [&](const Part& part) {
        return part.is_everywhere != 0 && part.path.covers(offer.path);
      });
    };
    offers = {offers.begin(), std::remove_if(offers.begin(), offers.end(), is_covered)};
    const std::size_t had = known.parts.size();
    for (unsigned depth = 2; !place(known, offers, precision);) widen(known, offers, had, --depth);
    return offers;
  }

  /// False if there is no room for the new parts.
  bool place(Known& known, std::span<Offer> offers, const Precision& precision) const {
    unsigned deepest = 0;
    for (Offer& offer : offers) {
      const auto part = std::ranges::find(known.parts, offer.path, &Part::path);
      offer.part = static_cast<std::uint8_t>(part - known.parts.begin());
      if (part != known.parts.end()) continue;
      known.parts.push_back({offer.path, waves_.wave_, 0});
      deepest = std::max(deepest, offer.path.depth());
      if (deepest > 0 && known.parts.size() > (deepest > 1 ? precision.nested : precision.fields))
        return false;
    }
    return true;
  }

  static void widen(Known& known, std::span<Offer> offers, std::size_t had, unsigned depth) {
    known.parts.erase(known.parts.begin() + had, known.parts.end());
    for (Offer& offer : offers) {
      if (offer.path.depth() > depth &&
          std::ranges::find(known.parts, offer.path, &Part::path) == known.parts.end()) {
        offer.path.cut(depth);
      }
    }
  }

  void hold_everywhere(Node node, std::uint32_t position) {
    Part& part = waves_.known_[node].parts[position];
    if (part.is_everywhere != 0) return;
    part.is_everywhere = 1;
    waves_.refusals_[node].note(part.path);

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
    for (const Edge& edge : waves_.way_.edges().leaving(result.node, site))
      follow(edge, context, result.path);
  }

  void expand(const Fact& fact) {
    const Adjacency& edges = waves_.way_.edges();
    for (const Edge& edge : edges.inner(fact.node)) follow(edge, fact.context, fact.path);
    const std::span<const Edge> exits = edges.leaving(fact.node);
    if (fact.context == kEverywhere) {
      for (const Edge& edge : exits) follow(edge, kEverywhere, fact.path);
    } else if (!exits.empty()) {
      outbox_[fact.context % kShards].results.push_back(fact);
    }
  }

  void follow(const Edge& edge, std::uint32_t context, Path path) {
    if (!waves_.way_.cross(edge, path) || waves_.refusals_[edge.to].holds_for(path)) return;
    const flow::Action::Kind kind = edge.action.kind();
    outbox_[shard_of(edge.to)].offers.push_back(
        {{edge.to, kind == flow::Action::Kind::Share ? kEverywhere : context, path},
         edge.action.number(),
         kind == Way::kEnters});
  }

  Waves& waves_;
  std::uint32_t number_;
  Mail inbox_;
  Mail* outbox_ = nullptr;
  std::vector<Summary> summaries_{1};
  absl::flat_hash_map<std::uint64_t, std::uint32_t> summary_of_;
};

template <typename Way>
void Waves<Way>::run(unsigned jobs) {
  std::vector<Shard> shards;
  shards.reserve(kShards);
  for (std::uint32_t number = 0; number < kShards; ++number) shards.emplace_back(*this, number);
  const std::size_t workers = std::min(thread_count(jobs), kShards);
  std::vector<Mail> sent(workers * kShards);
  std::vector<Mail> sending(sent.size());
  for (const Offer& start : starts_) sent[shard_of(start.node)].offers.push_back(start);
  for (;; ++wave_) {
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

}  // namespace cocoa::analyser
