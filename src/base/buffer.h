#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <string_view>

namespace cocoa {

/// Uninitialised memory for many megabytes. It asks for huge pages, because faulting in small ones
/// takes longer than encrypting what they hold.
class Buffer {
 public:
  explicit Buffer(std::size_t size);

  [[nodiscard]] char* data() const { return memory_.get(); }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::string_view view() const { return {data(), size_}; }

 private:
  struct Free {
    void operator()(char* memory) const { std::free(memory); }
  };

  std::unique_ptr<char, Free> memory_;
  std::size_t size_;
};

}  // namespace cocoa
