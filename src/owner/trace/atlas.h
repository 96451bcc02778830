// What the owner knows of each handle, edge and place: its file, its line and its remark.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "dcfg/graph/graph.h"
#include "flow/graph.h"
#include "owner/naming.h"
#include "report/report.h"

namespace cocoa::owner {

/// It refers to all that it is given. Whatever is asked of it may come from a hostile result, and
/// what does not exist throws Forged.
class Atlas {
 public:
  /// `name` is what messages call the result.
  Atlas(Naming& naming, const dcfg::Graph& positions, std::span<const std::string> paths,
        std::string name);

  [[nodiscard]] dcfg::NodeId node(const flow::Handle& handle) const;
  /// Of one of a node's edges, or of the node itself.
  [[nodiscard]] dcfg::Position position(dcfg::NodeId node,
                                        std::optional<std::uint32_t> edge = {}) const;
  [[nodiscard]] const dcfg::Place& place(std::uint32_t number) const;
  [[nodiscard]] const dcfg::Remark& remark(dcfg::Position position) const {
    return positions_.remarks[position.remark];
  }
  [[nodiscard]] report::Location locate(dcfg::Position position) const {
    return {paths_[position.unit], position.line};
  }
  [[nodiscard]] bool is_in_test(dcfg::Position position) const { return is_test_[position.unit]; }
  /// A hash of the path, the line and the remark, which no other file has a part in.
  [[nodiscard]] std::uint64_t fingerprint(dcfg::Position position) const;

  void require(bool holds, const char* otherwise = "it reports a path that the index lacks") const;

 private:
  Naming& naming_;
  const dcfg::Graph& positions_;
  std::span<const std::string> paths_;
  std::string name_;
  std::vector<bool> is_test_;
  std::vector<std::uint64_t> path_hashes_;
  std::vector<std::uint64_t> remark_hashes_;
};

}  // namespace cocoa::owner
