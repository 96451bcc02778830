#include "owner/inspect.h"

#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include "base/buffer.h"
#include "base/text.h"
#include "frontend/program.h"
#include "itl/print.h"
#include "languages/languages.h"
#include "owner/graph_listing.h"

namespace cocoa::owner {

std::string list_itl(const std::filesystem::path& source, const SourceOptions& options,
                     scheme::Listing listing) {
  const frontend::Program program =
      frontend::load_program(languages::all(), source, {options.excludes, options.jobs});
  if (listing == scheme::Listing::Dot) return itl::to_dot(program.units);
  std::string text;
  for (const itl::Unit& unit : program.units) text += itl::to_text(unit);
  return text;
}

std::string list_entries(const Project& project, scheme::Listing listing, unsigned jobs) {
  constexpr std::size_t kShownBytes = 24;
  const scheme::Compiled& compiled = *project.compiled;
  const Buffer entries(compiled.entry_count() * compiled.entry_size());
  compiled.encrypt(crypto::Key::random(), entries.data(), jobs);
  const index::Entries table(entries.view(), compiled.entry_size());
  const std::vector<std::string> meanings = compiled.explain_entries();

  std::vector<std::size_t> order(table.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::size_t left, std::size_t right) {
    return table.label(left) < table.label(right);
  });

  std::string text = fmt::format(
      "{} of {} bytes in the {} scheme: label, ciphertext, and what only the owner can read\n",
      counted(table.size(), "entry", "entries"), table.entry_size(),
      index::name_of(project.scheme));
  for (const std::size_t position : order) {
    const std::string_view ciphertext = table.entry(position).substr(sizeof(index::Label));
    text += fmt::format("{:016x}  {}{}  {}\n", table.label(position),
                        to_hex(ciphertext.substr(0, kShownBytes)),
                        ciphertext.size() > kShownBytes ? "..." : "", meanings.at(position));
  }
  if (listing == scheme::Listing::Text) return text;

  // Graphviz limits the length of a string, but joins any number of them.
  std::string dot = "digraph index {\n  entries [shape=box, fontname=monospace, label=\"\"";
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    end = text.find('\n', at) + 1;
    dot += "\n    + " + dot_quoted(std::string_view(text).substr(at, end - at));
  }
  return dot + "];\n}\n";
}

}  // namespace cocoa::owner
