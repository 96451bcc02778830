// Library functions that work on the program itself: its variables, calls, files and response.
#include <absl/strings/ascii.h>

#include <algorithm>

#include "dcfg/library_call.h"

namespace cocoa::dcfg {
namespace {

constexpr std::uint8_t kMaxBuffers = 16;

bool may_run_scripts(std::string_view content_type) {
  const std::string_view type = content_type.substr(0, content_type.find(';'));
  return type.find("html") != std::string_view::npos ||
         type.find("xml") != std::string_view::npos || has_hole(type);
}

}  // namespace

std::optional<Value> LibraryCall::run_intrinsic() {
  using enum rules::Intrinsic;
  Interpreter& in = interpreter_;
  const auto all_arguments = [&] {
    return in.instance_ == nullptr ? clean() : in.instance_->ports[kAllArgumentsPort].in;
  };
  switch (model_.intrinsic) {
    case None: return std::nullopt;
    case Format:
    case FormatArray: return format();
    case Join: return join();
    case Replace: return replace(argument(0), argument(1), argument(2));
    case Translate: return translate();
    case RegexReplace: return regex_replace();
    case RegexMatch: return regex_match();
    case EscapeHtml: return escape_html();
    case EncodeJson: return encode_json();
    case FilterValue: return filter_value(argument(0), argument(1), argument(2));
    case FilterInput: {
      const auto& variables = world_.program.knowledge.input_variables;
      const auto variable = variables.find(integer(1 - model_.first).value_or(0));
      if (variable == variables.end()) return clean();
      const Key key = model_.first == 0 ? Key{Variable::kWhole} : values_.key(argument(1));
      return filter_value(in.frame_.guarded(world_.shared.read_ambient(
                              world_.symbols.borrow(variable->second), key)),
                          argument(2), argument(3));
    }
    case Dump: {
      const Value dumped{values_.plain(values_.flattened(argument(0)).node), kUnknown};
      const std::optional<bool> returns =
          argument(1) == Value() ? false : facts_.truth(argument(1).fact);
      if (returns != true) in.output(dumped, call_.place);
      return returns == false ? clean() : dumped;
    }
    case SetType:
      if (text(1) && text(1) != "string" && text(1) != "array" && text(1) != "object" &&
          call_.at(0) != nullptr && call_.at(0)->syntax != nullptr) {
        in.assign(*call_.at(0)->syntax, clean(kSomeNumber));
      }
      return clean();
    case InList: return membership(argument(0), argument(1));
    case HasKey: return Value{kClean, kSomeNumber, 0, membership(argument(0), argument(1)).test};
    case Keys: return values_.store(clean(), {}, values_.load(argument(0), kKeyField));
    case Merge: return merge();
    case Select: return select();
    case Walk: return walk_elements();
    case Map: return map();
    case Column: return column();
    case UrlParts: return url_parts();
    case Contains:
    case Find:
    case FindAny:
    case ComparePrefix:
    case StartsWith: return search_text();
    case CompareText: {
      const Value differs = in.negated(in.equal(argument(0), argument(1), true));
      return values_.ranging({kClean, kSomeNumber, 0, differs.test}, Test::Range::Signed);
    }
    case Equal: return in.equal(argument(0), argument(1), true);
    case Substring: return integer(1) == 0 ? std::optional(bound(Bond::Start, 0)) : std::nullopt;
    case Seal: return bound(Bond::Seal, 0);
    case Scan: return scan();
    case Seldom:
      if (text(0) && !world_.program.constants_named(facts_[argument(0).fact].subject).empty())
        return clean(kSomeNumber);
      return values_.tested({.is_seldom_true = true}, kSomeNumber);
    case Require: in.frame_.state = in.split(argument(0)).yes; return clean();
    case Forbid: in.frame_.state = in.split(argument(0)).no; return clean();
    case Open: return clean(text(0) ? facts_.softened(argument(0).fact) : kUnknown);
    case Validate: return validate();
    case Passes: return Value{kClean, kSomeNumber, 0, call_.receiver.value_or(clean()).test};
    case Fails: return in.negated({kClean, kSomeNumber, 0, call_.receiver.value_or(clean()).test});
    case Route: return add_route();
    case Constrain: constrain_route(); return clean();
    case ContentType: set_content_type(); return clean();
    case Construct: {
      const FactId made = call_.receiver.value_or(clean()).fact;
      Call inner{call_.place, call_.arguments};
      if (facts_.is(made, Fact::Kind::Object)) in.construct(facts_[made].subject, inner);
      return clean();
    }
    case Element: return element();
    case SessionRead:
    case SessionWrite: return use_session();
    case Scope: return run_scope();
    case Count: return count();
    case Span:
    case SpanWithout: return span();
    case FillIn: return fill_in();
    case KeepKeys: return keep_keys();
    case Extract: extract(); return clean();
    case Compact: return compact();
    case DefinedVariables: return in.defined_variables();
    case Arguments: return all_arguments();
    case Argument: return values_.load(all_arguments(), values_.key(argument(0)));
    case CallWith:
    case CallWithArray: {
      Call inner{call_.place};
      inner.result_unused = call_.result_unused;
      if (model_.intrinsic == CallWithArray) {
        in.spread(inner, argument(1));
      } else if (call_.arguments.size() > static_cast<std::size_t>(model_.first)) {
        inner.arguments.assign(call_.arguments.begin() + model_.first, call_.arguments.end());
      }
      return in.call_value(argument(0), inner);
    }
    case Callable: return argument(0);
    case Define:
      if (text(0)) in.define(facts_[argument(0).fact].subject, argument(1));
      return clean();
    case ConstantNamed:
      return text(0) ? in.named_constant(facts_[argument(0).fact].subject, false) : clean();
    case ParentFolder: {
      Value folder = parent_folder();
      if (folder.node != kClean)
        folder.identity =
            bound(Bond::Part, 0, flow::chars::kClimb | flow::chars::kRoot | flow::chars::kScheme)
                .identity;
      return folder;
    }
    case BufferStart:
    case BufferRead:
    case BufferTake:
    case BufferDiscard:
    case BufferFlush: return use_buffer();
    case Header: set_header(); return clean();
    case AddHook: add_hook(); return clean();
    case RunHook:
    case FilterHook: return run_hook();
    case Template:
    case TemplateVariable: return render_template();
    case Instantiate:
      if (!text(0)) return clean();
      return clean(world_.classes.instance(
          world_.classes.named(world_.program.canonical(*text(0)), values_.at.unit)));
  }
  return std::nullopt;
}

Value LibraryCall::compact() {
  Value array = clean(kEmptyArray);
  for (const Argument& each : call_.arguments) {
    Members names = facts_.members(each.value.fact);
    if (names.empty()) names.push_back({0, each.value.fact});
    for (const Member& name : names) {
      const Key key = values_.key(clean(name.fact));
      if (!is_named(key.field)) return interpreter_.defined_variables();
      array = values_.store(array, key,
                            interpreter_.frame_.guarded(interpreter_.read(
                                interpreter_.locate_variable(name_of(key.field)))));
    }
  }
  return array;
}

Value LibraryCall::parent_folder() {
  std::string_view path = facts_.outline_of(argument(0).fact);
  for (std::int64_t levels = std::min<std::int64_t>(integer(1).value_or(1), 64); levels > 0;
       --levels) {
    while (path.ends_with('/')) path.remove_suffix(1);
    const std::size_t slash = path.rfind('/');
    if (slash == std::string_view::npos || path.find(kHole, slash) != std::string_view::npos)
      return {argument(0).node, kUnknown};
    path = path.substr(0, slash);
  }
  const Symbol folder = world_.symbols.intern(path);
  return {argument(0).node, text(0) ? facts_.softened(facts_.text(folder))
                                    : facts_.outline(flow::TextEffect::unknown(), folder)};
}

// A buffer that its own routine never reads ends up in the response, so it is no buffer here.
Value LibraryCall::use_buffer() {
  using enum rules::Intrinsic;
  Interpreter& in = interpreter_;
  State& state = in.frame_.state;
  if (model_.intrinsic == BufferStart) {
    const RoutineId routine =
        in.including_.empty() ? in.routine_ : world_.program.file_routine(in.body_.unit);
    const bool prints =
        in.instance_ != nullptr && in.instance_->signature.prints && in.including_.empty();
    if (!prints && world_.program.survey_of(routine).captures_output &&
        state.buffers < kMaxBuffers) {
      in.leaves_buffer_open_ =
          state.buffers == 0 && !world_.program.survey_of(routine).closes_output;
      ++state.buffers;
      in.frame_.set(in.buffer(), clean(facts_.text(0)));
    }
    return clean();
  }
  const bool callers = in.instance_ != nullptr && in.instance_->signature.buffered;
  if (state.buffers <= (callers ? 1 : 0)) return clean();
  const Value captured = in.frame_.get(in.buffer());
  if (model_.intrinsic != BufferRead) --state.buffers;
  if (model_.intrinsic == BufferFlush) in.output(captured, call_.place);
  return {captured.node, facts_.blurred(captured.fact)};
}

void LibraryCall::set_header() {
  const std::string line = absl::AsciiStrToLower(std::string(facts_.outline_of(argument(0).fact)));
  flow::HtmlSpot& spot = interpreter_.frame_.state.spot;
  if (line.starts_with("content-disposition:") && line.find("attachment") < line.find(';'))
    spot = flow::HtmlSpot::Inert;
  if (!line.starts_with("content-type:") || line.find(kHole) < line.find(';')) return;
  spot = may_run_scripts(line) ? flow::HtmlSpot::Text : flow::HtmlSpot::Inert;
}

void LibraryCall::set_content_type() {
  const auto lowered = [&](int offset) {
    return absl::AsciiStrToLower(std::string(facts_.outline_of(argument(offset).fact)));
  };
  if (interpreter_.unsent_ && lowered(0) == "content-type" && !may_run_scripts(lowered(1)))
    world_.terms.withdraw_input(*interpreter_.unsent_);
}

}  // namespace cocoa::dcfg
