// Files, paths and URLs. Each stands for its text, so its parts keep their order.
#include "java/dialect/behaviours.h"

namespace cocoa::java::dialect {
namespace {

// part...
Value join_path(CallContext& call) {
  if (operand_count(call) == 1) return standing_for(call.world, text_of(call, operand(call, 0)));
  absl::InlinedVector<Value, 8> parts;
  for (int index = 0; index < operand_count(call); ++index) {
    if (index > 0) parts.push_back(call.world.text("/"));
    parts.push_back(text_of(call, operand(call, index)));
  }
  return call.frame.concatenated(parts);
}

// base, other: an absolute path or a whole URL replaces the base
Value resolve(CallContext& call) {
  const Value other = operand(call, 1);
  const Value joined = join_path(call);
  const flow::Chars absolute = flow::chars::kRoot | flow::chars::kScheme;
  // Whatever else the other part holds does its harm in the joined path.
  return {call.values.either(joined.node, call.values.filtered(other, {absolute}).node),
          joined.fact};
}

// path: without its dots, which a test of its start then accounts for
Value canonical_path(CallContext& call) {
  const Value path = operand(call, 0);
  const flow::Chars escapes = flow::chars::kClimb | flow::chars::kRoot | flow::chars::kScheme;
  // A path that has no name has no other uses, but its result is still a resolved one.
  const Identity subject = path.identity != 0 ? path.identity : call.values.new_identity({});
  return {call.values.filtered(path, {flow::chars::kAll, flow::Decoding::Canonical}).node,
          call.facts.blurred(path.fact), call.values.bind(0, Derivation::Part, subject, escapes)};
}

// A constructor: text; or base, text; or scheme, [user,] host, [port,] path...
Value new_url(CallContext& call) {
  const int count = operand_count(call);
  if (count <= 2) return count == 2 ? resolve(call) : join_path(call);
  constexpr int kWithUser = 7;
  const int host = count == kWithUser ? 2 : 1;
  absl::InlinedVector<Value, 8> parts{operand(call, 0), call.world.text("://"), operand(call, host),
                                      call.world.text("/")};
  for (int index = host + 1; index < count; ++index) parts.push_back(operand(call, index));
  return call.values.concatenated(parts);
}

// URL. With `part: host` or `part: scheme`: a guard on the part bears on the URL.
Value url_part(CallContext& call) {
  const flow::Chars decides =
      flow::chars::kScheme | (call.option("part") == "host" ? flow::chars::kRoot : 0);
  return {kClean, kUnknown,
          call.values.bind(0, Derivation::Part, operand(call, 0).identity, decides)};
}

// from, to. Either may be a stream, whose text is no path.
Value copy_file(CallContext& call) {
  if (call.facts.is(operand(call, 0).fact, Fact::Kind::Object))
    run_common(call, "store-upload", std::array{operand(call, 1)});
  for (const Value each : {operand(call, 0), operand(call, 1)}) {
    if (!call.facts.is(each.fact, Fact::Kind::Object)) post(call, "copied-file", each);
  }
  return {};
}

}  // namespace

std::vector<Behaviour> location_behaviours() {
  return {
      {"join-path", join_path}, {"resolve", resolve},   {"canonical-path", canonical_path},
      {"new-url", new_url},     {"url-part", url_part}, {"copy-file", copy_file},
  };
}

}  // namespace cocoa::java::dialect
