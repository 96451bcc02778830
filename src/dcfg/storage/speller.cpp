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

}  // namespace

std::vector<Spelling> Speller::spell(const Use& use, unsigned depth, Ask ask) {
  std::vector<Branch> tree{{.place = use.place}};
  std::vector<std::pair<Text, std::size_t>> found;
  absl::flat_hash_map<std::uint32_t, unsigned> ways;
  for (std::size_t at = 0; at < tree.size(); ++at) {
    const Stack stack = tree[at].stack;
    Sketcher sketcher(world_, filler_, ask,
                      walker_.stacks.depth(stack) >= depth ? Callers::None
                      : tree[at].holders >= kMaxHolders    ? Callers::Arguments
                                                           : Callers::ArgumentsAndFields);
    std::vector<Text> texts = sketcher.run(use.address, stack);

    std::vector<std::uint32_t> sites;
    std::sort(sketcher.ports.begin(), sketcher.ports.end());
    std::for_each(sketcher.ports.begin(), std::unique(sketcher.ports.begin(), sketcher.ports.end()),
                  [&](NodeId port) { filler_.add_callers(port, sites); });
    std::sort(sites.begin(), sites.end());
    sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
    const bool is_cut_short =
        std::erase_if(sites, [&](std::uint32_t site) { return ++ways[site] > kMaxWaysToSite; }) > 0;
    for (const std::uint32_t site : sites) {
      tree.push_back({at,
                      walker_.stacks.called_from(stack, site),
                      {{world_.draft.sites[site].unit, world_.draft.sites[site].line}},
                      tree[at].holders + (sketcher.is_in_holder ? 1 : 0)});
    }

    for (Text& text : texts) {
      if (text.needs_caller && !is_cut_short) continue;
      // A text that the routine spells by itself is found again for each of its callers.
      bool is_new = true;
      for (std::size_t up = at; up != 0 && is_new;)
        is_new = !tree[up = tree[up].parent].own.contains(text.characters);
      if (!is_new) continue;
      tree[at].own.insert(text.characters);
      for (std::size_t up = at; up != 0;) {
        auto& below = tree[up = tree[up].parent].below;
        if (below.size() <= kMaxTextsThroughRoutine) below.insert(text.characters);
      }
      found.emplace_back(std::move(text), at);
    }
  }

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
