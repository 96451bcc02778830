#include "analyser/reach.h"

#include <algorithm>
#include <bit>

namespace cocoa::analyser {

using index::ListKind;

void Reach::start_over() {
  ++round_;
  opened_since_start_ = 0;
}

std::uint64_t Reach::open_inputs(const flow::Handle& term) {
  return open_term(term, ListKind::Inputs);
}

std::uint64_t Reach::open_outputs(const flow::Handle& term) {
  return open_term(term, ListKind::Outputs);
}

std::uint64_t Reach::open_term(const flow::Handle& term, ListKind kind) {
  const std::uint32_t start = number_of(term, kind);
  std::vector<std::uint32_t> pending{start};
  while (!pending.empty()) {
    const std::uint32_t number = pending.back();
    pending.pop_back();
    if (lists_[number].round == round_) continue;
    if (lists_[number].round == 0) decrypt(number);
    Lists& lists = lists_[number];
    lists.round = round_;
    opened_since_start_ += lists.entries;
    pending.insert(pending.end(), links_.begin() + lists.first_link,
                   links_.begin() + lists.end_link);
  }

  std::uint64_t postings = lists_[start].postings;
  for (std::uint32_t link = lists_[start].first_member; link < lists_[start].end_link; ++link) {
    postings += lists_[links_[link]].postings;
  }
  return postings;
}

std::uint32_t Reach::number_of(const flow::Handle& secret, ListKind kind) {
  const auto [known, is_new] =
      numbers_.try_emplace({secret, kind}, static_cast<std::uint32_t>(lists_.size()));
  if (is_new) lists_.push_back({secret, kind});
  return known->second;
}

void Reach::decrypt(std::uint32_t number) {
  Lists lists = lists_[number];
  const auto follow = [&](const index::Payload& payload, ListKind kind) {
    links_.push_back(number_of(std::bit_cast<index::Link>(payload).secret, kind));
  };
  reader_.use(lists.secret);
  lists.first_link = static_cast<std::uint32_t>(links_.size());
  for (const index::Payload& payload : reader_.read(lists.kind)) {
    if (lists.kind == ListKind::Outputs) {
      const auto tags = std::bit_cast<index::Tags>(payload);
      lists.postings += tags.size() - std::count(tags.begin(), tags.end(), 0);
      ++lists.entries;
    } else if (index::is_closed(std::bit_cast<index::Link>(payload))) {
      ++lists.postings;
      ++closed_ever_;
    } else {
      ++lists.entries;
      ++lists.postings;
      follow(payload, ListKind::Edges);
    }
  }
  lists.first_member = static_cast<std::uint32_t>(links_.size());
  if (lists.kind != ListKind::Edges) {
    for (const index::Payload& payload : reader_.read(ListKind::Members)) {
      ++lists.entries;
      follow(payload, lists.kind);
    }
  }
  lists.end_link = static_cast<std::uint32_t>(links_.size());
  opened_ever_ += lists.entries;
  lists_[number] = lists;
}

}  // namespace cocoa::analyser
