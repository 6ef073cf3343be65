#include "core/tables/column_rules.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/tables/stated_values.hpp"
#include "core/tables/table_heading.hpp"

namespace fluxfront {
namespace {

/// What the rule leaves open stays as the file has it.
void give_heading(TableColumn& column, const std::string& heading) {
    const bool is_name =
        is_one_of(split(heading, ' ')[0], "H J t") || heading.starts_with("T ");  // not henry, joule or tonne
    if (const std::optional<std::string> unit = is_name ? std::nullopt : unit_in_cell(heading)) {
        column.unit = *unit;
        column.unit_given = true;
        return;
    }
    TableColumn given = column_from_heading(heading);
    if (const std::optional<StatedValue> stated = value_stated_in(heading, "Hz")) {  // "loss 50 Hz" is not in hertz
        given.unit = find_unit(stated->rest) ? stated->rest : column_from_heading(stated->rest).unit;
    }
    column.heading = heading;
    column.name = given.name;
    column.unit = given.unit.empty() ? column.unit : given.unit;
    column.unit_given = !given.unit.empty();
    column.named = true;
}

}  // namespace

ColumnList columns_called(const Table& table, const std::string& wanted) {
    const std::string plain = squashed(wanted);
    ColumnList found = table.columns_that([&](const TableColumn& column) { return column.heading == wanted; });
    if (found.empty() && !plain.empty()) {
        found = table.columns_that([&](const TableColumn& column) {
            return squashed(column.heading) == plain || squashed(column.name) == plain;
        });
    }
    const auto numbered = [&](const TableColumn& column) { return std::to_string(column.place + 1) == wanted; };
    return found.empty() ? table.columns_that(numbered) : found;
}

ColumnRules::ColumnRules(std::string_view text, std::string key) : key_(std::move(key)) {
    for (const std::string& line : split(text, '\n')) {
        if (trimmed(line).empty()) {
            continue;
        }
        const std::size_t sign = std::min(line.rfind('='), line.size());
        const Rule rule{std::string(trimmed(line.substr(0, sign))),
                        std::string(trimmed(line.substr(std::min(sign + 1, line.size()))))};
        if (rule.column.empty() || rule.heading.empty()) {
            throw InputError({}, key_, in_quotes(line) + " is not COLUMN=HEADING",
                             R"(Write it like "Tq=torque [lb-ft]", "2=mph" or "coolant=ignore".)");
        }
        rules_.push_back(rule);
    }
}

std::vector<std::string> ColumnRules::apply(Table& table, const std::string& role) {
    if (rules_.empty()) {
        return {};
    }
    last_table_ = table.headings();
    for (const TableColumn& column : table.columns) {
        if (labels_seen_.size() < 100 && std::ranges::count(labels_seen_, column.label) == 0) {
            labels_seen_.push_back(column.label);
        }
    }
    // All are found before any is renamed, so that two columns can change places.
    std::vector<const Rule*> chosen(table.columns.size());
    for (Rule& rule : rules_) {
        const bool own = !role.empty() && rule.column.starts_with(role + ".");
        for (const TableColumn* column : columns_called(table, rule.column.substr(own ? role.size() + 1 : 0))) {
            chosen[column - table.columns.data()] = &rule;
            rule.applied = true;
        }
    }
    std::vector<TableColumn> kept;
    std::vector<std::string> left_out;
    for (std::size_t at = 0; at < chosen.size(); ++at) {
        if (chosen[at] != nullptr && lower_case(chosen[at]->heading) == "ignore") {
            left_out.push_back(table.columns[at].label);
            continue;
        }
        kept.push_back(std::move(table.columns[at]));
        if (chosen[at] != nullptr) {
            give_heading(kept.back(), chosen[at]->heading);
        }
    }
    table.columns = std::move(kept);
    return left_out;
}

void ColumnRules::require_applied() const {
    for (const Rule& rule : rules_) {
        if (!rule.applied) {
            throw InputError(last_table_, key_, "no column is headed " + in_quotes(rule.column),
                             fmt::format("Name one by its heading or its number. There are {}.", joined(labels_seen_)));
        }
    }
}

}  // namespace fluxfront
