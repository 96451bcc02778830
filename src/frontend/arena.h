#pragma once

#include <cstddef>
#include <memory_resource>

namespace cocoa::frontend {

/// While one lives, it is where tree-sitter gets its memory on this thread. Nothing is freed until
/// the end, so a parse can be abandoned anywhere, and `used` measures work without a clock.
class Arena {
 public:
  /// Thrown, through tree-sitter, by the allocation that passes the limit.
  struct Exhausted {};

  explicit Arena(std::size_t limit);
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena();

  [[nodiscard]] std::size_t used() const { return used_; }
  void lift_limit() { limit_ = ~std::size_t{0}; }

 private:
  void* reallocate(void* old, std::size_t size);

  std::pmr::monotonic_buffer_resource memory_;
  std::size_t used_ = 0;
  std::size_t limit_;
};

}  // namespace cocoa::frontend
