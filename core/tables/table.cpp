#include "core/tables/table.hpp"

#include <algorithm>
#include <cmath>

#include "core/input/text.hpp"
#include "core/input/units.hpp"

namespace fluxfront {
namespace {

bool same_in_other_units(const TableColumn& a, const TableColumn& b) {
    constexpr double rounding = 0.02;  // of a data sheet's three digits, and more
    if (!find_unit(a.unit) || a.unit.empty() || !b.measures(a.unit) || to_si(1, a.unit) == to_si(1, b.unit)) {
        return false;
    }
    const double ratio = to_si(1, b.unit) / to_si(1, a.unit);
    double largest = 0;
    double difference = 0;
    for (std::size_t row = 0; row < a.values.size(); ++row) {
        const double value = a.values[row].value_or(0);
        largest = std::max(largest, std::abs(value));
        difference = std::max(difference, std::abs(value - ratio * b.values[row].value_or(0)));
    }
    return difference <= rounding * largest;
}

}  // namespace

bool TableColumn::has_numbers() const {
    return defect || std::ranges::any_of(values, &std::optional<double>::has_value);
}

bool TableColumn::measures(std::string_view usual) const {
    return !unit.empty() && same_dimension(unit, usual);
}

void TableColumn::note_defect(const SourceLocation& where, const std::string& problem, const std::string& remedy) {
    if (!defect) {
        defect.emplace(where, heading.empty() ? label : heading, problem, remedy);
    }
}

std::string labels_of(const ColumnList& columns) {
    std::vector<std::string> labels;
    std::ranges::transform(columns, std::back_inserter(labels), &TableColumn::label);
    return joined(labels);
}

ColumnList rivals_among(ColumnList columns) {
    prefer(columns, [](const TableColumn& column) { return column.named; });
    if (!columns.empty()) {
        const TableColumn* first = columns.front();
        std::erase_if(columns, [&](const TableColumn* other) { return same_in_other_units(*first, *other); });
    }
    return columns;
}

}  // namespace fluxfront
