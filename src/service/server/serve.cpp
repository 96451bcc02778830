#include <fmt/format.h>
#include <pthread.h>

#include <csignal>
#include <optional>

#include "base/parallel.h"
#include "base/text.h"
#include "service/api/api.h"
#include "service/http/server.h"
#include "service/jobs/log.h"
#include "service/jobs/sweeper.h"
#include "service/server/commands.h"
#include "service/server/store_options.h"
#include "service/store/accounts.h"
#include "service/store/migrate.h"

namespace cocoa::service {
namespace {

constexpr unsigned kMebibyteShift = 20;

/// Enough to put the running jobs back, and less than the ten seconds that Docker allows.
constexpr std::chrono::seconds kStopGrace{5};

unsigned in_mebibytes(std::uint64_t bytes) {
  return static_cast<unsigned>(bytes >> kMebibyteShift);
}
std::uint64_t in_bytes(unsigned mebibytes) { return std::uint64_t{mebibytes} << kMebibyteShift; }

/// Threads and jobs inherit the mask, so a signal to the whole group reaches only `sigwait`.
sigset_t hold_stop_signals() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int number : {SIGINT, SIGTERM}) sigaddset(&signals, number);
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGCHLD, SIG_DFL);  // If it came ignored, no job's exit status could be read.
  return signals;
}

class Serve final : public cli::Command {
 public:
  [[nodiscard]] Description describe() const override {
    return {"serve", "Run the analysis service, until SIGINT or SIGTERM"};
  }

  void declare(cli::Flags& flags) override {
    flags.value("--listen", "HOST:PORT", listen_, "Where to listen (default: " + listen_ + ")");
    store_.declare(flags, cli::Need::Required);
    store_.declare_key(flags);
    flags.value("--tls-cert", "FILE", certificate_, "Serve HTTPS with this PEM certificate chain");
    flags.value("--tls-key", "FILE", tls_key_, "The certificate's PEM key");
    flags.flag("--allow-plain-http", allows_plain_, "Serve without TLS beyond loopback");
    flags.number("--workers", 1024, workers_, "Jobs to run at once (default: one for each core)");
    for (const Setting& setting : settings()) {
      flags.number(setting.flag, kMostOfAnything, *setting.value,
                   fmt::format("{} (default: {})", setting.help, *setting.value));
    }
  }

  int run(cli::Console& console) override {
    for (const Setting& setting : settings()) {
      if (*setting.value > 0) continue;
      throw Error(ErrorKind::Usage, fmt::format("{} must be at least 1", setting.flag));
    }
    const http::Address address(listen_);
    const std::optional<http::Tls> tls = choose_tls(address);

    Database database = store_.create(console, std::chrono::seconds(database_seconds_));
    migrate(database);
    const ServiceKey key = ServiceKey::adopt(database, store_.key_file());

    const sigset_t stop_signals = hold_stop_signals();
    const Caps caps{std::chrono::seconds(job_seconds_), in_bytes(job_mib_)};
    Workers workers(database, key, {workers_, std::chrono::seconds(lease_seconds_), caps});
    const Sweeper sweeper(database);
    limits_.storage = {in_bytes(index_mib_), in_bytes(owner_mib_), in_bytes(grant_mib_)};
    Service service{database, key, workers, limits_, caps};
    Api api(service);
    const http::Server server(address, tls, api);
    greet(server.url(), key, list_accounts(database).empty());

    int received = 0;
    sigwait(&stop_signals, &received);
    log("stopping");
    database.close_within(kStopGrace);
    workers.stop();  // Now, since the calls under way may use up the grace.
    return cli::kExitClean;
  }

 private:
  static constexpr unsigned kMostOfAnything = 1'000'000'000;

  struct Setting {
    const char* flag;
    const char* help;
    unsigned* value;
  };

  std::vector<Setting> settings() {
    return {
        {"--job-seconds", "The time cap of one job", &job_seconds_},
        {"--job-mib", "The memory cap of one job, beside its index", &job_mib_},
        {"--lease-seconds", "How long a dead server's job waits for another", &lease_seconds_},
        {"--db-seconds", "How long a call waits for the database", &database_seconds_},
        {"--index-mib", "The largest index", &index_mib_},
        {"--owner-mib", "All the indexes of one owner", &owner_mib_},
        {"--grant-mib", "The largest grant", &grant_mib_},
        {"--calls-per-minute", "For each account", &limits_.calls_per_minute},
        {"--uploads-per-hour", "For each account", &limits_.uploads_per_hour},
    };
  }

  [[nodiscard]] std::optional<http::Tls> choose_tls(const http::Address& address) const {
    if (certificate_.empty() != tls_key_.empty()) {
      throw Error(ErrorKind::Usage, "--tls-cert and --tls-key go together");
    }
    if (!certificate_.empty()) return http::Tls{certificate_, tls_key_};
    if (address.is_loopback() || allows_plain_) return std::nullopt;
    throw Error(ErrorKind::Usage,
                listen_ +
                    " is beyond loopback, where plain HTTP shows tokens to the network: give "
                    "--tls-cert and --tls-key, or else --allow-plain-http");
  }

  void greet(const std::string& url, const ServiceKey& key, bool is_empty) const {
    std::string text = fmt::format("Listening on {}\nStore: {}, with {}\nService key: {}\n", url,
                                   store_.is_postgres() ? "PostgreSQL" : "SQLite",
                                   counted(workers_, "worker"), key.public_key().fingerprint());
    if (is_empty) {
      text += fmt::format(
          "\nThere are no accounts yet. Each of these adds one and prints its token:\n"
          "  cocoa admin add-account NAME --role owner{0}\n"
          "  cocoa admin add-account NAME --role analyser{0}\n"
          "Then open {1} in a browser, or run `cocoa remote login {1}`.\n",
          printable(store_.for_admin()), url);
    }
    write_file("-", text);
  }

  std::string listen_ = "127.0.0.1:8470";
  StoreOptions store_;
  std::string certificate_;
  std::string tls_key_;
  bool allows_plain_ = false;
  Limits limits_;
  unsigned workers_ = thread_count(0);
  unsigned job_seconds_ = static_cast<unsigned>(Caps().time.count());
  unsigned job_mib_ = in_mebibytes(Caps().memory);
  unsigned lease_seconds_ = static_cast<unsigned>(WorkerOptions().lease.count());
  unsigned index_mib_ = in_mebibytes(limits_.storage.index_bytes);
  unsigned owner_mib_ = in_mebibytes(limits_.storage.owner_bytes);
  unsigned grant_mib_ = in_mebibytes(limits_.storage.grant_bytes);
  unsigned database_seconds_ = static_cast<unsigned>(kDatabasePatience.count());
};

}  // namespace

Commands serve_commands() { return make_commands<Serve>(); }

}  // namespace cocoa::service
