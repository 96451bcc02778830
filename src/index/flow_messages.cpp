#include "index/flow_messages.h"

#include "base/codec.h"

namespace cocoa::index {

using flow::Query;
using flow::Witness;

std::string encode_query(const Query& query) {
  Encoder out;
  out.list(query.sinks, [&](const Query::Sink& sink) {
    out.fixed(sink.inputs);
    out.choice(sink.language);
  });
  out.list(query.sources, [&](const Query::Source& source) {
    out.fixed(source.outputs);
    out.number(source.supplies);
  });
  out.list(query.sanitisers, [&](const Query::Sanitiser& sanitiser) {
    out.fixed(sanitiser.outputs);
    out.number(sanitiser.keeps);
  });
  out.list(query.pass_throughs, [&](const Query::PassThrough& model) {
    out.fixed(model.outputs);
    out.fixed(model.inputs);
  });
  return out.take();
}

Query decode_query(std::string_view bytes, const std::string& name) {
  Decoder in(bytes, name);
  const auto handle = [&] { return in.fixed<flow::Handle>(); };
  const auto chars = [&] { return static_cast<flow::Chars>(in.number(flow::chars::kAll)); };
  const auto language = [&] { return static_cast<flow::Language>(in.below(flow::kLanguageCount)); };
  Query query;
  query.sinks = in.list([&] { return Query::Sink{handle(), language()}; });
  query.sources = in.list([&] { return Query::Source{handle(), chars()}; });
  query.sanitisers = in.list([&] { return Query::Sanitiser{handle(), chars()}; });
  query.pass_throughs = in.list([&] { return Query::PassThrough{handle(), handle()}; });
  in.finish();
  return query;
}

std::string encode_alarms(std::span<const flow::Alarm> alarms) {
  Encoder out;
  const auto write_step = [&](const Witness::Step& step) {
    out.number(std::uint64_t{step.edge} << 1U | (step.widened ? 1U : 0U));
  };
  const auto write_witness = [&](const Witness& witness) {
    out.number(witness.sink);
    out.number(witness.input);
    out.number(witness.source);
    out.list(witness.steps, write_step);
  };
  out.list(alarms, [&](const flow::Alarm& alarm) { out.list(alarm.witnesses, write_witness); });
  return out.take();
}

std::vector<flow::Alarm> decode_alarms(std::string_view bytes, const std::string& name) {
  Decoder in(bytes, name);
  const auto read_step = [&] {
    const std::uint64_t bits = in.number((std::uint64_t{1} << 33U) - 1);
    return Witness::Step{static_cast<std::uint32_t>(bits >> 1U), (bits & 1U) != 0};
  };
  const auto read_witness = [&] {
    return Witness{in.number32(), in.number32(), in.number32(), in.list(read_step)};
  };
  std::vector<flow::Alarm> alarms = in.list([&] {
    flow::Alarm alarm{in.list(read_witness)};
    if (alarm.witnesses.empty()) in.fail("a finding has no witness");
    return alarm;
  });
  in.finish();
  return alarms;
}

}  // namespace cocoa::index
