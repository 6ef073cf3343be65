#pragma once

#include <map>
#include <string>

namespace fluxfront {

/// The keys of `machine` for a sized starter: as the values of its start design, and as a problem file with ranges.
class SizedKeys {
public:
    SizedKeys& fixed(const std::string& key, const std::string& value);
    SizedKeys& fixed(const std::string& key, int value) { return fixed(key, std::to_string(value)); }
    /// A variable size [m].
    SizedKeys& length(const std::string& key, double start);
    SizedKeys& count(const std::string& key, int start);
    SizedKeys& number(const std::string& key, double least, double start, double most);
    /// A key that is a variable share of an expression.
    SizedKeys& share(const std::string& key, const std::string& variable, const std::string& whole, double least,
                     double start, double most);

    const std::map<std::string, std::string>& start() const { return start_; }
    /// The entries of `machine`, and the section `variables`.
    std::string text() const;

private:
    SizedKeys& add(const std::string& key, const std::string& start, const std::string& entry);

    std::map<std::string, std::string> start_;
    std::string entries_;
    std::string variables_;
};

}  // namespace fluxfront
