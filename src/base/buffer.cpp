#include "base/buffer.h"

#include <sys/mman.h>

#include <new>

namespace cocoa {

Buffer::Buffer(std::size_t size) : size_(size) {
  constexpr std::size_t kHugePage = std::size_t{2} << 20U;
  constexpr std::size_t kCacheLine = 64;
  const std::size_t alignment = size >= kHugePage ? kHugePage : kCacheLine;
  const std::size_t rounded = (size / alignment + 1) * alignment;
  memory_.reset(static_cast<char*>(std::aligned_alloc(alignment, rounded)));
  if (!memory_) throw std::bad_alloc();
  if (alignment == kHugePage) madvise(memory_.get(), rounded, MADV_HUGEPAGE);
}

}  // namespace cocoa
