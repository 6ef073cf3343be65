#include "core/input/named_columns.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"

namespace fluxfront {

std::string plain_name(const TableColumn& column) {
    std::string name;
    for (const char letter : column.name) {
        if (is_letter(letter) || (letter >= '0' && letter <= '9')) {
            name += letter;
        } else if (!name.empty() && name.back() != '_') {
            name += '_';
        }
    }
    return name.ends_with('_') ? name.substr(0, name.size() - 1) : name;
}

std::optional<std::vector<std::optional<double>>> named_column(const Table& table,
                                                               const std::vector<std::string>& names,
                                                               const std::string& unit) {
    const auto is_named = [&](const TableColumn& column) { return std::ranges::count(names, plain_name(column)) > 0; };
    const auto found = std::ranges::find_if(table.columns, is_named);
    if (found == table.columns.end()) {
        return std::nullopt;
    }
    const SourceLocation heading{table.file, table.heading_line};
    if (const auto other = std::find_if(found + 1, table.columns.end(), is_named); other != table.columns.end()) {
        throw InputError(
            heading, names.front(),
            fmt::format("both {} and {} could hold it", in_quotes(found->heading), in_quotes(other->heading)),
            "Rename or remove one of them.");
    }
    if (found->unit.empty() != unit.empty() || !same_dimension(found->unit, unit)) {
        throw InputError(heading, names.front(),
                         fmt::format("{} has {}", in_quotes(found->heading),
                                     found->unit.empty() ? "no unit that is known" : "a unit of the wrong kind"),
                         fmt::format("Head it like \"{}{}\".", names.front(), unit.empty() ? "" : " [" + unit + "]"));
    }
    std::vector<std::optional<double>> values = found->values;
    for (std::optional<double>& value : values) {
        value = value ? std::optional(to_si(*value, found->unit)) : std::nullopt;
    }
    return values;
}

}  // namespace fluxfront
