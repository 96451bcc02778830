// The few kinds of command-line option that cocoa has. It keeps CLI11, which is slow to compile,
// out of the commands' files.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace CLI {  // NOLINT(readability-identifier-naming)
class App;
}

namespace cocoa::cli {

enum class Need : std::uint8_t { Optional, Required };

/// Declares one command's options. Each is stored in the variable given, which must outlive the
/// parse. No value may be empty, so that an unset shell variable cannot pass for an absent option.
class Flags {
 public:
  explicit Flags(CLI::App& command) : command_(command) {}

  void argument(const std::string& name, std::string& value, const std::string& help,
                Need need = Need::Required);
  void value(const std::string& names, const std::string& type, std::string& value,
             const std::string& help, Need need = Need::Optional);
  /// May be given more than once.
  void values(const std::string& names, const std::string& type, std::vector<std::string>& values,
              const std::string& help);
  /// Likewise, and each may be a comma list.
  void list(const std::string& names, const std::string& type, std::vector<std::string>& values,
            const std::string& help);
  /// Takes all the words up to the next option, and may be given more than once.
  void paths(const std::string& names, std::vector<std::string>& values, const std::string& help);
  /// The user may write a choice in any case. It is stored as it is spelled here.
  void choice(const std::string& names, const std::vector<std::string>& choices, std::string& value,
              const std::string& help, Need need = Need::Optional);
  void number(const std::string& names, unsigned most, unsigned& value, const std::string& help);
  void flag(const std::string& names, bool& value, const std::string& help);
  /// Two options that were declared before may not be given together.
  void exclusive(const std::string& first, const std::string& second);

 private:
  CLI::App& command_;
};

}  // namespace cocoa::cli
