#include "owner/trace/narrator.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace cocoa::owner {
namespace {

using analyser::Walk;
using dcfg::Remark;
using flow::Action;
using report::Location;

/// A name is the user's text, and may be any string.
constexpr std::size_t kLongestName = 60;

bool on_one_line(const Location& left, const Location& right) {
  return left.line == right.line && left.path == right.path;
}

/// The steps of a trace, in which all that happens on one line is told as one.
class Story {
 public:
  void add(Location location, std::string note, bool is_defence = false) {
    if (steps_.empty() || !on_one_line(steps_.back().location, location)) {
      start_step(std::move(location));
    }
    tell(std::move(note), is_defence);
  }

  /// The sink shares a step with anything but the source, which stays the first.
  std::vector<report::Step> end_at(const Location& sink, const std::string& note) {
    if (steps_.size() == 1 || !on_one_line(steps_.back().location, sink)) start_step(sink);
    steps_.back().location = sink;
    append(note);
    return std::move(steps_);
  }

 private:
  void start_step(Location location) {
    steps_.push_back({std::move(location)});
    told_.clear();
  }

  void tell(std::string note, bool is_defence) {
    constexpr std::size_t kMostNotes = 3;
    steps_.back().is_defence |= is_defence;
    if (std::ranges::count(told_, note) > 0 || (told_.size() >= kMostNotes && !is_defence)) return;
    append(note);
    told_.push_back(std::move(note));
  }

  void append(const std::string& note) {
    std::string& text = steps_.back().note;
    text.append(text.empty() ? "" : ", then ").append(note);
  }

  std::vector<report::Step> steps_;
  std::vector<std::string> told_;
};

/// What a remark calls its subject, if that is of the given sort and has a name; or else "".
std::string name_in(const Remark& remark, Remark::Subject subject, std::string_view path = {}) {
  if (remark.subject != subject || remark.name.empty()) return "";
  std::string name = remark.name;
  if (name.size() > kLongestName) {
    std::size_t end = kLongestName;
    while (end > 0 && (static_cast<unsigned char>(name[end]) & 0xc0U) == 0x80U) --end;
    name = name.substr(0, end) + "...";
  }
  const bool has_sigil = !path.ends_with(".java") && !path.ends_with(".jsp") && name[0] != '$';
  switch (subject) {
    case Remark::Subject::Function: return name + "()";
    case Remark::Subject::Key: return "'" + name + "'";
    case Remark::Subject::Storage: return name;
    default: return has_sigil ? "$" + name : name;
  }
}

std::string or_else(const std::string& name, const char* otherwise) {
  return name.empty() ? otherwise : name;
}

std::string tell_filter(flow::Filter filter, flow::Chars needs, const std::string& function) {
  if (filter.decoding != flow::Decoding::None) {
    return function.empty() ? "is decoded" : "is decoded by " + function;
  }
  const std::string defence = function.empty() ? "a filter or check" : function;
  const flow::Chars survivors = needs & filter.keeps;
  if (needs == flow::chars::kAll) return fmt::format("passes {}, which lets text through", defence);
  return fmt::format("passes {}, which lets {} through", defence, flow::describe(survivors));
}

/// What happens to the value on an edge. Empty if a reader need not see it.
std::string tell_hop(const Walk::Hop& hop, const Remark& remark, std::string_view path) {
  using enum Remark::Subject;
  const std::string function = name_in(remark, Function);
  const std::string variable =
      name_in(remark, remark.subject == Statement ? Statement : Variable, path);
  const std::string key = name_in(remark, Key);
  const bool is_property = (hop.action.number() & Action::kProperty) != 0;
  const char* const slot = is_property ? "the field" : "the key";
  const char* const container = is_property ? "an object" : "an array";
  switch (hop.action.kind()) {
    case Action::Kind::Flatten: return "passes through " + or_else(function, "a call");
    case Action::Kind::Splice:
      return "becomes part of " + (variable.empty() ? "a string" : "the string in " + variable);
    case Action::Kind::Filter:
      return tell_filter(hop.action.filter(), hop.needs & hop.keeps, function);
    case Action::Kind::Load:
      return key.empty() ? fmt::format("is read from {}", container)
                         : fmt::format("is read from {} {}", slot, key);
    case Action::Kind::Store:
      return key.empty() ? "is put in " + or_else(variable, container)
                         : fmt::format("is put under {} {}", slot, key);
    case Action::Kind::Pass: return "is passed to " + or_else(function, "a function");
    case Action::Kind::Return: return "comes back from " + or_else(function, "a function");
    case Action::Kind::Share: return "passes through " + or_else(variable, "shared state");
    default: return "";
  }
}

/// "$_GET['id']"
std::string source_name(const rules::Task::Source& source, const Remark& remark) {
  const std::string key = name_in(remark, Remark::Subject::Key);
  const std::string storage = name_in(remark, Remark::Subject::Storage);
  if (!storage.empty()) return fmt::format("{} ({})", source.label, storage);
  if (key.empty()) return source.label;
  return fmt::format("{}[{}]", source.label.substr(0, source.label.find('[')), key);
}

}  // namespace

report::Trace narrate(const Walk& walk, const rules::Task::Source& source,
                      const report::Finding& finding, const Atlas& atlas) {
  const dcfg::Position origin = atlas.position(atlas.node(walk.source));
  Story story;
  story.add(atlas.locate(origin), "comes from " + source_name(source, atlas.remark(origin)));
  bool is_stored = false;
  for (std::size_t left = walk.hops.size(); left > 0; --left) {
    const Walk::Hop& hop = walk.hops[left - 1];
    const dcfg::NodeId node = atlas.node(hop.from);
    const dcfg::Position position = atlas.position(node, hop.edge);
    const Remark& of_node = atlas.remark(atlas.position(node));

    const Location location = atlas.locate(position);
    const bool is_hidden =
        hop.action.kind() == Action::Kind::Pass && of_node.subject == Remark::Subject::Global;
    std::string note = tell_hop(hop, atlas.remark(position), location.path);
    const std::string storage = name_in(atlas.remark(position), Remark::Subject::Storage);
    if (hop.action.kind() == Action::Kind::Share && !storage.empty()) {
      // Storage has one step for the write and one for the read.
      is_stored = !is_stored;
      note = (is_stored ? "is stored in " : "is read from ") + storage;
    } else if (hop.action.kind() == Action::Kind::Pass &&
               of_node.subject == Remark::Subject::Included) {
      note = fmt::format("is in {} when a file is included",
                         or_else(name_in(of_node, of_node.subject, location.path), "a variable"));
    } else if (is_hidden) {
      note = fmt::format(
          "is in {} during the call of {}",
          or_else(name_in(of_node, of_node.subject, location.path), "a global"),
          or_else(name_in(atlas.remark(position), Remark::Subject::Function), "a function"));
    }
    if (!note.empty() && position.line != 0)
      story.add(location, std::move(note), hop.action.kind() == Action::Kind::Filter);
    if (hop.keeps != flow::chars::kAll) {
      story.add(atlas.locate(atlas.position(node)),
                tell_filter({hop.keeps}, hop.needs, name_in(of_node, Remark::Subject::Function)),
                true);
    }
  }
  return {source.label, source.kind, walk.reason, walk.approximate,
          story.end_at(finding.location, "reaches " + finding.sink)};
}

report::Cause cause_of(const Walk& walk, const rules::Task::Source& source, const Atlas& atlas) {
  for (std::size_t left = walk.hops.size(); left > 0; --left) {
    const Walk::Hop& hop = walk.hops[left - 1];
    if (hop.action.kind() != Action::Kind::Share) continue;
    const dcfg::Position write = atlas.position(atlas.node(hop.from), hop.edge);
    const std::string storage = name_in(atlas.remark(write), Remark::Subject::Storage);
    if (!storage.empty()) return {storage, atlas.locate(write), storage};
  }
  dcfg::Position position = atlas.position(atlas.node(walk.source));
  std::string description = source_name(source, atlas.remark(position));
  int calls = 0;
  for (std::size_t left = walk.hops.size(); left > 0; --left) {
    const Walk::Hop& hop = walk.hops[left - 1];
    const Action::Kind kind = hop.action.kind();
    if (kind == Action::Kind::Splice || kind == Action::Kind::Share) break;
    if (kind == Action::Kind::Pass) ++calls;
    if (kind != Action::Kind::Return || (calls > 0 && calls-- > 0)) continue;
    position = atlas.position(atlas.node(hop.from), hop.edge);
    const std::string function = name_in(atlas.remark(position), Remark::Subject::Function);
    description =
        function.empty() ? source.label : fmt::format("{} from {}", source.label, function);
  }
  Location location = atlas.locate(position);
  std::string key = fmt::format("{}:{}:{}", location.path, location.line, description);
  return {std::move(key), std::move(location), std::move(description)};
}

}  // namespace cocoa::owner
