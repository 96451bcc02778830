// A mapper's XML. Every branch of its dynamic SQL is taken, so its tags need no more than finding.
#include <algorithm>
#include <utility>

#include "frontend/waiver.h"
#include "java/mybatis/statements.h"

namespace cocoa::java {
namespace {

/// Fragments may include each other. These bound what a hostile file can make of that.
constexpr unsigned kMaxIncludeDepth = 8;
constexpr std::size_t kMaxIncludedPieces = 100'000;

/// A tag, or the text between two.
struct Piece {
  std::string_view text;  ///< A tag's is without its brackets.
  std::uint32_t line = 0;
  bool is_tag = false;

  [[nodiscard]] std::string_view name() const {
    return is_tag ? text.substr(0, text.find_first_of(" \t\n/", 1)) : "";
  }

  [[nodiscard]] std::string_view attribute(std::string_view wanted) const {
    for (std::size_t at = 0; (at = text.find_first_of("\"'", at)) != std::string_view::npos;) {
      const std::size_t end = std::min(text.find(text[at], at + 1), text.size());
      std::string_view before = text.substr(0, text.substr(0, at).find_last_not_of(" \t\n=") + 1);
      before.remove_prefix(before.find_last_of(" \t\n") + 1);
      if (before == wanted) return text.substr(at + 1, end - at - 1);
      at = end + 1;
    }
    return {};
  }
};

class MapperReader {
 public:
  explicit MapperReader(itl::Unit& unit) : unit_(unit), build_(unit) {}

  void run(std::string_view text, std::vector<std::string>& names) {
    split(text);
    std::string_view space;
    for (std::size_t index = 0; index < pieces_.size(); ++index) {
      const std::string_view tag = pieces_[index].name();
      if (tag == "mapper") space = pieces_[index].attribute("namespace");
      if (tag != "select" && tag != "insert" && tag != "update" && tag != "delete") continue;
      StatementWriter writer(build_);
      const std::size_t start = std::exchange(index, write(index, writer, 0));
      names.push_back(std::string(space) + '.' + std::string(pieces_[start].attribute("id")));
      itl::Function function{build_.text(names.back()), pieces_[start].line};
      function.parameters = {{build_.text(kNamedParameters)}, {build_.text(kLoneParameter)}};
      function.body = writer.finish(function.line);
      unit_.functions.push_back(std::move(function));
    }
    unit_.body = build_.add({itl::Op::Block, {1, 1}});
  }

 private:
  /// The length of the tag that `text` starts with. A quoted value may hold a bracket.
  static std::size_t tag_length(std::string_view text) {
    std::size_t at = 0;
    while ((at = text.find_first_of("\"'>", at)) != std::string_view::npos && text[at] != '>')
      at = std::min(text.find(text[at], at + 1), text.size()) + 1;
    return std::min(at, text.size());
  }

  void split(std::string_view text) {
    constexpr std::string_view kData = "<![CDATA[";
    for (std::uint32_t line = 1; !text.empty();) {
      std::size_t length = std::min(text.find('<'), text.size());
      if (length > 0) {
        pieces_.push_back({text.substr(0, length), line});
      } else if (text.starts_with("<!--")) {
        length = std::min(text.find("-->"), text.size());
        note_comment(text.substr(0, length), line);
        length += 3;
      } else if (text.starts_with(kData)) {
        length = std::min(text.find("]]>"), text.size());
        pieces_.push_back({text.substr(kData.size(), length - kData.size()), line});
        length += 3;
      } else {
        length = tag_length(text) + 1;
        pieces_.push_back({text.substr(1, length - 2), line, true});
      }
      line += static_cast<std::uint32_t>(std::ranges::count(text.substr(0, length), '\n'));
      text.remove_prefix(std::min(length, text.size()));
    }
  }

  void note_comment(std::string_view comment, std::uint32_t line) {
    auto waiver = frontend::read_waiver(comment);
    if (!waiver) return;
    const std::string_view before = pieces_.empty() ? "\n" : pieces_.back().text;
    const std::size_t last = before.find_last_not_of(" \t");
    waiver->line = last != std::string_view::npos && before[last] == '\n' ? line + 1 : line;
    unit_.suppressions.push_back(std::move(*waiver));
  }

  /// Writes what lies inside the element that starts at `start`. Returns the index of its end.
  std::size_t write(std::size_t start, StatementWriter& writer, unsigned depth) {
    if (pieces_[start].text.ends_with('/')) return start;
    const std::string closer = '/' + std::string(pieces_[start].name());
    std::size_t index = start + 1;
    for (; index < pieces_.size() && pieces_[index].name() != closer; ++index) {
      const Piece& piece = pieces_[index];
      const std::string_view tag = piece.name();
      if (depth > 0 && ++included_ > kMaxIncludedPieces) break;
      if (!piece.is_tag) writer.add_text(piece.text, piece.line);
      if (tag == "where" || tag == "set") writer.add_text(' ' + std::string(tag) + ' ', piece.line);
      if (tag == "foreach")
        writer.add_name(piece.attribute("item"), piece.attribute("collection"), true, piece.line);
      if (tag == "bind")
        writer.add_name(piece.attribute("name"), piece.attribute("value"), false, piece.line);
      if (tag == "property") writer.add_name(piece.attribute("name"), "@", false, piece.line);
      if (tag == "include") include(index, writer, depth);
    }
    return index;
  }

  void include(std::size_t index, StatementWriter& writer, unsigned depth) {
    const Piece& piece = pieces_[index];
    const std::string_view path = piece.attribute("refid");
    const std::string_view id = path.substr(path.rfind('.') + 1);
    const auto fragment = std::ranges::find_if(pieces_, [&](const Piece& each) {
      return each.name() == "sql" && each.attribute("id") == id;
    });
    included_ += pieces_.size() / 16;
    if (fragment == pieces_.end() || depth == kMaxIncludeDepth || included_ > kMaxIncludedPieces) {
      build_.problem(piece.line, "this fragment of SQL is not in the file, or was not followed");
      return;
    }
    // The properties that it is given come first.
    write(index, writer, depth + 1);
    write(static_cast<std::size_t>(fragment - pieces_.begin()), writer, depth + 1);
  }

  itl::Unit& unit_;
  itl::Builder build_;
  std::vector<Piece> pieces_;
  std::size_t included_ = 0;
};

}  // namespace

bool is_mapper(std::string_view text) {
  const std::size_t tag = text.find("<mapper");
  return tag != std::string_view::npos &&
         text.substr(tag, text.find('>', tag) - tag).find("namespace") != std::string_view::npos;
}

itl::Unit lower_mapper(std::string path, std::string_view text, std::vector<std::string>& names) {
  itl::Unit unit{std::move(path)};
  MapperReader(unit).run(text, names);
  return unit;
}

}  // namespace cocoa::java
