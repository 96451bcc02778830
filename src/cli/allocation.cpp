// A scan fills a few very large arrays, and a fifth of its time went into faulting their pages in
// one by one. So the program asks for huge pages for large blocks, and grows its heap in big steps.
#include <malloc.h>
#include <sys/mman.h>

#include <cstdlib>
#include <memory>
#include <new>

namespace {

constexpr std::size_t kHugePage = 2U << 20U;

[[gnu::constructor]] void tune_heap() {
  mallopt(M_TOP_PAD, 4 * kHugePage);         // NOLINT(concurrency-mt-unsafe): before main
  mallopt(M_MMAP_THRESHOLD, 2 * kHugePage);  // NOLINT(concurrency-mt-unsafe)
}

}  // namespace

// NOLINTBEGIN(cppcoreguidelines-no-malloc,cppcoreguidelines-owning-memory): this is the allocator
void* operator new(std::size_t size) {
  void* const block = std::malloc(size == 0 ? 1 : size);
  if (block == nullptr) throw std::bad_alloc();
  void* start = block;
  if (size >= 2 * kHugePage && std::align(kHugePage, kHugePage, start, size) != nullptr) {
    madvise(start, size - size % kHugePage, MADV_HUGEPAGE);
  }
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }
// NOLINTEND(cppcoreguidelines-no-malloc,cppcoreguidelines-owning-memory)
