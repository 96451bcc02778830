#include "dcfg/storage/speller.h"

#include <algorithm>

namespace cocoa::dcfg::storage {
namespace {

/// One chain of calls, in the tree of those that lead to a use.
struct Branch {
  std::size_t parent = 0;
  Stack stack = kOutermost;
  Place place;
  unsigned holders = 0;                    ///< Its calls that only hand on an object.
  absl::flat_hash_set<std::string> own;    ///< The texts that needed no further caller,
  absl::flat_hash_set<std::string> below;  ///< and the first few of those found through it.
};

bool are_blank(std::span<const Text> texts) {
  return std::all_of(texts.begin(), texts.end(),
                     [](const Text& each) { return each.characters.size() == each.holes.size(); });
}

}  // namespace

std::vector<Spelling> Speller::spell(const Use& use, Ask ask) {
  const bool is_sql = use.rule->medium == rules::StorageRule::Medium::Sql;
  const unsigned depth = is_sql ? kMaxSqlWrappers : kMaxOtherWrappers;
  const unsigned most_holders = is_sql ? kMaxSqlHolders : kMaxOtherHolders;
  std::size_t holders_tried = 0;
  std::size_t texts_known = 0;
  const std::size_t first_step = walker_.steps;
  const std::tuple call(use.place.position.unit, use.place.position.line, use.rule);
  const std::size_t free_steps =
      is_sql && failures_[call] < kMaxFailures ? kFreeSqlSteps : kFreeOtherSteps;
  std::vector<Branch> tree{{.place = use.place}};
  std::vector<std::pair<Text, std::size_t>> found;
  absl::flat_hash_map<std::uint32_t, unsigned> ways;
  for (std::size_t at = 0; at < tree.size(); ++at) {
    const Stack stack = tree[at].stack;
    if (walker_.steps - first_step > free_steps + kStepsPerText * texts_known) {
      found.emplace_back(Text{std::string(1, kHole), {{clean()}}}, 0);  // So that it is listed.
      break;
    }
    const bool may_follow_holder = tree[at].holders < most_holders &&
                                   holders_tried < kFreeHolders + kHoldersPerText * texts_known;
    holders_tried += tree[at].holders > 0 ? 1 : 0;
    Sketcher sketcher(world_, filler_, ask, std::min(free_steps, kMaxStepsPerChain),
                      walker_.stacks.depth(stack) >= depth ? Callers::None
                      : may_follow_holder                  ? Callers::ArgumentsAndFields
                                                           : Callers::Arguments);
    std::vector<Text> texts = sketcher.run(use.address, stack);

    std::vector<std::uint32_t> sites;
    std::sort(sketcher.ports.begin(), sketcher.ports.end());
    std::for_each(sketcher.ports.begin(), std::unique(sketcher.ports.begin(), sketcher.ports.end()),
                  [&](NodeId port) { filler_.add_callers(port, sites); });
    std::sort(sites.begin(), sites.end());
    sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
    const bool is_cut_short =
        std::erase_if(sites, [&](std::uint32_t site) { return ++ways[site] > kMaxWaysToSite; }) > 0;
    // A caller whose object only supplies a name is not where the place is used.
    const bool stays = sketcher.is_in_holder && (!is_sql || !are_blank(texts));
    for (const std::uint32_t site : sites) {
      const Position caller{world_.draft.sites[site].unit, world_.draft.sites[site].line};
      const unsigned holders = tree[at].holders + (sketcher.is_in_holder ? 1 : 0);
      tree.push_back({at, walker_.stacks.called_from(stack, site),
                      stays ? tree[at].place : Place{caller}, holders});
    }

    for (Text& text : texts) {
      if (text.needs_caller && !is_cut_short) continue;
      // A text that the routine spells by itself is found again for each of its callers.
      bool is_new = true;
      for (std::size_t up = at; up != 0 && is_new;)
        is_new = !tree[up = tree[up].parent].own.contains(text.characters);
      if (!is_new) continue;
      tree[at].own.insert(text.characters);
      texts_known +=
          text.characters.size() > text.holes.size() && ask(text.characters).empty() ? 1 : 0;
      for (std::size_t up = at; up != 0;) {
        auto& below = tree[up = tree[up].parent].below;
        if (below.size() <= kMaxTextsThroughRoutine) below.insert(text.characters);
      }
      found.emplace_back(std::move(text), at);
    }
  }

  if (texts_known > 0) failures_[call] = 0;
  if (texts_known == 0 && walker_.steps - first_step > kFreeOtherSteps) ++failures_[call];

  std::vector<Spelling> spellings;
  for (auto& [text, at] : found) {
    Chain chain{tree[at].stack, tree[at].place};
    for (std::size_t up = at; up != 0;)
      chain.wrappers += tree[up = tree[up].parent].below.size() > kMaxTextsThroughRoutine ? 1 : 0;
    spellings.push_back({std::move(text), chain});
  }
  return spellings;
}

std::optional<std::string> Speller::constant(Located value) {
  std::vector<Text> texts = spell({&value.value, 1}, value.stack, every_hole);
  if (texts.size() != 1 || !texts[0].holes.empty() || texts[0].characters.empty())
    return std::nullopt;
  return std::move(texts[0].characters);
}

std::vector<sql::Question> Speller::every_hole(std::string_view text) {
  std::vector<sql::Question> questions;
  for (auto hole = static_cast<sql::Hole>(std::count(text.begin(), text.end(), kHole)); hole > 0;)
    questions.push_back({--hole});
  return questions;
}

}  // namespace cocoa::dcfg::storage
