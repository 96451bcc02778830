#include "frontend/arena.h"

#include <tree_sitter/api.h>

#include <algorithm>
#include <cstring>
#include <mutex>

namespace cocoa::frontend {
namespace {

thread_local Arena* current_arena = nullptr;

}  // namespace

Arena::Arena(std::size_t limit) : limit_(limit) {
  static std::once_flag once;
  std::call_once(once, [] {
    ts_set_allocator(
        [](std::size_t size) { return current_arena->reallocate(nullptr, size); },
        [](std::size_t count, std::size_t size) {
          return std::memset(current_arena->reallocate(nullptr, count * size), 0, count * size);
        },
        [](void* old, std::size_t size) { return current_arena->reallocate(old, size); },
        [](void*) {});
  });
  current_arena = this;
}

Arena::~Arena() { current_arena = nullptr; }

/// Each block follows its size. tree-sitter needs no more alignment than a size has.
void* Arena::reallocate(void* old, std::size_t size) {
  used_ += sizeof size + size;
  if (used_ > limit_) throw Exhausted();
  auto* header =
      static_cast<std::size_t*>(memory_.allocate(sizeof size + size, alignof(std::size_t)));
  *header = size;
  if (old != nullptr)
    std::memcpy(header + 1, old, std::min(size, static_cast<std::size_t*>(old)[-1]));
  return header + 1;
}

}  // namespace cocoa::frontend
