// The little that the store asks of a database, so that each statement is written once.
#pragma once

#include <concepts>
#include <cstdint>
#include <filesystem>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "base/error.h"
#include "service/store/deadline.h"

namespace cocoa::service {

struct Blob {
  std::string_view bytes;
};

/// A statement's `$1`, `$2`, ...: the only way for a value to get into SQL.
struct Parameter {
  // NOLINTBEGIN(google-explicit-constructor): a list of plain values reads best.
  Parameter(std::integral auto number) : value(static_cast<std::int64_t>(number)) {}
  Parameter(const std::convertible_to<std::string_view> auto& text)
      : value(std::string_view(text)) {}
  Parameter(Blob blob) : value(blob) {}
  template <typename T>
  Parameter(const std::optional<T>& maybe) {
    if (maybe) *this = Parameter(*maybe);
  }
  // NOLINTEND(google-explicit-constructor)

  std::variant<std::monostate, std::int64_t, std::string_view, Blob> value;
};

using Parameters = std::initializer_list<Parameter>;

/// Hands out its columns from left to right.
class Row {
 public:
  using Cell = std::variant<std::monostate, std::int64_t, std::string>;

  explicit Row(std::vector<Cell> cells) : cells_(std::move(cells)) {}

  std::int64_t number() { return std::get<std::int64_t>(cells_.at(next_++)); }
  std::string text() { return std::move(std::get<std::string>(cells_.at(next_++))); }
  std::optional<std::int64_t> maybe_number() {
    return skip_null() ? std::nullopt : std::optional(number());
  }
  std::optional<std::string> maybe_text() {
    return skip_null() ? std::nullopt : std::optional(text());
  }

 private:
  bool skip_null() {
    const bool is_null = std::holds_alternative<std::monostate>(cells_.at(next_));
    if (is_null) ++next_;
    return is_null;
  }

  std::vector<Cell> cells_;
  std::size_t next_ = 0;
};

using Rows = std::vector<Row>;

/// The database undid the transaction to break a deadlock. Running it again is safe.
class Deadlock : public Error {
 public:
  Deadlock() : Error(ErrorKind::Io, "the database gave up a transaction to break a deadlock") {}
};

/// For one thread at a time. A statement that breaks a key throws a Rejection.
class Connection {
 public:
  /// What statements write as `{now}`, `{serial}` and so on.
  struct Dialect {
    std::string_view now;          ///< Milliseconds since 1970: one clock for all servers.
    std::string_view serial;       ///< A primary key that counts up.
    std::string_view blob;         ///< The type of bytes.
    std::string_view begin;        ///< Starts a transaction that will write.
    std::string_view exclusive;    ///< A statement that makes other servers wait at the same one.
    std::string_view for_update;   ///< Ends a SELECT whose rows are held until the commit.
    std::string_view skip_locked;  ///< Likewise, passing over the rows that others hold.
  };

  virtual ~Connection() = default;

  Rows query(std::string_view sql, Parameters parameters = {}) {
    return run(expand(sql), parameters);
  }

  /// Any number of statements, without parameters or rows.
  void script(std::string_view sql) { run_script(expand(sql)); }

  /// When the statements from now on stop waiting for the database, and throw.
  void set_deadline(const Deadline& deadline) { deadline_ = deadline; }

  /// False once the connection is lost, or was left inside a transaction or a statement.
  virtual bool is_reusable() = 0;

 protected:
  explicit Connection(const Deadline& deadline) : deadline_(deadline) {}

  [[nodiscard]] const Deadline& deadline() const { return deadline_; }
  [[nodiscard]] virtual const Dialect& dialect() const = 0;
  virtual Rows run(const std::string& sql, Parameters parameters) = 0;
  virtual void run_script(const std::string& sql) = 0;

  [[noreturn]] static void throw_conflict();

 private:
  [[nodiscard]] std::string expand(std::string_view sql) const;

  Deadline deadline_;
};

std::unique_ptr<Connection> connect_sqlite(const std::filesystem::path& file,
                                           const Deadline& deadline);

/// No message repeats any part of a `url` that cannot be parsed, since it may hold a password.
std::unique_ptr<Connection> connect_postgres(const std::string& url, const Deadline& deadline);

}  // namespace cocoa::service
