#include "ore/translate.h"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "base/parallel.h"
#include "flow/term.h"
#include "ore/library.h"
#include "ore/recorder.h"

namespace cocoa::ore {
namespace {

using itl::Node;
using itl::NodeId;
using itl::Op;
using Meanings = std::vector<const Vocabulary::Meaning*>;
namespace term = flow::term;

constexpr std::size_t kStackBytes = std::size_t{64} << 20U;
constexpr std::array<std::string_view, 14> kCastsWithoutText{
    "widened", "magnitude", "without-input", "int",    "float",   "bool",  "null",
    "long",    "short",     "byte",          "double", "boolean", "value", "class"};

void append(Reads& reads, const Reads& more) {
  reads.insert(reads.end(), more.begin(), more.end());
}

/// Empty for what is no operator.
std::string_view sign_of(Op op) {
  switch (op) {
    case Op::Concat: return ".";
    case Op::Assign:
    case Op::Alias: return "=";
    case Op::Add: return "+";
    case Op::Equal: return "==";
    case Op::Not: return "!";
    case Op::And: return "&&";
    case Op::Or: return "||";
    case Op::Coalesce: return "??";
    case Op::Conditional: return "?:";
    default: return "";
  }
}

class Translator {
 public:
  Translator(const itl::Unit& unit, const Vocabulary& vocabulary, const Library& library,
             Recorder& out)
      : unit_(unit), vocabulary_(vocabulary), library_(library), out_(out) {}

  void run() {
    out_.start_unit(unit_);
    scope(unit_.body);
    for (const itl::Function& function : unit_.functions) {
      out_.note_boundary(function.line);
      scope(function.body);
    }
  }

 private:
  [[nodiscard]] const Node& child(const Node& node, std::size_t index) const {
    return unit_.child(node, index);
  }
  [[nodiscard]] std::string_view text(const Node& node) const { return unit_.text(node.text); }

  void scope(NodeId body) {
    out_.start_scope();
    conditionals_ = 0;
    writers_.clear();
    statement(unit_.nodes[body]);
  }

  /// All the pairs of one statement are on the line where it starts.
  void move_to(const Node& node) {
    out_.line = node.line;
    for (const Node* part = &node; part->child_count > 0 && child(*part, 0).op != Op::None;) {
      part = &child(*part, 0);
      out_.line = std::min(out_.line, part->line);
    }
  }

  void statement(const Node& node) {
    if (node.op == Op::None) return;
    move_to(node);
    switch (node.op) {
      case Op::If:
      case Op::Switch:
      case Op::Try: return conditional(node);
      case Op::Block:
      case Op::Loop:  // A loop's body runs once.
        for (const NodeId part : unit_.children_of(node)) statement(unit_.nodes[part]);
        return;
      case Op::Each: {
        const Reads subject = reads(child(node, 0));
        assign(child(node, 1), subject);
        assign(child(node, 2), subject);
        return statement(child(node, 3));
      }
      default: reads(node);
    }
  }

  /// A `switch` is an `if`, and so are the handlers of a `try`.
  void conditional(const Node& node) {
    if (node.op != Op::If) statement(child(node, 0));
    const Branch outside = out_.branch;
    const std::int32_t order = ++conditionals_;
    std::int32_t inner_conditionals = 0;
    std::int32_t type = 0;
    const auto branch = [&](const Node& body, bool is_else) {
      out_.branch = {outside.depth + 1, order, is_else ? -1 : ++type};
      std::swap(conditionals_, inner_conditionals);
      statement(body);
      std::swap(conditionals_, inner_conditionals);
      out_.branch = outside;
    };

    for (std::size_t index = 0; index < node.child_count; ++index) {
      const Node& part = child(node, index);
      if (part.op == Op::Case || part.op == Op::Catch) {
        branch(child(part, part.op == Op::Case ? 0 : 1),
               part.op == Op::Case && part.child_count == 1);
      } else if (node.op == Op::If && (index % 2 == 1 || index + 1 == node.child_count)) {
        branch(part, index % 2 == 0);
      } else if (node.op == Op::If) {
        statement(part);
      }
    }
    if (node.op == Op::Try) statement(child(node, 1));
  }

  /// The variable that a place is, or is a part of.
  [[nodiscard]] std::optional<std::string> variable_name(const Node& node) const {
    switch (node.op) {
      case Op::Variable:
      case Op::Global: return std::string(text(node));
      case Op::This: return "this";
      case Op::StaticField: return "::" + std::string(text(child(node, 1)));
      default: return std::nullopt;
    }
  }

  /// Writing a part of a variable keeps the rest, so the variable then reads itself too.
  void assign(const Node& target, Reads value) {
    if (target.op == Op::Array) {
      for (const NodeId item : unit_.children_of(target))
        assign(child(unit_.nodes[item], 1), value);
      return;
    }
    const Node* whole = &target;
    for (; whole->op == Op::Index || whole->op == Op::Field; whole = &child(*whole, 0))
      reads(child(*whole, 1));
    const auto name = variable_name(*whole);
    if (!name) {
      reads(*whole);
      return;
    }
    out_.point_at(*whole);
    const Token token = out_.variable(*name);
    if (whole != &target) value.push_back({token});
    out_.connect(token, value);
  }

  Reads reads_of_children(const Node& node, std::size_t first = 0) {
    Reads all;
    for (std::size_t index = first; index < node.child_count; ++index)
      append(all, reads(child(node, index)));
    return all;
  }

  /// What the value of an expression is made from. Pairs for its calls and assignments are
  /// recorded.
  Reads reads(const Node& node) {
    operators(node);
    out_.point_at(node);
    if (const auto name = variable_name(node)) return {{out_.variable(*name)}};
    switch (node.op) {
      case Op::Ambient:
        return supplied({term::ambient(text(node)), term::ambient(text(node), "?")});
      case Op::Index:
      case Op::Field: return part_of(node);
      case Op::Assign:
      case Op::Alias: {
        Reads value = reads(child(node, 1));
        assign(child(node, 0), value);
        if (is_response(child(node, 1)))
          writers_.insert(variable_name(child(node, 0)).value_or(""));
        return value;
      }
      case Op::Unset:
        for (const NodeId place : unit_.children_of(node)) {
          if (unit_.nodes[place].op == Op::Variable) assign(unit_.nodes[place], {});
        }
        return {};
      case Op::Output:
      case Op::Exit: return construct(node, term::kOutput);
      case Op::Include: out_.note_boundary(node.line); return construct(node, term::kInclude);
      case Op::Call:
      case Op::CallMethod:
      case Op::CallStatic:
      case Op::CallValue:
      case Op::New: return library_.describes(unit_) ? described_call(node) : call(node);
      case Op::Block:
      case Op::Switch:
        if (library_.describes(unit_)) return value_of_block(node);
        break;
      case Op::Conditional:
      case Op::Match: {
        const bool is_tested_only = child(node, node.child_count > 1 ? 1 : 0).op != Op::None;
        if (is_tested_only) reads(child(node, 0));
        return reads_of_children(node, is_tested_only ? 1 : 0);
      }
      case Op::Case: return reads(child(node, 0));
      default: break;
    }
    Reads all = reads_of_children(node);
    return can_be_text(node) ? all : Reads();
  }

  /// Operators are tokens too, but no pair leads to one.
  void operators(const Node& node) {
    const std::string_view sign =
        node.op == Op::Arithmetic || node.op == Op::Compare ? text(node) : sign_of(node.op);
    if (sign.empty()) return;
    for (std::size_t index = node.child_count == 1 ? 0 : 1; index < node.child_count; ++index) {
      if (child(node, index).op == Op::None) continue;
      out_.point_before(child(node, index));
      out_.operation(sign);
    }
  }

  [[nodiscard]] bool can_be_text(const Node& node) const {
    if (node.op == Op::Cast) {
      return std::ranges::find(kCastsWithoutText, text(node)) == kCastsWithoutText.end() &&
             !text(node).starts_with("narrowed ");
    }
    if (node.op == Op::Add) {
      const auto parts = unit_.children_of(node);
      return std::any_of(parts.begin(), parts.end(),
                         [&](NodeId part) { return unit_.nodes[part].op == Op::Array; });
    }
    return (node.op < Op::Arithmetic || node.op > Op::Or) && node.op != Op::InstanceOf &&
           node.op != Op::IsSet;
  }

  Reads part_of(const Node& node) {
    const Node& whole = child(node, 0);
    const Node& key = child(node, 1);
    reads(key);
    if (whole.op != Op::Ambient || key.op != Op::String) return reads(whole);
    out_.point_at(whole);
    std::vector<std::string> terms = {term::ambient(text(whole)),
                                      term::ambient(text(whole), text(key))};
    if (const std::size_t word = text(key).find('_'); word != std::string_view::npos) {
      terms.push_back(term::ambient(text(whole), std::string(text(key).substr(0, word + 1)) + '*'));
    }
    return supplied(terms);
  }

  Reads supplied(const std::vector<std::string>& terms) {
    Meanings meanings;
    for (const std::string& each : terms) {
      if (const auto* meaning = vocabulary_.find(each)) meanings.push_back(meaning);
    }
    return through(meanings, {}, "");
  }

  /// The value of something that has `meanings` and is given `arguments`. If it is no sanitiser
  /// it is the token of `function`; if it is several, they follow one another.
  Reads through(const Meanings& meanings, Reads arguments, std::string_view function) {
    if (std::any_of(meanings.begin(), meanings.end(),
                    [](const auto* meaning) { return meaning->is_harmless; }))
      return {};
    const auto wrap = [&](Token token) {
      // In f(f(x)), a pair from f to itself would lead to other calls of f.
      std::erase_if(arguments, [&](const Read& read) { return read.token == token; });
      out_.connect(token, arguments);
      arguments = {{token}};
    };
    const bool sanitises = std::any_of(meanings.begin(), meanings.end(), [](const auto* meaning) {
      return !meaning->sanitisers.empty();
    });
    if (!sanitises && !function.empty()) wrap(out_.function(function));
    for (const Vocabulary::Meaning* meaning : meanings) {
      for (const Vocabulary::Word& word : meaning->inputs) arguments.push_back(out_.input(word));
    }
    for (const Vocabulary::Meaning* meaning : meanings) {
      for (const std::string& token : meaning->sanitisers) wrap(out_.named(token));
    }
    return arguments;
  }

  /// The names that rules may know a call by, with the literals that may select among its rules.
  struct Callee {
    std::string name;
    std::vector<std::string> spellings;
    std::vector<std::string_view> selectors = {""};
    std::vector<std::pair<int, std::string>> channels;  ///< As in Description.
  };

  [[nodiscard]] Meanings meanings_of(const Callee& callee, int position) const {
    Meanings meanings;
    for (const std::string& spelling : callee.spellings) {
      for (const std::string_view selector : callee.selectors) {
        if (const auto* meaning = vocabulary_.find(term::call(spelling, position, selector)))
          meanings.push_back(meaning);
      }
    }
    for (const auto& [taken, channel] : callee.channels) {
      const auto* meaning = vocabulary_.find(channel);
      if (meaning != nullptr && position > 0 && (taken == position || taken == 0))
        meanings.push_back(meaning);
    }
    return meanings;
  }

  Reads argument(const Node& site, const Callee& callee, int position, const Node& value) {
    const Meanings meanings = meanings_of(callee, position);
    out_.point_at(site);
    for (const Vocabulary::Meaning* meaning : meanings) {
      for (const Vocabulary::Word& word : meaning->sinks) out_.named(word.token);
    }
    Reads passed = reads(value);
    for (const Vocabulary::Meaning* meaning : meanings) {
      for (const Vocabulary::Word& word : meaning->sinks) out_.connect_sink(word, site, passed);
    }
    return passed;
  }

  Reads construct(const Node& node, std::string_view name) {
    const Callee callee{"", {std::string(name)}};
    for (const NodeId part : unit_.children_of(node)) argument(node, callee, 1, unit_.nodes[part]);
    return {};
  }

  /// No class is known but one that the call itself names.
  [[nodiscard]] Callee callee_of(const Node& node) const {
    if (node.op == Op::CallValue) return {"{value}"};
    if (node.op == Op::Call) {
      const std::string_view name =
          text(node).substr(node.has(itl::kOrGlobal) ? text(node).rfind('\\') + 1 : 0);
      return {std::string(name), {std::string(name), std::string(text(node))}};
    }
    const std::string_view owner =
        child(node, 0).op == Op::ClassName ? text(child(node, 0)) : term::kUnknownClass;
    const std::string_view name = node.op == Op::New                ? term::kConstructor
                                  : child(node, 1).op == Op::String ? text(child(node, 1))
                                                                    : "{value}";
    return {term::method(owner, name),
            {term::method(owner, name), term::method(term::kAnyClass, name)}};
  }

  Reads call(const Node& node) {
    constexpr std::size_t kMaxSelectors = 4;
    const std::size_t first = node.op == Op::Call                              ? 0
                              : node.op == Op::CallValue || node.op == Op::New ? 1
                                                                               : 2;
    Callee callee = callee_of(node);
    callee.spellings.erase(std::unique(callee.spellings.begin(), callee.spellings.end()),
                           callee.spellings.end());
    for (std::size_t index = first; index < node.child_count && index < first + kMaxSelectors;
         ++index) {
      const Node& value = child(node, index);
      if (value.op == Op::Constant)
        callee.selectors.push_back(text(value).substr(text(value).rfind('\\') + 1));
      if (value.op == Op::String && value.text != 0) callee.selectors.push_back(text(value));
    }

    Reads passed = first > 0 ? reads(child(node, 0)) : Reads();
    for (std::size_t index = first; index < node.child_count; ++index) {
      append(passed,
             argument(node, callee, static_cast<int>(index - first + 1), child(node, index)));
    }
    out_.point_at(node);
    return through(meanings_of(callee, term::kResult), std::move(passed), callee.name);
  }

  /// A switch that is an expression leaves its value in a variable, which its block ends with.
  Reads value_of_block(const Node& node) {
    if (node.op != Op::Block || node.child_count == 0) {
      statement(node);
      return {};
    }
    for (std::size_t index = 0; index + 1 < node.child_count; ++index)
      statement(child(node, index));
    return reads(child(node, node.child_count - 1));
  }

  /// Whether an expression gives the response's writer.
  [[nodiscard]] bool is_response(const Node& node) const {
    if (!library_.describes(unit_)) return false;
    if (node.op == Op::Variable) return writers_.contains(std::string(text(node)));
    if (node.op != Op::Call && node.op != Op::CallMethod) return false;
    const Description called = library_.describe(unit_, node);
    return called.gives_response || (called.writes && is_response(child(node, 0)));
  }

  Reads described_call(const Node& node) {
    const std::size_t first = node.op == Op::Call ? 0 : node.op == Op::New ? 1 : 2;
    Description called = library_.describe(unit_, node);
    const bool has_object = node.op == Op::CallMethod;
    if (called.writes_response || (called.writes && has_object && is_response(child(node, 0))))
      called.channels.emplace_back(0, term::call(term::kOutput, 1));
    const Callee callee{called.name, called.spellings, {""}, called.channels};

    Reads passed = has_object ? argument(node, callee, term::kReceiver, child(node, 0)) : Reads();
    Reads given;
    for (std::size_t index = first; index < node.child_count; ++index)
      append(given,
             argument(node, callee, static_cast<int>(index - first + 1), child(node, index)));
    append(passed, given);
    if (has_object && called.keeps_arguments && !given.empty()) {
      const Node* object = &child(node, 0);
      while (object->op == Op::CallMethod) object = &child(*object, 0);
      if (object->op == Op::Variable || object->op == Op::Field) assign(*object, passed);
    }
    out_.point_at(node);
    Meanings meanings = meanings_of(callee, term::kResult);
    for (const std::string& input : called.inputs) {
      if (const auto* meaning = vocabulary_.find(input)) meanings.push_back(meaning);
    }
    // The paper has one token for all calls of a function. Java's few common methods would so join
    // all of a unit's values, and they have none.
    return through(meanings, called.returns_nothing ? Reads() : std::move(passed), "");
  }

  const itl::Unit& unit_;
  const Vocabulary& vocabulary_;
  const Library& library_;
  std::set<std::string> writers_;  ///< The variables that hold the response's writer.
  Recorder& out_;
  std::int32_t conditionals_ = 0;  ///< How many the conditional around here has held so far.
};

}  // namespace

Translation translate(std::span<const itl::Unit> units, const Vocabulary& vocabulary,
                      std::span<const dcfg::Language> languages) {
  Recorder out;
  const Library library(units, languages);
  with_stack(kStackBytes, [&] {
    for (const itl::Unit& unit : units) Translator(unit, vocabulary, library, out).run();
  });
  return std::move(out).finish(vocabulary.additions());
}

}  // namespace cocoa::ore
