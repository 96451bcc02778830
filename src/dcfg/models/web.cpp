// Library functions that work on the response, the session or what a client has sent.
#include <absl/strings/ascii.h>
#include <absl/strings/numbers.h>

#include <algorithm>

#include "dcfg/models/behaviours.h"
#include "dcfg/models/flows.h"
#include "flow/term.h"

namespace cocoa::dcfg {
namespace {

bool may_run_scripts(std::string_view content_type) {
  const std::string_view type = content_type.substr(0, content_type.find(';'));
  return type.find("html") != std::string_view::npos ||
         type.find("xml") != std::string_view::npos || has_hole(type);
}

// A buffer that its own routine never reads ends up in the response, so it is no buffer here.
Value start_buffer(CallContext& call) {
  const Activation& run = call.run;
  const RoutineId routine =
      run.including.empty() ? run.routine : call.world.program.file_routine(run.unit);
  const bool prints =
      run.instance != nullptr && run.instance->signature.prints && run.including.empty();
  const Survey& survey = call.world.program.survey_of(routine);
  if (!prints && survey.captures_output) call.run.response.start_capture(survey.closes_output);
  return clean();
}

/// Whether the running routine has opened a buffer. Its caller's does not count.
bool has_own_buffer(CallContext& call) {
  const bool has_callers = call.run.instance != nullptr && call.run.instance->signature.buffered;
  return call.frame.state.buffers > (has_callers ? 1 : 0);
}

Value read_buffer(CallContext& call) {
  if (!has_own_buffer(call)) return clean();
  const Value captured = call.frame.get(call.run.response.capture());
  return {captured.node, call.facts.blurred(captured.fact)};
}

Value take_buffer(CallContext& call) {
  const Value captured = read_buffer(call);
  if (has_own_buffer(call)) --call.frame.state.buffers;
  return captured;
}

Value flush_buffer(CallContext& call) {
  if (!has_own_buffer(call)) return clean();
  const Value captured = call.frame.get(call.run.response.capture());
  --call.frame.state.buffers;
  call.calls.output(captured, call.given.place);
  return {captured.node, call.facts.blurred(captured.fact)};
}

// line: a type other than HTML makes later output harmless
Value set_header(CallContext& call) {
  const std::string line =
      absl::AsciiStrToLower(std::string(call.facts.outline_of(call.argument(0).fact)));
  flow::HtmlSpot& spot = call.frame.state.spot;
  if (line.starts_with("content-disposition:") && line.find("attachment") < line.find(';'))
    spot = flow::HtmlSpot::Inert;
  if (!line.starts_with("content-type:") || line.find(kHole) < line.find(';')) return clean();
  spot = may_run_scripts(line) ? flow::HtmlSpot::Text : flow::HtmlSpot::Inert;
  return clean();
}

// name, value: a header that makes the latest body harmless, if it is not HTML
Value set_content_type(CallContext& call) {
  const auto lowered = [&](int offset) {
    return absl::AsciiStrToLower(std::string(call.facts.outline_of(call.argument(offset).fact)));
  };
  if (lowered(0) == "content-type" && !may_run_scripts(lowered(1)))
    call.run.response.withdraw_body();
  return clean();
}

// A framework's session is taken to be the runtime's, so that the same rules hold for both.
Value use_session(CallContext& call, bool writes) {
  const auto& ambients = call.world.program.knowledge.ambients;
  const auto session = std::find_if(ambients.begin(), ambients.end(),
                                    [](const auto& each) { return each.second.persists; });
  if (session == ambients.end() || call.argument(0) == Value()) return clean();
  const Symbol name = call.world.symbols.borrow(session->first);
  if (writes) call.world.shared.note_assigned(name, call.argument(call.count() > 1 ? 1 : 0));

  if (call.facts.is(call.argument(0).fact, Fact::Kind::Array) ||
      (writes && call.argument(1) == Value())) {
    call.world.shared.write_ambient(name, {Variable::kWhole}, call.argument(0));
    return clean();
  }
  const Key key = call.values.key(call.argument(0));
  if (writes) {
    call.world.shared.write_ambient(name, key, call.argument(1));
    return clean();
  }
  Value stored = call.world.shared.read_ambient(name, key);
  stored.node = call.values.either(stored.node, call.argument(1).node);
  return stored;
}

// key, default. An array in place of the key is written instead.
Value read_session(CallContext& call) { return use_session(call, false); }

// key, value (or an array of both)
Value write_session(CallContext& call) { return use_session(call, true); }

// name: a handle, which conditions spell as that name
Value open_stream(CallContext& call) {
  return clean(call.text(0) ? call.facts.softened(call.argument(0).fact) : kUnknown);
}

bool ends_in_own_extension(const Facts& facts, FactId text) {
  const std::string_view outline = facts.outline_of(text);
  return outline.find('.', outline.rfind(kHole) + 1) != std::string_view::npos;
}

// ..., path: input can choose the ending of the stored file, unless a dot of the program's follows
// it
Value store_upload(CallContext& call) {
  const Value path = call.argument(call.count() - 1);
  if (call.facts.is(path.fact, Fact::Kind::Object) || ends_in_own_extension(call.facts, path.fact))
    return {};
  NodeId ending = path.node;
  const Transcript& transcript = call.values.transcript;
  if (const Transcript::Text* text = transcript.latest_text(path.node);
      text != nullptr && text->kind == Transcript::Text::Kind::Joined) {
    ending = kClean;
    for (const Transcript::Piece& piece : transcript.pieces_of(*text)) {
      ending = ends_in_own_extension(call.facts, piece.fact)
                   ? kClean
                   : call.values.either(ending, piece.node);
    }
  }
  call.world.terms.add_input(call.world.terms.channel(flow::term::kStoredFileName), ending,
                             call.given.place);
  return {};
}

// flags: the model's first flow happens only if they have the option `bit`
Value if_flagged(CallContext& call) {
  std::int64_t bit = 0;
  if (absl::SimpleAtoi(std::string(call.option("bit")), &bit) &&
      (call.integer(0).value_or(0) & bit) != 0 && !call.model.flows.empty())
    run_flow(call, call.model.flows[0]);
  return {};
}

}  // namespace

std::vector<Behaviour> web_behaviours() {
  return {
      {"buffer-start", start_buffer},
      {"buffer-read", read_buffer, Behaviour::kTakesOutput},
      {"buffer-take", take_buffer, Behaviour::kTakesOutput | Behaviour::kClosesOutput},
      {"buffer-discard", take_buffer, Behaviour::kTakesOutput | Behaviour::kClosesOutput},
      {"buffer-flush", flush_buffer, Behaviour::kClosesOutput},
      {"header", set_header, Behaviour::kWritesOutput | Behaviour::kSetsHeader},
      {"content-type", set_content_type},
      {"session-read", read_session, Behaviour::kTakesKey},
      {"session-write", write_session, Behaviour::kTakesKey},
      {"open", open_stream},
      {"store-upload", store_upload},
      {"if-flagged", if_flagged, Behaviour::kOwnsFirstFlow},
  };
}

}  // namespace cocoa::dcfg
