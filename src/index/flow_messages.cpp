#include "index/flow_messages.h"

#include "base/codec.h"

namespace cocoa::index {

using flow::Chart;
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
    out.number(flow::stored_form(source.supplies));
  });
  out.list(query.sanitisers, [&](const Query::Sanitiser& sanitiser) {
    out.fixed(sanitiser.outputs);
    out.number(flow::stored_form(sanitiser.keeps));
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
  const auto chars = [&] { return flow::stored_form(in.below(flow::chars::kAll + 1)); };
  const auto language = [&] { return static_cast<flow::Language>(in.below(flow::kLanguageCount)); };
  Query query;
  query.sinks = in.list([&] { return Query::Sink{handle(), language()}; });
  query.sources = in.list([&] { return Query::Source{handle(), chars()}; });
  query.sanitisers = in.list([&] { return Query::Sanitiser{handle(), chars()}; });
  query.pass_throughs = in.list([&] { return Query::PassThrough{handle(), handle()}; });
  in.finish();
  return query;
}

// Adding 2 turns kUndecided into 0 and kNone into 1.
constexpr std::uint32_t kSourceOffset = 2;

std::string encode_chart(const Chart& chart) {
  Encoder out;
  out.number(chart.size());
  for (std::uint32_t state = 0; state < chart.size(); ++state) {
    const std::uint32_t first = chart.first_link[state];
    out.number(chart.source[state] + kSourceOffset);
    out.list(std::span(chart.links).subspan(first, chart.first_link[state + 1] - first),
             [&](const Chart::Link& link) {
               out.number(std::uint64_t{link.edge} << 1U | (link.is_call() ? 1U : 0U));
               out.number(link.to);
               if (!link.is_call()) return;
               out.number(link.entry);
               out.number(link.parameter);
               out.number(link.leave);
             });
  }
  out.list(chart.starts, [&](const Chart::Start& start) {
    out.number(start.sink);
    out.number(start.input);
    out.number(start.state);
  });
  return out.take();
}

Chart decode_chart(std::string_view bytes, const std::string& name) {
  Decoder in(bytes, name);
  Chart chart;
  const std::size_t states = in.count();
  while (chart.size() < states) {
    chart.source.push_back(in.number32() - kSourceOffset);
    for (std::size_t left = in.count(); left > 0; --left) {
      const std::uint64_t bits = in.number((std::uint64_t{1} << 33U) - 1);
      Chart::Link& link = chart.links.emplace_back();
      link = {static_cast<std::uint32_t>(bits >> 1U), in.below(states)};
      if ((bits & 1U) == 0) continue;
      link.entry = in.below(states);
      link.parameter = in.below(states);
      link.leave = in.number32();
    }
    chart.first_link.push_back(static_cast<std::uint32_t>(chart.links.size()));
  }
  chart.starts = in.list([&] {
    return Chart::Start{in.number32(), in.number32(), in.below(states)};
  });
  in.finish();
  return chart;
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
