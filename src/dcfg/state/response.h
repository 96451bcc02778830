// The response. What was written before a value decides where in the page that value lands.
#pragma once

#include <optional>

#include "dcfg/state/frame.h"
#include "dcfg/state/world.h"

namespace cocoa::dcfg {

class Response {
 public:
  Response(World& world, Frame& frame) : world_(world), frame_(frame) {}

  /// Writes to the innermost capture or, without one, to the page.
  void write(Value text, Place place);

  /// Output is captured from here on. If nothing `closes` the capture, it is sent in the end.
  void start_capture(bool closes);
  /// The variable that holds what the innermost capture has taken.
  Slot capture() { return frame_.slot({Variable::Kind::Buffer, 0, frame_.state.buffers}); }

  /// For a body that a framework sends. Until the next branch, a header may yet take it back.
  void send_body(NodeId body, Place place);
  /// Takes that body back, because it is no HTML.
  void withdraw_body();
  void commit_body() { unsent_.reset(); }

 private:
  World& world_;
  Frame& frame_;
  bool leaves_buffer_open_ = false;
  std::optional<std::size_t> unsent_;  ///< The posting of the latest body.
};

}  // namespace cocoa::dcfg
