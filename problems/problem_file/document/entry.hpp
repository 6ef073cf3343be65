#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/errors.hpp"

namespace fluxfront {

/// A value of a problem file, which remembers where it was written through includes and overrides.
struct Entry {
    enum class Kind { empty, scalar, list, map };

    Kind kind = Kind::empty;
    std::string key;   ///< within its map
    std::string text;  ///< of a scalar
    std::vector<Entry> children;
    SourceLocation where;
    /// What its paths are relative to. None if they name documents of a run.
    std::optional<std::filesystem::path> folder;

    /// Null if there is no such key.
    const Entry* find(std::string_view child_key) const;
    Entry* find(std::string_view child_key);
    void remove(std::string_view child_key);

    // These throw InputError at anything else. `path` names the entry in the message.

    const std::string& scalar(const std::string& path) const;
    /// The entries of a map; none of an empty value.
    const std::vector<Entry>& members(const std::string& path) const;
    /// The entries of a list. A lone value counts as a list of one.
    std::span<const Entry> items() const;
    /// The rules for a table's columns, one to a line, from a map of headings, a list of rules, or one rule.
    std::string column_rules(const std::string& path) const;
    void allow_only(const std::vector<std::string>& keys, const std::string& path) const;
    [[noreturn]] void refuse_as_unknown(const std::string& path, const std::string& remedy) const;
};

/// "a.b" of "a" and "b"; either may be empty.
std::string dotted(const std::string& parent, const std::string& child);

}  // namespace fluxfront
