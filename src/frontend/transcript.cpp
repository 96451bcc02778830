#include "frontend/transcript.h"

#include <algorithm>
#include <set>

#include "frontend/lines.h"
#include "frontend/waiver.h"

namespace cocoa::frontend {
namespace {

/// As many as itl::Builder keeps.
constexpr std::size_t kMostProblems = 100;

std::vector<std::size_t> line_starts(std::string_view text) {
  std::vector<std::size_t> starts{0};
  for (std::size_t end = text.find('\n'); end != std::string_view::npos;
       end = text.find('\n', end + 1)) {
    starts.push_back(end + 1);
  }
  return starts;
}

itl::Position position_in(Lines& lines, std::size_t offset) {
  return lines.position(static_cast<std::uint32_t>(offset));
}

}  // namespace

void Transcript::write(std::size_t origin, std::string_view code) {
  parts_.push_back({text_.size(), origin, 0});
  text_ += code;
  text_ += '\n';
}

void Transcript::copy(std::size_t origin, std::string_view code) {
  write(origin, code);
  parts_.back().copied = code.size();
}

void Transcript::append(const Transcript& other) {
  for (const Part& part : other.parts_)
    parts_.push_back({text_.size() + part.offset, part.origin, part.copied});
  text_ += other.text_;
}

std::size_t Transcript::origin(std::size_t offset) const {
  const auto after =
      std::upper_bound(parts_.begin(), parts_.end(), offset,
                       [](std::size_t wanted, const Part& part) { return wanted < part.offset; });
  if (after == parts_.begin()) return 0;
  const Part& part = *std::prev(after);
  return part.origin + std::min(offset - part.offset, part.copied);
}

std::vector<std::uint32_t> Transcript::lines(std::string_view source) const {
  Lines source_lines(source);
  std::vector<std::uint32_t> found;
  for (const std::size_t start : line_starts(text_))
    found.push_back(position_in(source_lines, origin(start)).line);
  return found;
}

void Transcript::relocate(itl::Unit& unit, std::string_view source) const {
  const std::vector<std::size_t> starts = line_starts(text_);
  Lines source_lines(source);
  const auto moved = [&](std::uint32_t line, std::size_t column = 1) {
    if (line == 0) return itl::Position{};
    const std::size_t start = starts[std::min<std::size_t>(line, starts.size()) - 1];
    return position_in(source_lines, origin(start + std::max<std::size_t>(column, 1) - 1));
  };
  for (itl::Node& node : unit.nodes) {
    const itl::Position position = moved(node.line, node.column);
    node.line = position.line;
    node.column = position.column;
  }
  for (itl::Function& function : unit.functions) function.line = moved(function.line).line;
  for (itl::Class& declared : unit.classes) declared.line = moved(declared.line).line;
  for (itl::Problem& problem : unit.problems) problem.line = moved(problem.line).line;
}

void Remarks::add_to(itl::Unit& unit, std::string_view source) const {
  Lines lines(source);
  for (const auto& [offset, message] : problems_)
    unit.problems.push_back({position_in(lines, offset).line, message});
  std::stable_sort(unit.problems.begin(), unit.problems.end(),
                   [](const itl::Problem& a, const itl::Problem& b) { return a.line < b.line; });
  const auto repeats =
      std::unique(unit.problems.begin(), unit.problems.end(),
                  [](const itl::Problem& a, const itl::Problem& b) { return a.line == b.line; });
  unit.problems.erase(repeats, unit.problems.end());
  unit.problems.resize(std::min(unit.problems.size(), kMostProblems));

  unit.suppressions.clear();
  std::set<std::uint32_t> code_lines;
  for (const auto& [offset, length] : comments_) {
    auto waiver = read_waiver(source.substr(offset, length));
    if (!waiver) continue;
    // Text that is only printed is no code. Whatever is read or called is.
    for (std::size_t id = code_lines.empty() ? 0 : unit.nodes.size(); id < unit.nodes.size();
         ++id) {
      const itl::Op op = unit.nodes[id].op;
      if (op == itl::Op::Variable || op == itl::Op::Ambient || op == itl::Op::Call)
        code_lines.insert(unit.nodes[id].line);
    }
    const std::uint32_t first = position_in(lines, offset).line;
    const std::uint32_t last = position_in(lines, offset + length - 1).line;
    waiver->line = code_lines.contains(first) ? first : code_lines.contains(last) ? last : last + 1;
    unit.suppressions.push_back(std::move(*waiver));
  }
}

}  // namespace cocoa::frontend
