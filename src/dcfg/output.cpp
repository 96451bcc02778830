// The response. What was written before a value decides where in the page it lands.
#include "dcfg/interpreter.h"
#include "flow/term.h"

namespace cocoa::dcfg {

Slot Interpreter::buffer() {
  return frame_.slot({Variable::Kind::Buffer, 0, frame_.state.buffers});
}

void Interpreter::output(Value value, Place place) {
  values_.at = place.position;
  value = as_text(value);
  State& state = frame_.state;
  if (!state.live) return;
  if (state.buffers > 0) {
    frame_.set(buffer(), values_.concatenated(std::array{frame_.get(buffer()), value}));
    if (!leaves_buffer_open_) return;
  }
  if (value.node != kClean) {
    const NodeId landed =
        state.spot == flow::HtmlSpot::Text
            ? value.node
            : values_.spliced(value, flow::TextEffect::moving_to(state.spot)).node;
    world_.terms.add_input(world_.terms.call({world_.symbols.borrow(flow::term::kOutput)}, 1),
                           landed, place);
  }
  state.spot = facts_.effect(value.fact).after(state.spot);
}

}  // namespace cocoa::dcfg
