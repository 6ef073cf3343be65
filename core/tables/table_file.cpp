#include "core/tables/table_file.hpp"

#include <algorithm>
#include <filesystem>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/limits.hpp"
#include "core/tables/sheets.hpp"
#include "core/tables/table_header.hpp"
#include "core/tables/table_values.hpp"

namespace fluxfront {
namespace {

void add_once(std::vector<std::string>& list, const std::string& item) {
    if (std::ranges::count(list, item) == 0) {
        list.push_back(item);
    }
}

/// Lists each item once, and cuts a long list short.
std::string listed_once(const std::vector<std::string>& items) {
    constexpr std::size_t most = 100;
    std::set<std::string> seen;
    std::vector<std::string> shown;
    for (const std::string& item : items) {
        if (seen.insert(item).second && shown.size() < most) {
            shown.push_back(item);
        }
    }
    return joined(shown) + (seen.size() > most ? fmt::format(" and {} more", seen.size() - most) : "");
}

bool goes_on(const Table& table, const Table& next) {
    const auto alike = [](const TableColumn& a, const TableColumn& b) {
        return a.heading == b.heading && a.unit == b.unit && a.place == b.place && a.clock == b.clock;
    };
    return table.sheet == next.sheet && !table.variables && std::ranges::equal(table.columns, next.columns, alike);
}

void append_rows(Table& table, const Table& next) {
    table.lines.insert(table.lines.end(), next.lines.begin(), next.lines.end());
    for (std::size_t at = 0; at < table.columns.size(); ++at) {
        TableColumn& column = table.columns[at];
        const TableColumn& more = next.columns[at];
        for (const std::optional<double>& value : more.values) {
            column.values.push_back(value && column.clock ? *value + more.clock_start - column.clock_start : value);
        }
        column.placeholders.insert(column.placeholders.end(), more.placeholders.begin(), more.placeholders.end());
        column.defect = column.defect ? column.defect : more.defect;
    }
}

}  // namespace

TableFile::TableFile(std::string_view text, std::string name, ColumnRules rules)
    : TableFile(text, std::move(name), rules, "") {
    rules.require_applied();
}

TableFile::TableFile(std::string_view text, std::string name, ColumnRules& rules, const std::string& role)
    : name_(std::move(name)), rules_key_(rules.key()) {
    read_sheets(text, rules, role);
    if (tables_.empty()) {
        throw InputError({name_}, "", "holds no rows of numbers",
                         "Give a row of headings, then rows of numbers separated by commas, semicolons or tabs.");
    }
}

void TableFile::read_sheets(std::string_view text, ColumnRules& rules, const std::string& role) {
    const std::vector<Sheet> sheets = sheets_in(text);
    const bool several = std::ranges::count_if(sheets, [](const Sheet& sheet) { return !sheet.text.empty(); }) > 1;
    std::vector<std::string> without_tables;
    std::vector<std::string> left_out;
    std::size_t cells = 0;
    for (const Sheet& sheet : sheets) {
        const std::string file = several && !sheet.name.empty() ? name_ + "#" + sheet.name : name_;
        auto [rows, delimiter] = split_rows(sheet.text, file);
        const auto [blocks, below] = find_blocks(std::move(rows), file);
        const char decimal_mark = find_decimal_mark(blocks, delimiter, file);
        Table before;
        for (const RowBlock& block : blocks) {
            Table table{file, sheet.name, sheet.variables};
            read_header(table, block, delimiter, &block == blocks.data() ? nullptr : &before);
            before = {.heading_line = table.heading_line, .columns = table.columns};
            cells += table.columns.size() * block.data.size();
            if (cells > limits::table_cells || tables_.size() == limits::table_blocks) {
                throw InputError(
                    {name_}, "",
                    fmt::format("holds more than {} cells, or {} blocks", limits::table_cells, limits::table_blocks),
                    "Keep only the rows and columns that are needed.");
            }
            read_values(table, block.data, decimal_mark);
            std::ranges::move(rules.apply(table, role), std::back_inserter(left_out));
            tables_.push_back(std::move(table));
        }
        const auto footer = std::ranges::find_if(below, [](const TextRow& row) { return row.numbers > 0; });
        if (blocks.empty()) {
            without_tables.push_back(in_quotes(sheet.name));
        } else if (footer != below.end()) {
            note(fmt::format("line {} is under the table, and is not read: {}", footer->line, in_quotes(footer->text)));
        }
    }
    if (!without_tables.empty()) {
        note(fmt::format("{} that are not read: {}", sheets.front().variables ? "variables" : "sheets without a table",
                         listed_once(without_tables)));
    }
    if (!left_out.empty()) {
        note("columns that are left out, as asked: " + listed_once(left_out));
    }
}

void TableFile::join_blocks() {
    std::vector<Table> whole;
    std::vector<std::string> skipped;
    for (Table& table : tables_) {
        if (whole.empty() || !goes_on(whole.back(), table)) {
            whole.push_back(std::move(table));
            continue;
        }
        append_rows(whole.back(), table);
        for (const TableTitle& title : table.titles) {
            skipped.push_back(std::to_string(title.line));
        }
    }
    tables_ = std::move(whole);
    if (!skipped.empty()) {
        note("lines of text among the rows, which are not read: " + listed_once(skipped));
    }
}

const Table& TableFile::sole_table(const std::function<bool(const Table&)>& fits) {
    join_blocks();
    std::vector<const Table*> found;
    for (const Table& table : tables_) {
        if (table.lines.size() > 1 && (!fits || fits(table))) {
            found.push_back(&table);
        }
    }
    if (found.size() > 1 && found[0]->sheet != found[1]->sheet) {
        std::vector<std::string> names;
        std::ranges::transform(found, std::back_inserter(names), &Table::sheet);
        const std::string& example = names[names[0].empty() ? 1 : 0];
        throw InputError(
            {name_}, "", "has several sheets with tables: " + listed_once(names),
            "Name one, as in " + in_quotes(std::filesystem::path(name_).filename().string() + "#" + example) + ".");
    }
    const auto rows_of = [](const Table& table) { return table.lines.size(); };
    const Table& chosen = found.empty() ? *std::ranges::max_element(tables_, {}, rows_of) : *found.front();
    // A row of text among the numbers is taken for new headings, and must not cut the table short unseen.
    for (const Table& other : tables_) {
        const bool may_go_on = &other > &chosen && other.sheet == chosen.sheet && !other.variables &&
                               other.columns.size() == chosen.columns.size();
        if (may_go_on || (found.size() > 1 && &other == found[1])) {
            throw InputError({other.file, other.titles.empty() ? other.lines.front() : other.titles.front().line}, "",
                             "another table begins here, under other headings", "Keep one table, or remove this line.");
        }
    }
    return chosen;
}

const TableColumn& TableFile::use(const TableColumn& column) {
    if (column.defect) {
        throw InputError(*column.defect);
    }
    used_.insert(&column);
    return column;
}

void TableFile::note(const std::string& text) {
    add_once(notes_, text);
}

std::string TableFile::advice(const TableColumn& column, const std::string& heading) const {
    return fmt::format(R"(Say what it holds, as in "{0}={1}", or leave it out by "{0}=ignore", with {2}.)",
                       column.place + 1, heading, rules_key_);
}

std::string TableFile::title_of(const Table& table) const {
    const std::string sheet = table.sheet.empty() ? "" : in_quotes(table.sheet);
    if (table.variables) {
        return sheet.empty() ? labels_of(table.columns_that([](const TableColumn&) { return true; })) : sheet;
    }
    const std::string lines = fmt::format("lines {} to {}", table.lines.front(), table.lines.back());
    return sheet.empty()                                                  ? lines
           : std::ranges::count(tables_, table.sheet, &Table::sheet) == 1 ? "sheet " + sheet
                                                                          : lines + " of " + sheet;
}

std::vector<std::string> TableFile::account() const {
    std::map<std::string, std::vector<std::string>> unread_columns;  // by the reason
    std::vector<std::string> unread_tables;
    for (const Table& table : tables_) {
        const bool read =
            std::ranges::any_of(table.columns, [&](const TableColumn& column) { return is_used(column); });
        if (!read) {
            unread_tables.push_back(title_of(table));
        }
        for (const TableColumn& column : table.columns) {
            const auto reason = reasons_.find(&column);
            if (!read || is_used(column)) {
                continue;
            }
            if (column.named && reason == reasons_.end()) {
                throw InputError(table.headings(), rules_key_,
                                 fmt::format("{} is given as {}, which this table has no use for", column.label,
                                             in_quotes(column.heading)),
                                 "Give it a heading that the manual lists, with its unit; or write ignore.");
            }
            unread_columns[reason == reasons_.end() ? "" : ", since " + reason->second].push_back(column.label);
        }
    }
    std::vector<std::string> lines = notes_;
    for (const auto& [reason, labels] : unread_columns) {
        lines.push_back(fmt::format("columns that are not read{}: {}", reason, listed_once(labels)));
    }
    if (!unread_tables.empty()) {
        lines.push_back("tables that are not read: " + listed_once(unread_tables));
    }
    return lines;
}

std::vector<std::string> TableFile::warnings() const {
    std::vector<std::string> lines = account();
    for (std::string& line : lines) {
        line.insert(0, name_ + ": ");
    }
    return lines;
}

}  // namespace fluxfront
