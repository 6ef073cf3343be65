#include "core/materials/steel_columns.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"

namespace fluxfront {

ColumnList columns_in(const Table& table, std::string_view unit) {
    ColumnList found;
    for (const TableColumn& column : table.columns) {
        if (same_dimension(column.unit, unit)) {
            found.push_back(&column);
        }
    }
    return found;
}

const TableColumn& sole_column(const Table& table, const ColumnList& found, const char* what, const char* remedy) {
    const SourceLocation headings{table.file, table.heading_line};
    if (found.empty()) {
        throw InputError(headings, "", fmt::format("no column has a unit of {}", what), remedy);
    }
    if (found.size() > 1) {
        throw InputError(
            headings, "",
            fmt::format("both {} and {} hold {}", in_quotes(found[0]->heading), in_quotes(found[1]->heading), what),
            "Remove all but one.");
    }
    return *found[0];
}

bool holds_polarization(const TableColumn* column) {
    return column->name.starts_with('j') || column->name.find("polari") != std::string::npos;
}

ColumnList flux_columns(const Table& table) {
    ColumnList found = columns_in(table, "T");
    if (!std::ranges::all_of(found, holds_polarization)) {
        std::erase_if(found, holds_polarization);
    }
    return found;
}

double cell_in_si(const Table& table, const TableColumn& column, std::size_t row) {
    const std::optional<double>& value = column.values[row];
    if (!value) {
        throw InputError(table.where(row), column.heading, "the cell holds no plain number",
                         "Write one, with its unit in the heading; or remove the row.");
    }
    if (*value < 0) {
        throw InputError(table.where(row), column.heading, fmt::format("{:g} is negative", *value),
                         "Give peak values of the normal curve, not a hysteresis loop.");
    }
    return to_si(*value, column.unit);
}

}  // namespace fluxfront
