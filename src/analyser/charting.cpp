#include "analyser/charting.h"

#include <vector>

namespace cocoa::analyser {
namespace {

using flow::Chart;
using LinkKind = ItemLink::Kind;

class Draughtsman {
 public:
  Draughtsman(const Tabulation& table, const Search& search, Verdict least)
      : table_(table),
        search_(search),
        least_(least),
        needs_(table.items().size()),
        state_of_(table.items().size(), kNone) {}

  Chart draw(std::span<const Chart::Start> starts) {
    for (const Chart::Start& start : starts) need(start.state, kToSource);
    while (!pending_.empty()) {
      const auto [id, why] = pending_.back();
      pending_.pop_back();
      why == kToSource ? need_ahead(id) : need_behind(id);
    }

    Chart chart;
    for (const Chart::Start& start : starts) {
      chart.starts.push_back({start.sink, start.input, state_of(start.state)});
    }
    while (chart.size() < items_.size()) add_state(items_[chart.size()], chart);
    return chart;
  }

 private:
  /// Why an item is in the chart: a sink leads to it, or it lies within a call that is.
  enum Need : std::uint8_t { kToSource = 1, kToParameter = 2 };

  [[nodiscard]] bool is_sure(ItemId id) const { return search_.verdict(id) >= least_; }

  void need(ItemId id, Need why) {
    if ((needs_[id] & why) != 0) return;
    needs_[id] |= why;
    pending_.emplace_back(id, why);
  }

  void need_ahead(ItemId id) {
    table_.for_links_from(id, [&](const ItemLink& link) {
      if (!leads_on(link)) return;
      need(link.to, kToSource);
      if (link.kind == LinkKind::Call) need(link.parameter, kToParameter);
    });
  }

  void need_behind(ItemId id) {
    table_.for_links_into(id, [&](const ItemLink& link) {
      if (link.kind == LinkKind::Away) return;
      need(link.from, kToParameter);
      if (link.kind == LinkKind::Call) need(link.parameter, kToParameter);
    });
  }

  [[nodiscard]] bool leads_on(const ItemLink& link) const {
    if ((needs_[link.from] & kToSource) == 0 || !is_sure(link.from)) return false;
    return is_sure(link.to) || (link.kind == LinkKind::Caller && search_.is_goal(link.to) &&
                                search_.verdict(link.to) == Verdict::Doubt);
  }

  std::uint32_t state_of(ItemId id) {
    if (state_of_[id] == kNone) {
      state_of_[id] = static_cast<std::uint32_t>(items_.size());
      items_.push_back(id);
    }
    return state_of_[id];
  }

  void add_state(ItemId id, Chart& chart) {
    const bool is_undecided = (needs_[id] & kToSource) != 0 && !is_sure(id);
    chart.source.push_back(is_undecided ? Chart::kUndecided : table_.source_of(id));
    table_.for_links_from(id, [&](const ItemLink& link) {
      const bool is_within_call =
          (needs_[link.to] & kToParameter) != 0 && link.kind != LinkKind::Away;
      if (!is_within_call && !leads_on(link)) return;
      Chart::Link drawn{link.edge};
      if (link.kind == LinkKind::Call) {
        drawn.entry = state_of(table_.entry_of(link.parameter));
        drawn.parameter = state_of(link.parameter);
        drawn.leave = link.leave;
      }
      drawn.to = state_of(link.to);
      chart.links.push_back(drawn);
    });
    chart.first_link.push_back(static_cast<std::uint32_t>(chart.links.size()));
  }

  const Tabulation& table_;
  const Search& search_;
  Verdict least_;
  std::vector<std::uint8_t> needs_;
  std::vector<std::pair<ItemId, Need>> pending_;
  std::vector<std::uint32_t> state_of_;
  std::vector<ItemId> items_;  ///< By state.
};

}  // namespace

Chart draw_chart(const Tabulation& table, const Search& search,
                 std::span<const Chart::Start> starts, Verdict least) {
  return Draughtsman(table, search, least).draw(starts);
}

}  // namespace cocoa::analyser
