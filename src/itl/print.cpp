#include "itl/print.h"

#include <fmt/format.h>

#include <array>
#include <iterator>

namespace cocoa::itl {
namespace {

constexpr std::array<std::string_view, static_cast<std::size_t>(Op::Define) + 1> kOpNames = {
    "None",          "Null",       "True",       "False",       "Number",
    "String",        "ClassName",  "OwnClass",   "BaseClass",   "LateClass",
    "FilePath",      "Variable",   "Global",     "Ambient",     "DynamicVariable",
    "This",          "Index",      "Field",      "StaticField", "Constant",
    "ClassConstant", "Concat",     "Array",      "Item",        "Assign",
    "Alias",         "Add",        "Arithmetic", "Equal",       "Compare",
    "Not",           "And",        "Or",         "Coalesce",    "Conditional",
    "Match",         "Cast",       "InstanceOf", "IsSet",       "Clone",
    "Closure",       "Call",       "CallValue",  "CallMethod",  "CallStatic",
    "New",           "Argument",   "Output",     "Exit",        "Throw",
    "Yield",         "Include",    "Block",      "If",          "Loop",
    "Each",          "Switch",     "Case",       "Try",         "Catch",
    "Break",         "Continue",   "Return",     "Label",       "Goto",
    "BindGlobal",    "BindStatic", "Unset",      "Define"};
constexpr std::array<std::string_view, 8> kFlagNames = {
    "ref", "spread", "strict", "or-global", "once", "body-first", "no-call", "outermost"};
constexpr std::array<std::string_view, static_cast<std::size_t>(Role::Destructor) + 1> kRoleNames =
    {"",
     "constructor",
     "to-string",
     "invoke",
     "read-missing-field",
     "write-missing-field",
     "test-missing-field",
     "remove-missing-field",
     "missing-method",
     "missing-static-method",
     "read-index",
     "write-index",
     "iterate",
     "current",
     "read-field",
     "write-field",
     "destructor"};
constexpr std::array<std::string_view, 4> kClassKinds = {"class", "interface", "trait", "enum"};

/// Printable ASCII, and `\xNN` for every other byte.
std::string escaped(std::string_view text, bool is_quoted = false) {
  std::string out;
  for (const char c : text) {
    if (c == '\n') {
      out += "\\n";
    } else if (c < ' ' || c > '~') {
      fmt::format_to(std::back_inserter(out), "\\x{:02x}", static_cast<unsigned char>(c));
    } else {
      if (is_quoted && (c == '"' || c == '\\')) out += '\\';
      out += c;
    }
  }
  return out;
}

/// A node without its children.
std::string head(const Unit& unit, const Node& node) {
  switch (node.op) {
    case Op::None: return "_";
    case Op::Number: return std::string(unit.text(node.text));
    case Op::String: return '"' + escaped(unit.text(node.text), true) + '"';
    case Op::Variable: return '$' + escaped(unit.text(node.text));
    default: break;
  }
  std::string out(kOpNames[static_cast<std::size_t>(node.op)]);
  for (std::size_t bit = 0; bit < kFlagNames.size(); ++bit) {
    if (node.has(static_cast<std::uint8_t>(1U << bit))) (out += ':') += kFlagNames[bit];
  }
  if (node.op == Op::Closure || node.op == Op::Break || node.op == Op::Continue) {
    out += fmt::format(" {}", node.text);
  } else if (node.text != 0) {
    out += ' ' + escaped(unit.text(node.text));
  }
  return out;
}

class TextPrinter {
 public:
  explicit TextPrinter(const Unit& unit) : unit_(unit) {}

  void expression(NodeId id) {
    const Node& node = unit_.nodes[id];
    const std::string text = head(unit_, node);
    const bool is_atom =
        node.child_count == 0 && (node.op == Op::String || text.find(' ') == std::string::npos);
    if (!is_atom) out_ += '(';
    out_ += text;
    for (const NodeId child : unit_.children_of(node)) {
      out_ += ' ';
      expression(child);
    }
    if (!is_atom) out_ += ')';
  }

  void whole_unit() {
    out_ += "unit " + escaped(unit_.path);
    statements(unit_.body, 1);
    for (const Class& declared : unit_.classes) declaration(declared);
    for (std::size_t index = 0; index < unit_.functions.size(); ++index) declaration(index);
    for (const Suppression& waiver : unit_.suppressions) {
      start_line(waiver.line, 0);
      out_ += escaped(fmt::format("ignore [{}] {}", fmt::join(waiver.tasks, " "), waiver.reason));
      if (waiver.reason.empty()) out_.pop_back();
    }
    for (const Problem& problem : unit_.problems) {
      start_line(problem.line, 0);
      out_ += "problem: " + escaped(problem.message);
    }
    out_ += '\n';
  }

  std::string take() { return std::move(out_); }

 private:
  [[nodiscard]] std::string name(TextId id) const { return escaped(unit_.text(id)); }

  void start_line(std::uint32_t line, std::size_t depth) {
    out_ += line == 0 ? "\n     " : fmt::format("\n{:>4} ", line);
    out_.append(2 * depth, ' ');
  }

  void statements(NodeId id, std::size_t depth) {
    const Node& node = unit_.nodes[id];
    if (node.op == Op::Block) {
      for (const NodeId child : unit_.children_of(node)) statement(child, depth);
    } else if (id != 0) {
      statement(id, depth);
    }
  }

  void statement(NodeId id, std::size_t depth) {
    const Node& node = unit_.nodes[id];
    start_line(node.line, depth);
    if (node.op < Op::Block || node.op > Op::Catch) return expression(id);
    out_ += head(unit_, node);
    for (const NodeId child : unit_.children_of(node)) statement(child, depth + 1);
  }

  void names(std::string_view title, const std::vector<TextId>& ids) {
    if (!ids.empty()) out_ += title;
    for (const TextId id : ids) out_ += ' ' + name(id);
  }

  void type(const Type& type) {
    if (!type.declared && type.classes.empty()) return;
    out_ += type.declared ? ":" : ": documented";
    if (type.never) out_ += " never";
    if (type.textless && !type.never) out_ += " textless";
    if (type.is_string) out_ += " string";
    if (!type.textless && !type.is_string && type.classes.empty()) out_ += " any";
    names("", type.classes);
  }

  void value(NodeId id) {
    if (id == 0) return;
    out_ += " = ";
    expression(id);
  }

  void members(std::string_view kind, const std::vector<Member>& list) {
    for (const Member& member : list) {
      start_line(0, 1);
      out_ += fmt::format("{}{}{} {}", member.is_public ? "" : "hidden ",
                          member.is_static ? "static " : "", kind, name(member.name));
      type(member.type);
      value(member.value);
    }
  }

  void declaration(const Class& declared) {
    start_line(declared.line, 0);
    out_ += fmt::format("{}{} {}", declared.is_abstract ? "abstract " : "",
                        kClassKinds[static_cast<std::size_t>(declared.kind)], name(declared.name));
    if (declared.parent != 0) out_ += " extends " + name(declared.parent);
    names(" implements", declared.interfaces);
    names(" uses", declared.traits);
    for (const TraitRule& rule : declared.trait_rules) {
      start_line(0, 1);
      out_ += fmt::format("take {}::{}", name(rule.trait), name(rule.method));
      if (rule.alias != 0) out_ += " as " + name(rule.alias);
    }
    members("constant", declared.constants);
    members("field", declared.fields);
    members("virtual field", declared.virtual_fields);
  }

  void declaration(std::size_t index) {
    const Function& function = unit_.functions[index];
    start_line(function.line, 0);
    if (!function.is_public) out_ += "hidden ";
    if (function.is_static) out_ += "static ";
    out_ += function.is_generator ? "generator " : "function ";
    if (function.owner != kNoClass) out_ += name(unit_.classes[function.owner].name) + "::";
    out_ += function.name == 0 ? fmt::format("{{closure {}}}(", index) : name(function.name) + '(';
    for (const Parameter& parameter : function.parameters) {
      if (&parameter != function.parameters.data()) out_ += ", ";
      out_ += fmt::format("{}{}${}", parameter.by_reference ? "&" : "",
                          parameter.variadic ? "..." : "", name(parameter.name));
      type(parameter.type);
      value(parameter.fallback);
    }
    out_ += ')';
    type(function.result);
    if (!function.captures.empty()) out_ += " captures";
    for (const Capture& capture : function.captures) {
      out_ += (capture.by_reference ? " &$" : " $") + name(capture.name);
    }
    names(" attributes", function.attributes);
    for (const Setting& setting : function.settings)
      out_ +=
          fmt::format(" {}[{}]={}", name(setting.argument), name(setting.key), name(setting.value));
    if (function.role != Role::Plain) {
      out_ += fmt::format(" as {}", kRoleNames[static_cast<std::size_t>(function.role)]);
    }
    if (function.field != 0) out_ += ' ' + name(function.field);
    if (function.body == 0) out_ += " abstract";
    statements(function.body, 1);
  }

  const Unit& unit_;
  std::string out_;
};

std::string dot_string(std::string_view text) { return '"' + escaped(text, true) + '"'; }

void append_cluster(std::string& out, const Unit& unit, std::size_t number) {
  const auto to = std::back_inserter(out);
  fmt::format_to(to, "  subgraph cluster_{} {{\n    label={};\n", number,
                 dot_string(escaped(unit.path)));
  std::vector<NodeId> pending;
  std::vector<bool> seen(unit.nodes.size());
  const auto edge = [&](const std::string& from, NodeId id) {
    if (id == 0) return;
    fmt::format_to(to, "    {} -> n{}_{};\n", from, number, id);
    if (!seen[id]) pending.push_back(id);
    seen[id] = true;
  };

  fmt::format_to(to, "    u{} [label=\"code\", style=bold];\n", number);
  edge(fmt::format("u{}", number), unit.body);
  for (std::size_t index = 0; index < unit.functions.size(); ++index) {
    const Function& function = unit.functions[index];
    const std::string id = fmt::format("f{}_{}", number, index);
    const std::string name =
        function.name == 0 ? fmt::format("closure {}", index) : escaped(unit.text(function.name));
    fmt::format_to(to, "    {} [label={}, style=bold];\n", id, dot_string(name));
    edge(id, function.body);
  }
  while (!pending.empty()) {
    const Node& node = unit.nodes[pending.back()];
    const std::string id = fmt::format("n{}_{}", number, pending.back());
    pending.pop_back();
    constexpr std::size_t kLongestLabel = 60;
    fmt::format_to(to, "    {} [label={}, tooltip=\"line {}\"];\n", id,
                   dot_string(head(unit, node).substr(0, kLongestLabel)), node.line);
    for (const NodeId child : unit.children_of(node)) edge(id, child);
  }
  out += "  }\n";
}

}  // namespace

std::string to_expression(const Unit& unit, NodeId node) {
  TextPrinter printer(unit);
  printer.expression(node);
  return printer.take();
}

std::string to_text(const Unit& unit) {
  TextPrinter printer(unit);
  printer.whole_unit();
  return printer.take();
}

std::string to_dot(std::span<const Unit> units) {
  std::string out = "digraph itl {\n  ordering=out;\n  node [shape=box, fontname=monospace];\n";
  for (std::size_t number = 0; number < units.size(); ++number) {
    append_cluster(out, units[number], number);
  }
  return out + "}\n";
}

}  // namespace cocoa::itl
