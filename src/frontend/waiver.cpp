#include "frontend/waiver.h"

#include <algorithm>
#include <set>
#include <vector>

namespace cocoa::frontend {
namespace {

std::string_view without_blanks(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

/// The lines of a function's code, with that of the closures inside it.
std::set<std::uint32_t> lines_of_code(const itl::Unit& unit, const itl::Function& function) {
  std::set<std::uint32_t> lines;
  std::set<itl::NodeId> seen;
  for (std::vector<itl::NodeId> open{function.body}; !open.empty();) {
    const itl::NodeId id = open.back();
    open.pop_back();
    if (id == 0 || !seen.insert(id).second) continue;
    const itl::Node& node = unit.nodes[id];
    lines.insert(node.line);
    if (node.op == itl::Op::Closure) open.push_back(unit.functions[node.text].body);
    for (const itl::NodeId child : unit.children_of(node)) open.push_back(child);
  }
  return lines;
}

}  // namespace

std::optional<itl::Suppression> read_waiver(std::string_view comment) {
  constexpr std::string_view kMarker = "cocoa-ignore";
  constexpr std::string_view kSeparators = " \t,:";
  const std::size_t marker = comment.find(kMarker);
  // A comment that only mentions the marker waives nothing.
  const std::string_view before = comment.substr(0, marker);
  const std::size_t lead = before.find_last_not_of(" \t");
  if (marker == std::string_view::npos ||
      (lead != std::string_view::npos &&
       std::string_view("/#*-\n").find(before[lead]) == std::string_view::npos)) {
    return std::nullopt;
  }

  std::string_view rest = comment.substr(marker + kMarker.size());
  for (const std::string_view closer : {"\n", "*/", "--}}", "--%>", "%>", "-->", "-#}", "#}", "*}"})
    rest = rest.substr(0, rest.find(closer));
  if (!rest.empty() && rest[0] != ':' && rest[0] != ' ' && rest[0] != '\t') return std::nullopt;

  itl::Suppression waiver;
  const std::size_t dashes = rest.find("--");
  if (dashes != std::string_view::npos) {
    waiver.reason = without_blanks(rest.substr(dashes + 2));
    rest = rest.substr(0, dashes);
  }
  while (rest.find_first_not_of(kSeparators) != std::string_view::npos) {
    rest.remove_prefix(rest.find_first_not_of(kSeparators));
    waiver.tasks.emplace_back(rest.substr(0, rest.find_first_of(kSeparators)));
    rest.remove_prefix(waiver.tasks.back().size());
    // Without the dashes only a comma goes on to a task, since a reason may mention another.
    if (dashes == std::string_view::npos && !without_blanks(rest).starts_with(',')) {
      waiver.reason = without_blanks(rest);
      break;
    }
  }
  return waiver;
}

void spread_waivers(itl::Unit& unit) {
  const std::vector<itl::Suppression> written = unit.suppressions;
  for (itl::Suppression waiver : written) {
    const std::uint32_t declared = waiver.line;
    for (const itl::Function& function : unit.functions) {
      if (function.name == 0 || function.line != declared) continue;
      for (const std::uint32_t line : lines_of_code(unit, function)) {
        waiver.line = line;
        if (line > declared) unit.suppressions.push_back(waiver);
      }
    }
  }
}

}  // namespace cocoa::frontend
