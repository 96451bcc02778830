// Builders, writers and the response's own writer. A builder's node is that of its text so far, and
// a member of its fact has that text's fact, so what is appended lands in its context.
#include "java/dialect/behaviours.h"
#include "java/vocabulary.h"

namespace cocoa::java::dialect {
namespace {

constexpr std::string_view kTextMember = "#text";

Value content_of(World& world, Value builder) {
  return {builder.node, world.facts.member(builder.fact, world.field(kTextMember))};
}

Value holding(CallContext& call, Value content) {
  const FactId fact = call.facts.with_member(receiver_object(call).fact,
                                             call.world.field(kTextMember), content.fact, false);
  return change_receiver(call, {content.node, fact});
}

Value write_text(CallContext& call, Value text) {
  const Value writer = call.receiver();
  if (call.option("to") == "response" ||
      is_instance(call.world, writer, vocabulary::kResponseWriterClass)) {
    call.calls.output(text, call.given.place);
    return writer;
  }
  // Nothing reads back what is written to a console or a file.
  if (writer.identity == 0 && call.given.result_unused) return writer;
  return holding(call, call.values.concatenated(std::array{content_of(call.world, writer), text}));
}

// A constructor: [text or capacity]
Value new_builder(CallContext& call) {
  const Value given = operand(call, 0);
  const bool is_empty = call.count() == 0 || call.facts.is(given.fact, Fact::Kind::Number) ||
                        call.option("starts") == "empty";
  holding(call, is_empty ? call.world.text("") : text_of(call, given));
  return {};
}

// A constructor: stream. What is written to the wrapper is written to that stream.
Value wrap_writer(CallContext& call) {
  const Value inner = operand(call, 0);
  if (!call.facts.is(inner.fact, Fact::Kind::Object)) return {};
  if (is_instance(call.world, call.receiver(), "java.io.Flushable") &&
      call.world.classes[call.facts[call.receiver().fact].subject].syntax == nullptr)
    call.given.receiver = inner;
  return {};
}

// text. With `to: response`, whatever the object is.
Value write(CallContext& call) {
  if (call.count() == 0) return call.receiver();
  return write_text(call, text_of(call, operand(call, 1)));
}

// [locale,] format, value...
Value write_formatted(CallContext& call) { return write_text(call, format_operands(call, 1)); }

// position, text; or from, to, text
Value insert(CallContext& call) {
  const Value content = content_of(call.world, call.receiver());
  const Value text =
      text_of(call, operand(call, call.method_name().starts_with("replace") ? 3 : 2));
  if (call.integer(0) == 0 && call.count() == 2)
    return holding(call, call.values.concatenated(std::array{text, content}));
  // Somewhere inside, which is taken to be like the end.
  const Value joined = call.values.concatenated(std::array{content, text});
  return holding(call, {joined.node, call.facts.outline(call.facts.effect(joined.fact))});
}

// length; or from, to
Value shorten(CallContext& call) {
  if (call.count() == 1 && call.integer(0) == 0 && call.method_name().starts_with("setLength"))
    return holding(call, call.world.text(""));
  const Value content = content_of(call.world, call.receiver());
  return holding(call, {content.node, call.facts.outline(call.facts.effect(content.fact))});
}

// value
Value to_text(CallContext& call) {
  return standing_for(call.world, text_of(call, operand(call, 0)));
}

// from, to: copies one stream to another
Value copy_stream(CallContext& call) {
  const Value from = call.values.flattened(operand(call, 0));
  const Value to = operand(call, 1);
  if (is_instance(call.world, to, vocabulary::kResponseWriterClass)) {
    call.calls.output(from, call.given.place);
  } else if (from.node != kClean) {
    call.frame.mutate(to.identity,
                      {call.values.either(to.node, from.node), call.facts.blurred(to.fact)});
  }
  return clean(kSomeNumber);
}

}  // namespace

Value text_of(World& world, Value value, absl::FunctionRef<Value(Value)> as_text) {
  if (world.facts.is(value.fact, Fact::Kind::Array)) return world.values.flattened(value);
  if (!world.facts.is(value.fact, Fact::Kind::Object)) return value;
  const bool is_builder = world.classes[world.facts[value.fact].subject].syntax == nullptr &&
                          is_instance(world, value, "java.lang.Appendable");
  return is_builder ? content_of(world, value) : as_text(value);
}

Value text_of(CallContext& call, Value value) {
  const Value text =
      text_of(call.world, value, [&](Value each) { return call.calls.as_text(each); });
  call.values.at = call.given.place.position;
  return text;
}

std::vector<Behaviour> writer_behaviours() {
  return {
      {"new-builder", new_builder},
      {"wrap-writer", wrap_writer},
      {"write", write, Behaviour::kWritesOutput},
      {"write-formatted", write_formatted, Behaviour::kWritesOutput},
      {"insert", insert},
      {"shorten", shorten},
      {"to-text", to_text},
      {"copy-stream", copy_stream, Behaviour::kWritesOutput},
  };
}

}  // namespace cocoa::java::dialect
