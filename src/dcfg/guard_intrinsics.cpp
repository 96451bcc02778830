// Library functions whose result says something about the characters of an argument.
#include "dcfg/library_call.h"

namespace cocoa::dcfg {
namespace {

/// What a text can hold if `needle` is not in it.
flow::Chars lacking(std::string_view needle) {
  if (needle.size() == 1) return flow::without_bytes(needle);
  flow::Chars gone = 0;
  if (needle == ".." || needle == "../") gone = flow::chars::kClimb;
  if (needle == "//") gone = flow::chars::kRoot;
  if (needle == "</") gone = flow::chars::kEndTag;
  return flow::chars::kAll & ~gone;
}

}  // namespace

Value LibraryCall::regex_match() {
  const rules::RegexFacts* pattern = regex();
  const Value subject = argument(1);
  const Value text = values_.spliced(subject, {});
  Value groups = values_.store(clean(), {}, text);
  if (pattern != nullptr && !pattern->groups.empty()) {
    groups = clean();
    for (std::size_t i = 0; i < pattern->groups.size(); ++i) {
      const Key key = values_.key(clean(facts_.number(static_cast<std::int64_t>(i))));
      groups = values_.store(groups, key, values_.filtered(text, {pattern->groups[i]}), true);
    }
    for (const auto& [name, number] : pattern->names) {
      groups = values_.store(groups, {field_named(world_.symbols.intern(name))},
                             values_.filtered(text, {pattern->groups[number]}), true);
    }
  }
  write_argument(model_.first + 2, {groups.node, kUnknown});
  return pattern == nullptr
             ? clean(kSomeNumber)
             : values_.ranging(guard(subject, pattern->if_matched, pattern->if_unmatched),
                               Test::Range::ZeroOrOne);
}

Value LibraryCall::membership(Value needle, Value table) {
  const bool is_allow_list =
      !values_.is_from_outside(table) && !interpreter_.frame_.is_growing(table);
  const Value keys = values_.load(table, kKeyField);
  if (!is_allow_list || needle.node == kClean) return {keys.node, kUnknown};
  const bool is_key = model_.intrinsic == rules::Intrinsic::HasKey;
  Test found;
  values_.narrow(found.if_true, needle.identity, 0,
                 interpreter_.doubted(is_key ? keys : values_.load(table, kAnyField)));
  return {keys.node, kUnknown, 0, values_.tested(std::move(found)).test};
}

Value LibraryCall::bound(Bond bond, int offset, flow::Chars chars) {
  return {kClean, facts_.blurred(result_.fact),
          values_.bind(0, bond, argument(offset).identity, chars)};
}

Value LibraryCall::count() {
  const Value subject = argument(0);
  if (subject.node == kClean && subject.test == 0) return clean(kSomeNumber);
  Test test = values_.test(subject);
  test.range = Test::Range::Count;
  values_.narrow(test.if_false, subject.identity, 0);
  return {kClean, kSomeNumber, values_.bind(0, Bond::Length, subject.identity),
          values_.tested(std::move(test)).test};
}

Value LibraryCall::span() {
  const std::optional<std::string_view> listed = text(1);
  if (!listed || argument(2) != Value()) return clean();
  flow::ByteSet bytes;
  for (const char byte : *listed) bytes.set(static_cast<unsigned char>(byte));
  if (model_.intrinsic == rules::Intrinsic::SpanWithout) bytes.flip();
  return bound(Bond::Span, 0, flow::spelled_with(bytes));
}

// The parts themselves come from the model's flows.
Value LibraryCall::url_parts() {
  const Identity url = argument(0).identity;
  const std::string_view wanted = world_.symbols[spelling({rules::Port::Kind::Argument, 2})];
  const Value parts = values_.identified(clean());
  for (const auto& [constant, key, decides] :
       {std::tuple("PHP_URL_HOST", "host", flow::chars::kScheme | flow::chars::kRoot),
        std::tuple("PHP_URL_SCHEME", "scheme", flow::chars::kScheme)}) {
    if (wanted == constant) values_.bind(parts.identity, Bond::Part, url, decides);
    if (wanted != "-") continue;
    const Field field = field_named(world_.symbols.borrow(key));
    values_.bind(values_.below(parts.identity, {field}), Bond::Part, url, decides);
  }
  return parts;
}

Value LibraryCall::search_text() {
  const Value subject = argument(0);
  const Value needle = argument(1);
  if (subject.node == kClean || values_.is_from_outside(needle)) return clean(kSomeNumber);

  const flow::Chars if_prefix = values_.after_prefix(needle);
  if (model_.intrinsic == rules::Intrinsic::ComparePrefix)
    return values_.ranging(guard(subject, flow::chars::kAll, if_prefix), Test::Range::Signed);
  if (model_.intrinsic == rules::Intrinsic::FindAny)
    return guard(subject, flow::chars::kAll, flow::without_bytes(text(1).value_or("")));
  const flow::Chars if_absent = text(1) ? lacking(*text(1)) : flow::chars::kAll;
  if (model_.intrinsic == rules::Intrinsic::Contains)
    return guard(subject, flow::chars::kAll, if_absent);
  if (model_.intrinsic == rules::Intrinsic::StartsWith)
    return guard(subject, if_prefix, text(1) == "//" ? if_absent : flow::chars::kAll);
  if (argument(2) != Value() && integer(2) != 0) return clean(kSomeNumber);
  Test test{.is_position = true};
  values_.narrow(test.if_false, subject.identity, if_absent);
  values_.narrow(test.if_zero, subject.identity, if_prefix);
  return values_.tested(std::move(test), kSomeNumber);
}

}  // namespace cocoa::dcfg
