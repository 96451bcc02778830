#include "owner/trace/atlas.h"

#include <algorithm>
#include <utility>

#include "base/error.h"
#include "languages/languages.h"

namespace cocoa::owner {
namespace {

constexpr std::uint64_t kFnvPrime = 0x100000001b3;

/// FNV-1a, which unlike std::hash is the same on every machine.
std::uint64_t fnv_of(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char next : text) hash = (hash ^ static_cast<unsigned char>(next)) * kFnvPrime;
  return hash;
}

}  // namespace

Atlas::Atlas(Naming& naming, const dcfg::Graph& positions, std::span<const std::string> paths,
             std::string name)
    : naming_(naming), positions_(positions), paths_(paths), name_(std::move(name)) {
  for (const std::string& path : paths) {
    is_test_.push_back(std::ranges::any_of(
        languages::all(), [&](const auto* language) { return language->is_test(path); }));
    path_hashes_.push_back(fnv_of(path));
  }
  for (const dcfg::Remark& remark : positions.remarks) {
    const auto kinds =
        static_cast<unsigned>(remark.subject) << 8U | static_cast<unsigned>(remark.doubt);
    remark_hashes_.push_back(fnv_of(remark.name) + kinds);
  }
}

dcfg::NodeId Atlas::node(const flow::Handle& handle) const {
  const dcfg::NodeId found = naming_.node_of(handle);
  require(found < positions_.node_count());
  return found;
}

dcfg::Position Atlas::position(dcfg::NodeId node, std::optional<std::uint32_t> edge) const {
  if (!edge) return positions_.node_position[node];
  require(*edge < positions_.first_edge[node + 1] - positions_.first_edge[node]);
  return positions_.edge_position[positions_.first_edge[node] + *edge];
}

const dcfg::Place& Atlas::place(std::uint32_t number) const {
  require(number < positions_.places.size());
  return positions_.places[number];
}

std::uint64_t Atlas::fingerprint(dcfg::Position position) const {
  return ((path_hashes_[position.unit] ^ position.line) * kFnvPrime) ^
         remark_hashes_[position.remark];
}

void Atlas::require(bool holds, const char* otherwise) const {
  if (!holds) throw Error(ErrorKind::Forged, name_ + ": is forged: " + otherwise);
}

}  // namespace cocoa::owner
