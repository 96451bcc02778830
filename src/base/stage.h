// Named stretches of work, from which the command line makes progress lines and `--timings`.
#pragma once

#include <chrono>
#include <string_view>

namespace cocoa {

class StageListener {
 public:
  virtual ~StageListener() = default;
  virtual void started(std::string_view stage) = 0;
  virtual void finished(std::string_view stage, double seconds) = 0;
};

/// Chooses the one listener of the process, or none. It may be called from any thread.
void listen_to_stages(StageListener* listener);

/// A stage lasts as long as this object. Its name is one word, and a literal.
class Stage {
 public:
  explicit Stage(std::string_view name);
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;
  ~Stage();

 private:
  std::string_view name_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// The result of `work`, done as one stage.
template <typename Work>
auto in_stage(std::string_view name, Work work) {
  const Stage stage(name);
  return work();
}

}  // namespace cocoa
