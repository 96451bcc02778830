#include <fmt/format.h>
#include <libpq-fe.h>
#include <poll.h>

#include <array>
#include <future>
#include <thread>

#include "service/store/connection.h"

namespace cocoa::service {
namespace {

constexpr Oid kInferredType = 0;
constexpr Oid kByteaType = 17;
constexpr Oid kInt8Type = 20;
constexpr Oid kInt4Type = 23;
constexpr Oid kTextType = 25;
constexpr int kBinaryFormat = 1;
constexpr std::string_view kAwaited = "PostgreSQL";

using Handle = std::unique_ptr<PGconn, void (*)(PGconn*)>;
using Answer = std::unique_ptr<PGresult, void (*)(PGresult*)>;

/// Parameters as libpq takes them, all in binary.
struct Bound {
  Bound(Parameters parameters) {
    numbers.reserve(parameters.size());  // `values` points into it.
    for (const Parameter& parameter : parameters) {
      if (const auto* number = std::get_if<std::int64_t>(&parameter.value)) {
        auto& big_endian = numbers.emplace_back();
        for (int i = 0; i < 8; ++i) big_endian[i] = static_cast<char>(*number >> (56 - 8 * i));
        add(kInt8Type, {big_endian.data(), big_endian.size()});
      } else if (const auto* text = std::get_if<std::string_view>(&parameter.value)) {
        add(kTextType, *text);
      } else if (const auto* blob = std::get_if<Blob>(&parameter.value)) {
        add(kByteaType, blob->bytes);
      } else {
        add(kInferredType, {});
        values.back() = nullptr;
      }
    }
  }

  void add(Oid type, std::string_view bytes) {
    types.push_back(type);
    values.push_back(bytes.empty() ? "" : bytes.data());
    lengths.push_back(static_cast<int>(bytes.size()));
    formats.push_back(kBinaryFormat);
  }

  std::vector<std::array<char, 8>> numbers;
  std::vector<Oid> types;
  std::vector<const char*> values;
  std::vector<int> lengths;
  std::vector<int> formats;
};

Row::Cell read_cell(const PGresult* answer, int row, int column) {
  if (PQgetisnull(answer, row, column) != 0) return {};
  std::string bytes(PQgetvalue(answer, row, column), PQgetlength(answer, row, column));
  const Oid type = PQftype(answer, column);
  if (type != kInt8Type && type != kInt4Type) return bytes;
  std::uint64_t number = 0;
  for (const char byte : bytes) number = number << 8 | static_cast<unsigned char>(byte);
  return type == kInt4Type ? static_cast<std::int32_t>(number) : static_cast<std::int64_t>(number);
}

/// libpq quotes a URL that it cannot parse. It also takes the rest of a password with a bare '@' or
/// '/' in it for a host, a port or a database, and would then name those.
void check_url(const std::string& url) {
  const bool is_url = url.starts_with("postgresql://") || url.starts_with("postgres://");
  PQconninfoOption* options = is_url ? PQconninfoParse(url.c_str(), nullptr) : nullptr;
  const bool parsed = options != nullptr;
  PQconninfoFree(options);
  const std::size_t at = url.rfind('@');
  if (!parsed || (at != std::string::npos && url.find_first_of("@/?", url.find("//") + 2) != at)) {
    throw Error(ErrorKind::Usage,
                "the database URL must read postgresql://USER:PASSWORD@HOST:PORT/NAME, with any "
                "'@', '/', '?' or '%' inside a part percent-encoded");
  }
}

/// libpq can look up a name, or try several hosts in turn, only in a call that blocks. So that call
/// has a thread of its own, which is left to its `connect_timeout` if the deadline comes first.
Handle open_handle(const std::string& url, const Deadline& deadline) {
  check_url(url);
  std::packaged_task<Handle()> task([url] {
    // The URL comes after the defaults that it may override.
    const std::array<const char*, 6> keys{"connect_timeout", "tcp_user_timeout",
                                          "fallback_application_name", "dbname", "client_encoding"};
    const std::array<const char*, 6> values{"10", "60000", "cocoa", url.c_str(), "UTF8"};
    return Handle(PQconnectdbParams(keys.data(), values.data(), 1), PQfinish);
  });
  std::future<Handle> opened = task.get_future();
  std::chrono::milliseconds nap = deadline.nap(kAwaited);
  std::thread(std::move(task)).detach();
  while (opened.wait_for(nap) != std::future_status::ready) nap = deadline.nap(kAwaited);
  return opened.get();
}

/// It never blocks in libpq: the host of a frozen PostgreSQL still acknowledges every packet, so
/// no timeout of TCP's would end the wait.
class Postgres final : public Connection {
 public:
  Postgres(const std::string& url, const Deadline& deadline)
      : Connection(deadline), handle_(open_handle(url, deadline)) {
    if (PQstatus(handle_.get()) != CONNECTION_OK || PQsetnonblocking(handle_.get(), 1) != 0) fail();
    // A server that freezes or gives up must not hold rows, or queue for them, for ever.
    run_script(
        "SET client_min_messages = error; SET idle_in_transaction_session_timeout = '30s';"
        "SET lock_timeout = '60s'");
  }

  bool is_reusable() override {
    // An idle connection has nothing to read, unless the other end has hung up.
    pollfd socket{.fd = PQsocket(handle_.get()), .events = POLLIN};
    return PQtransactionStatus(handle_.get()) == PQTRANS_IDLE && ::poll(&socket, 1, 0) == 0;
  }

 private:
  [[nodiscard]] const Dialect& dialect() const override {
    static constexpr Dialect kDialect{
        .now = "CAST(extract(epoch FROM clock_timestamp()) * 1000 AS BIGINT)",
        .serial = "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY",
        .blob = "BYTEA",
        .begin = "BEGIN ISOLATION LEVEL READ COMMITTED",
        // The number spells "cocoa".
        .exclusive =
            "SET LOCAL lock_timeout = 0;"
            "SELECT pg_advisory_xact_lock(x'636f636f61'::BIGINT)",
        .for_update = "FOR NO KEY UPDATE",
        .skip_locked = "FOR NO KEY UPDATE SKIP LOCKED",
    };
    return kDialect;
  }

  Rows run(const std::string& sql, Parameters parameters) override {
    const Bound bound(parameters);
    const Answer answer = await(PQsendQueryParams(
        handle_.get(), sql.c_str(), static_cast<int>(parameters.size()), bound.types.data(),
        bound.values.data(), bound.lengths.data(), bound.formats.data(), kBinaryFormat));
    Rows rows;
    for (int row = 0; row < PQntuples(answer.get()); ++row) {
      std::vector<Row::Cell> cells(PQnfields(answer.get()));
      int column = 0;
      for (Row::Cell& cell : cells) cell = read_cell(answer.get(), row, column++);
      rows.emplace_back(std::move(cells));
    }
    return rows;
  }

  void run_script(const std::string& sql) override {
    await(PQsendQuery(handle_.get(), sql.c_str()));
  }

  /// Sleeps until the socket is ready for `events`, and takes in what has come.
  void exchange(short events) {
    pollfd socket{.fd = PQsocket(handle_.get()), .events = events};
    ::poll(&socket, 1, static_cast<int>(deadline().nap(kAwaited).count()));
    if (PQconsumeInput(handle_.get()) == 0) fail();
  }

  /// The last answer to what was just `queued`. A statement that fails is a script's last.
  Answer await(int queued) {
    if (queued == 0) fail();
    for (int unsent = 0; (unsent = PQflush(handle_.get())) != 0; exchange(POLLIN | POLLOUT)) {
      if (unsent < 0) fail();
    }
    Answer last(nullptr, PQclear);
    for (;;) {
      while (PQisBusy(handle_.get()) != 0) exchange(POLLIN);
      Answer next(PQgetResult(handle_.get()), PQclear);
      if (!next) break;
      last = std::move(next);
    }
    check(last.get());
    return last;
  }

  void check(const PGresult* result) const {
    const ExecStatusType status = PQresultStatus(result);
    if (status == PGRES_COMMAND_OK || status == PGRES_TUPLES_OK) return;
    const char* field = PQresultErrorField(result, PG_DIAG_SQLSTATE);
    const std::string_view code = field != nullptr ? field : "";
    if (code == "23503" || code == "23505") throw_conflict();  // A foreign or a unique key.
    if (code == "40P01") throw Deadlock();
    fail();
  }

  [[noreturn]] void fail() const {
    // The lines after the first can quote a row.
    const std::string_view message = PQerrorMessage(handle_.get());
    throw Error(ErrorKind::Io,
                fmt::format("PostgreSQL: {}", message.substr(0, message.find('\n'))));
  }

  Handle handle_;
};

}  // namespace

std::unique_ptr<Connection> connect_postgres(const std::string& url, const Deadline& deadline) {
  return std::make_unique<Postgres>(url, deadline);
}

}  // namespace cocoa::service
