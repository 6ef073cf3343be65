#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/tables/table.hpp"

namespace fluxfront {

/// Finds columns by their exact heading; failing that, ignoring case and punctuation, or the unit; failing that, by
/// number.
ColumnList columns_called(const Table& table, const std::string& wanted);

/// What a user says of a table's columns, so that no file needs editing. Each rule reads "COLUMN = HEADING", where the
/// column goes by its heading or its number, and the heading gives a meaning, a unit or both, or is "ignore".
class ColumnRules {
public:
    /// `text` has a rule on each line. `key` is where they are given, for messages. Throws InputError.
    explicit ColumnRules(std::string_view text = "", std::string key = "columns");

    const std::string& key() const { return key_; }

    /// Renames columns, and removes those that are left out, whose labels it returns. Where rules serve several files,
    /// one may hold for a single file: "bh.1 = H [A/m]" has the `role` "bh".
    std::vector<std::string> apply(Table& table, const std::string& role);

    /// Throws InputError if a rule has found no column in any table so far.
    void require_applied() const;

private:
    struct Rule {
        std::string column;
        std::string heading;
        bool applied = false;
    };

    std::string key_;
    std::vector<Rule> rules_;
    SourceLocation last_table_;
    std::vector<std::string> labels_seen_;
};

}  // namespace fluxfront
