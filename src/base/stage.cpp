#include "base/stage.h"

#include <atomic>

namespace cocoa {
namespace {

std::atomic<StageListener*>& stage_listener() {
  static std::atomic<StageListener*> listener = nullptr;
  return listener;
}

}  // namespace

void listen_to_stages(StageListener* listener) { stage_listener() = listener; }

Stage::Stage(std::string_view name) : name_(name) {
  if (StageListener* listener = stage_listener()) listener->started(name_);
}

Stage::~Stage() {
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
  if (StageListener* listener = stage_listener()) listener->finished(name_, elapsed.count());
}

}  // namespace cocoa
