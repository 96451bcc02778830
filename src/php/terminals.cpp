#include "php/terminals.h"

#include <algorithm>

#include "php/ascii.h"

namespace cocoa::php {
namespace {

bool is_modifier(Kind kind) {
  return is_any(kind, Kind::Public, Kind::Protected, Kind::Private, Kind::Var, Kind::Final,
                Kind::Abstract, Kind::ReadOnly, Kind::Static);
}

class Adapter {
 public:
  Adapter(std::string_view text, Lexed& lexed) : text_(text), lexed_(lexed), in_(lexed.tokens) {}

  std::vector<Token> run() {
    out_.reserve(in_.size() + in_.size() / 3 + 8);
    for (; index_ < in_.size(); ++index_) {
      Token& token = in_[index_];
      if (is_keyword(token.kind) && is_used_as_name(token.kind)) token.kind = Kind::Name;
      adapt(token);
    }
    close_all();
    return std::move(out_);
  }

 private:
  struct Opener {
    std::size_t terminal = 0;
    Kind closer = Kind::End;
    Kind before = Kind::End;
  };

  [[nodiscard]] Kind ahead(std::size_t distance) const {
    return index_ + distance < in_.size() ? in_[index_ + distance].kind : Kind::End;
  }
  [[nodiscard]] Kind behind(std::size_t distance = 1) const {
    return distance <= out_.size() ? out_[out_.size() - distance].kind : Kind::End;
  }
  [[nodiscard]] bool is_accessor(std::size_t distance) const {
    if (ahead(distance) != Kind::Name) return false;
    const Token& token = in_[index_ + distance];
    return is_any_word(text_.substr(token.offset, token.length), "get", "set");
  }

  void show(const Token& token, Kind shown) { out_.emplace_back(token).shown = shown; }
  void fill(const Token& near, Kind shown) {
    show({Kind::Filler, shown, 0, near.offset, 0}, shown);
  }

  [[nodiscard]] bool is_used_as_name(Kind kind) const {
    const Kind previous = behind();
    const Kind next = ahead(1);
    if (is_any(next, Kind::DoubleColon, Kind::Assign, Kind::Backslash)) return true;
    if (next == Kind::As) {  // Which is itself a name in `function as(`.
      return kind != Kind::Yield &&
             !is_any(ahead(2), Kind::LeftParen, Kind::Assign, Kind::Semicolon);
    }
    if (previous == Kind::Modifiers && behind(2) == Kind::As) return true;
    if (next == Kind::Colon && is_any(previous, Kind::LeftParen, Kind::Comma)) return true;
    if (previous == Kind::Function ||
        (previous == Kind::Ampersand && behind(2) == Kind::Function)) {
      return true;
    }
    if (is_any(previous, Kind::Case, Kind::As) && next == Kind::Semicolon) {
      return previous == Kind::Case || !is_modifier(kind);
    }
    if (is_any(previous, Kind::Namespace, Kind::Interface, Kind::Trait, Kind::Extends,
               Kind::Implements, Kind::InstanceOf)) {
      return true;
    }
    if (previous == Kind::Class) return !is_any(kind, Kind::Extends, Kind::Implements);
    if (previous == Kind::New) return kind != Kind::Class && next != Kind::Class;

    switch (kind) {
      case Kind::Array:
      case Kind::Match: return next != Kind::LeftParen;
      case Kind::Fn: return !is_any(next, Kind::LeftParen, Kind::Ampersand);
      case Kind::Enum:
        return !is_any(next, Kind::Name, Kind::Enum, Kind::Match, Kind::ReadOnly, Kind::Fn);
      case Kind::ReadOnly:  // `readonly (A&B)|null $x` is a declaration, and `readonly($x)` a call.
        return next == Kind::LeftParen
                   ? ahead(3) != Kind::Ampersand
                   : is_any(next, Kind::Semicolon, Kind::RightParen, Kind::Comma);
      case Kind::Static:
        return is_any(next, Kind::LeftBrace, Kind::Semicolon, Kind::DoubleArrow, Kind::Bar);
      default: return false;
    }
  }

  void adapt(const Token& token) {
    switch (token.kind) {
      case Kind::Variable: variable(token); break;
      case Kind::Print:
      case Kind::YieldFrom:
        show(token, Kind::Dollar);
        show(token, Kind::Name);
        show(token, Kind::Assign);
        break;
      case Kind::Cast:
      case Kind::Clone: show(token, Kind::Tilde); break;
      case Kind::List: show(token, Kind::Array); break;
      case Kind::At:
      case Kind::EndDeclare: break;
      case Kind::Declare: skip_declare(); break;
      case Kind::Use: use(token); break;
      case Kind::Enum: enum_header(token); break;
      case Kind::InsteadOf:
        show(token, token.kind);
        while (ahead(2) == Kind::Comma) index_ += 2;
        break;
      case Kind::Semicolon:
        // An empty statement is allowed before a switch's first case; the grammar has none there.
        if (!is_any(behind(), Kind::LeftBrace, Kind::Colon)) show(token, token.kind);
        break;
      case Kind::Comma: comma(token); break;
      case Kind::LeftParen: open(token, Kind::RightParen); break;
      case Kind::Attribute:
      case Kind::LeftBracket: open(token, Kind::RightBracket); break;
      case Kind::LeftBrace: brace(token); break;
      case Kind::RightParen:
      case Kind::RightBracket:
      case Kind::RightBrace: close(token); break;
      case Kind::SingleQuoted:
      case Kind::DoubleQuoted:
        show(token, is_any(ahead(1), Kind::LeftBracket, Kind::LeftParen, Kind::Arrow,
                           Kind::NullsafeArrow, Kind::DoubleColon)
                        ? Kind::Name
                        : Kind::Number);
        break;
      case Kind::Template:
      case Kind::Backtick: show(token, Kind::Name); break;
      default:
        if (is_modifier(token.kind)) {
          modifiers(token);
        } else {
          show(token, token.kind < Kind::End ? token.kind : Kind::Number);
        }
    }
  }

  void variable(const Token& token) {
    show(token, Kind::Dollar);
    --out_.back().offset;
    show(token, Kind::Name);
  }

  void comma(const Token& token) {
    if (behind() == Kind::Default) return;  // `default, =>` in a match.
    const bool follows_list = behind() == Kind::LeftParen && behind(2) == Kind::List;
    if (follows_list || is_any(behind(), Kind::LeftBracket, Kind::Comma)) fill(token, Kind::Number);
    if (!openers_.empty() && openers_.back().before == Kind::Clone &&
        openers_.back().closer == Kind::RightParen) {
      call_by_name(openers_.back());  // `clone($a, [...])`
    }
    show(token, token.kind);
  }

  /// Makes the keyword before a parenthesis the name of a function.
  void call_by_name(const Opener& opener) {
    Token& keyword = out_[opener.terminal - 1];
    keyword.kind = keyword.shown = Kind::Name;
  }

  void open(const Token& token, Kind closer) {
    openers_.push_back({out_.size(), closer, behind()});
    show(token, token.kind);
  }

  /// Makes `$s{0}` into `$s[0]`.
  void brace(Token token) {
    const bool after_place = is_any(behind(), Kind::Variable, Kind::RightBracket) ||
                             out_.size() == end_of_method_call_ ||
                             (behind() == Kind::Name && behind(2) == Kind::Arrow);
    const bool starts_hooks = is_accessor(1) || is_any(ahead(1), Kind::Final, Kind::Ampersand,
                                                       Kind::Attribute, Kind::RightBrace);
    constexpr std::size_t kLongestOffset = 64;
    std::size_t depth = 0;
    for (std::size_t distance = 1; after_place && !starts_hooks && distance < kLongestOffset;
         ++distance) {
      const Kind kind = ahead(distance);
      if (kind == Kind::Semicolon) break;
      if (kind == Kind::LeftBrace) ++depth;
      if (kind == Kind::RightBrace && depth-- == 0) {
        in_[index_ + distance].kind = Kind::RightBracket;
        token.kind = Kind::LeftBracket;
        break;
      }
    }
    open(token, token.kind == Kind::LeftBrace ? Kind::RightBrace : Kind::RightBracket);
  }

  void close(const Token& token) {
    show(token, token.kind);
    // Only broken code has another bracket open here, and braces are the ones to trust.
    while (token.kind == Kind::RightBrace && !openers_.empty() &&
           openers_.back().closer != token.kind) {
      openers_.pop_back();
    }
    if (openers_.empty() || openers_.back().closer != token.kind) return;
    const Opener opener = openers_.back();
    openers_.pop_back();

    const Kind next = ahead(1);
    if (token.kind == Kind::RightParen &&
        ((opener.before == Kind::Match && next != Kind::LeftBrace) ||
         (opener.before == Kind::Fn && !is_any(next, Kind::DoubleArrow, Kind::Colon)))) {
      call_by_name(opener);  // Older code has functions of these names.
    }
    if (opener.before == Kind::Name && behind(out_.size() - opener.terminal + 2) == Kind::Arrow) {
      end_of_method_call_ = out_.size();
    }
    // The grammar cannot tell a pattern from an array until it sees the `=`. It takes an element
    // of an array as a target without guessing, so `[$a, $b] =` is shown as `[$a, $b][] =`.
    const bool may_be_pattern =
        token.kind == Kind::RightBracket
            ? !is_any(opener.before, Kind::Variable, Kind::RightBracket, Kind::Name)
            : opener.before == Kind::List;
    const bool ends_foreach =
        next == Kind::RightParen && !openers_.empty() && openers_.back().before == Kind::Foreach;
    if (may_be_pattern && (next == Kind::Assign || ends_foreach)) {
      fill(token, Kind::LeftBracket);
      fill(token, Kind::RightBracket);
    }
  }

  void close_all() {
    const Token end{Kind::End, Kind::End, 0, static_cast<std::uint32_t>(text_.size()), 0};
    if (!openers_.empty()) {
      lexed_.faults.push_back(
          {out_[openers_.back().terminal].offset, "syntax error: a bracket that is never closed"});
    }
    for (; !openers_.empty(); openers_.pop_back()) fill(end, openers_.back().closer);
    out_.push_back(end);
  }

  /// The grammar is strict about the order of modifiers, so it is shown one for the whole run.
  void modifiers(Token token) {
    const bool is_alone = !is_modifier(ahead(1));
    if (is_alone && token.kind == Kind::Static &&
        is_any(ahead(1), Kind::Variable, Kind::Function, Kind::Fn)) {
      token.detail = kStaticModifier;
      show(token, Kind::Static);
      return;
    }
    const bool is_of_hook =
        (is_accessor(1) && ahead(2) != Kind::Variable) || ahead(1) == Kind::Ampersand;
    if (token.kind == Kind::Final && is_of_hook) return;

    for (;; ++index_) {
      const Kind kind = ahead(0);
      if (ahead(1) == Kind::LeftParen && is_accessor(2) && ahead(3) == Kind::RightParen) {
        index_ += 3;  // private(set)
      } else if (kind == Kind::Private || kind == Kind::Protected) {
        token.detail |= kHiddenModifier;
      }
      if (kind == Kind::Static) token.detail |= kStaticModifier;
      if (kind == Kind::Abstract) token.detail |= kAbstractModifier;
      if (!is_modifier(ahead(1))) break;
    }
    token.kind = Kind::Modifiers;
    show(token, Kind::Public);
  }

  void skip_declare() {
    while (!is_any(ahead(0), Kind::RightParen, Kind::Semicolon, Kind::End)) ++index_;
    if (ahead(1) == Kind::Colon) ++index_;
  }

  /// Shows `use A\{B, C}` as `use A, B, C`.
  void use(const Token& token) {
    show(token, token.kind);
    const std::size_t prefix = is_any(ahead(1), Kind::Function, Kind::Const) ? 2 : 1;
    if (ahead(prefix + 1) != Kind::Backslash || ahead(prefix + 2) != Kind::LeftBrace) return;
    while (!is_any(ahead(1), Kind::RightBrace, Kind::Semicolon, Kind::End)) {
      Token part = in_[++index_];
      if (part.kind == Kind::Backslash ||
          (part.kind == Kind::Comma && ahead(1) == Kind::RightBrace)) {
        continue;
      }
      if (!is_any(part.kind, Kind::LeftBrace, Kind::Comma, Kind::As, Kind::Function, Kind::Const)) {
        part.kind = Kind::Name;
      }
      show(part, part.kind == Kind::LeftBrace ? Kind::Comma : part.kind);
    }
    if (ahead(1) == Kind::RightBrace) ++index_;
  }

  /// Drops the backing type, which the grammar wants in lower case.
  void enum_header(const Token& token) {
    show(token, token.kind);
    Token name = in_[++index_];
    name.kind = Kind::Name;
    show(name, Kind::Name);
    if (ahead(1) == Kind::Colon) index_ += 2;
  }

  std::string_view text_;
  Lexed& lexed_;
  std::vector<Token>& in_;
  std::size_t index_ = 0;
  std::vector<Token> out_;
  std::vector<Opener> openers_;
  std::size_t end_of_method_call_ = SIZE_MAX;
};

}  // namespace

std::vector<Token> to_terminals(std::string_view text, Lexed& lexed) {
  return Adapter(text, lexed).run();
}

}  // namespace cocoa::php
