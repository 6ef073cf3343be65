#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/tables/column_rules.hpp"
#include "core/tables/table.hpp"

namespace fluxfront {

/// The tables of a user's file, and an account of what is read of them. It finds the structure, in any usual delimiter
/// and decimal mark; its reader finds the meaning, and takes each column that it reads through `use`.
class TableFile {
public:
    /// `text` is as read_text_file gives it, and `name` is for messages. Throws InputError where the file holds no
    /// table, its numbers are ambiguous, or a rule finds no column.
    TableFile(std::string_view text, std::string name, ColumnRules rules = ColumnRules());

    /// One of several files that share their rules. The caller checks that each rule was applied.
    TableFile(std::string_view text, std::string name, ColumnRules& rules, const std::string& role);

    TableFile(const TableFile&) = delete;
    TableFile& operator=(const TableFile&) = delete;

    const std::string& name() const { return name_; }
    /// There is at least one.
    const std::vector<Table>& tables() const { return tables_; }

    /// Joins the blocks that go on under the same headings. Call it before any column is used.
    void join_blocks();

    /// For a reader of one table: joins blocks, and gives the one that `fits`, or else the largest. Throws InputError
    /// if several fit.
    const Table& sole_table(const std::function<bool(const Table&)>& fits = {});

    /// Counts a column as read. Throws InputError at its first bad cell.
    const TableColumn& use(const TableColumn& column);
    bool is_used(const TableColumn& column) const { return used_.contains(&column); }
    /// Says why a column is not read: "it is the sum of other columns".
    void pass_over(const TableColumn& column, const std::string& reason) { reasons_[&column] = reason; }
    /// Adds a sentence to the account, for something that is assumed or left out.
    void note(const std::string& text);

    /// A remedy that ends in the key of the rules: `Give its meaning, as in "3=torque [Nm]", or ... with KEY.`
    std::string advice(const TableColumn& column, const std::string& heading) const;
    const std::string& rules_key() const { return rules_key_; }

    /// What was noted, and every column, block and sheet that was not read. Throws InputError if a rule gave a column a
    /// meaning that was not read.
    std::vector<std::string> account() const;
    /// The same, with the file's name before each line.
    std::vector<std::string> warnings() const;

    /// As NamedText::first_rules.
    bool first_rules = false;

private:
    void read_sheets(std::string_view text, ColumnRules& rules, const std::string& role);
    std::string title_of(const Table& table) const;

    std::string name_;
    std::string rules_key_;
    std::vector<Table> tables_;
    std::set<const TableColumn*> used_;
    std::map<const TableColumn*, std::string> reasons_;
    std::vector<std::string> notes_;
};

}  // namespace fluxfront
