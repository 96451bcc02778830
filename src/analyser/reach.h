#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include <absl/container/flat_hash_map.h>

#include "index/list_reader.h"

namespace cocoa::analyser {

/// Plays a curious holder of keys to a flow index: it opens every list whose secret it has or
/// finds, whatever the edges do and whatever sanitisers lie on the way, and counts the entries.
class Reach {
 public:
  /// The index's bytes and `keyring` must outlive this object.
  Reach(const index::Index& index, index::Keyring& keyring) : reader_(index, keyring) {}

  /// Forgets the keys given so far, for `opened_since_start`.
  void start_over();

  /// Both open all that the term's key leads to, and return the number of its postings, open or
  /// not.
  std::uint64_t open_inputs(const flow::Handle& term);
  std::uint64_t open_outputs(const flow::Handle& term);

  [[nodiscard]] std::uint64_t opened_since_start() const { return opened_since_start_; }
  [[nodiscard]] std::uint64_t opened_ever() const { return opened_ever_; }
  /// The entries that it found in opened lists, but has no gate key for.
  [[nodiscard]] std::uint64_t closed_ever() const { return closed_ever_; }

 private:
  /// All that lies under one secret, which is decrypted once.
  struct Lists {
    flow::Handle secret{};
    index::ListKind kind = index::ListKind::Edges;
    std::uint32_t round = 0;  ///< The last that reached it; 0 until it is decrypted.
    std::uint32_t entries = 0;
    std::uint32_t postings = 0;
    std::uint32_t first_link = 0;  ///< Its links: first the values, then the members.
    std::uint32_t first_member = 0;
    std::uint32_t end_link = 0;
  };

  std::uint64_t open_term(const flow::Handle& term, index::ListKind kind);
  std::uint32_t number_of(const flow::Handle& secret, index::ListKind kind);
  void decrypt(std::uint32_t number);

  index::ListReader reader_;
  absl::flat_hash_map<std::pair<flow::Handle, index::ListKind>, std::uint32_t> numbers_;
  std::vector<Lists> lists_;
  std::vector<std::uint32_t> links_;
  std::uint32_t round_ = 1;
  std::uint64_t opened_since_start_ = 0;
  std::uint64_t opened_ever_ = 0;
  std::uint64_t closed_ever_ = 0;
};

}  // namespace cocoa::analyser
