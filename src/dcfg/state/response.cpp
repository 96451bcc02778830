#include "dcfg/state/response.h"

#include "flow/term.h"

namespace cocoa::dcfg {

void Response::write(Value text, Place place) {
  Values& values = world_.values;
  State& state = frame_.state;
  if (!state.live) return;
  if (state.buffers > 0) {
    frame_.set(capture(), values.concatenated(std::array{frame_.get(capture()), text}));
    if (!leaves_buffer_open_) return;
  }
  if (text.node != kClean && !frame_.is_on_console()) {
    const NodeId landed = state.spot == flow::HtmlSpot::Text
                              ? text.node
                              : values.spliced(text, flow::TextEffect::moving_to(state.spot)).node;
    world_.terms.add_input(world_.terms.call({world_.symbols.borrow(flow::term::kOutput)}, 1),
                           landed, place);
  }
  state.spot = world_.facts.effect(text.fact).after(state.spot);
}

void Response::start_capture(bool closes) {
  if (frame_.state.buffers == kMaxBuffers) return;
  leaves_buffer_open_ = frame_.state.buffers == 0 && !closes;
  ++frame_.state.buffers;
  frame_.set(capture(), clean(world_.facts.text(0)));
}

void Response::send_body(NodeId body, Place place) {
  unsent_ = body == kClean ? std::nullopt : std::optional(world_.terms.inputs().size());
  world_.terms.add_input(world_.terms.channel(flow::term::kResponseBody), body, place);
}

void Response::withdraw_body() {
  if (unsent_) world_.terms.withdraw_input(*unsent_);
}

}  // namespace cocoa::dcfg
