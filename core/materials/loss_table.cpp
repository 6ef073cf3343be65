#include "core/materials/loss_table.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/format.h>

#include "core/input/table_cells.hpp"
#include "core/input/table_heading.hpp"
#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/materials/steel_columns.hpp"

namespace fluxfront {
namespace {

constexpr const char* loss_headings =
    R"(Head the columns "frequency [Hz]", "B [T]" and "loss [W/kg]"; or "B [T]", "50 Hz [W/kg]", "400 Hz [W/kg]" and so on; or put a title such as "400 Hz" over each block.)";

/// The 400 of "P 400 Hz [W/kg]", or the 2500 of "2.5 kHz". None if there are two, or the number reads in two ways.
std::optional<double> frequency_in(const std::string& written) {
    const std::string text = replaced(lower_case(plain_signs(written)), ",", ".");
    const std::size_t unit = text.find("hz");
    if (unit == std::string::npos || unit == 0 || text.rfind("hz") != unit) {
        return {};
    }
    const std::size_t end = text.find_last_not_of("k _", unit - 1) + 1;
    const std::size_t start = end == 0 ? 0 : text.find_last_not_of("0123456789.", end - 1) + 1;
    double value = 0;
    std::from_chars(text.data() + start, text.data() + end, value);
    const bool grouped = start > 1 && text[start - 1] == ' ' && is_digit(text[start - 2]);  // "2 500 Hz"
    const bool kilo = text[unit - 1] == 'k';
    const bool ambiguous = !kilo && end >= start + 4 && text[end - 4] == '.';  // "1,000 Hz"
    return value > 0 && !grouped && !ambiguous ? std::optional(kilo ? 1e3 * value : value) : std::nullopt;
}

/// Of a title's cell, or of the pairs "400", "Hz" and "f [Hz]", "400".
std::optional<double> frequency_at(const std::vector<std::string>& cells, std::size_t at) {
    const std::string next = at + 1 < cells.size() ? cells[at + 1] : "";
    if (is_number_cell(cells[at])) {
        return same_dimension(unit_in_cell(next).value_or(""), "Hz") ? frequency_in(cells[at] + next) : std::nullopt;
    }
    const std::optional<double> own = frequency_in(cells[at]);
    const std::string unit = column_from_heading(cells[at]).unit;
    return own || !is_number_cell(next) || !same_dimension(unit, "Hz") ? own : frequency_in(next + unit);
}

/// From the lowest title that names any: its only one, or else the nearest that is not to the column's right.
std::optional<double> frequency_above(const TableBlock& block, std::size_t column) {
    for (auto title = block.titles.rbegin(); title != block.titles.rend(); ++title) {
        std::optional<double> nearest;
        for (std::size_t at = 0; title->line != block.table.heading_line && at < title->cells.size(); ++at) {
            if (const std::optional<double> found = frequency_at(title->cells, at);
                found && (!nearest || at <= column)) {
                nearest = found;
            }
        }
        const auto names_one = [](const std::string& cell) { return lower_case(cell).find("hz") != std::string::npos; };
        if (nearest || (title->line != block.table.heading_line && std::ranges::any_of(title->cells, names_one))) {
            return nearest;
        }
    }
    return {};
}

/// Empty unless the titles name exactly one.
std::string loss_unit_in_titles(const LossTable& blocks) {
    std::string text;
    for (const TableBlock::Title& title : blocks.front().titles) {
        text += lower_case(joined(title.cells));
    }
    std::vector<std::string> units = {"W/kg", "W/lb"};
    std::erase_if(units, [&](const std::string& unit) { return text.find(lower_case(unit)) == std::string::npos; });
    return units.size() == 1 ? units[0] : "";
}

/// Columns that are headed only by a frequency take the unit of the title.
Table with_loss_units(Table table, const std::string& unit) {
    for (TableColumn& column : table.columns) {
        const bool lacks_one = column.unit.empty() || same_dimension(column.unit, "Hz");
        if (!unit.empty() && lacks_one && frequency_in(column.heading)) {
            column.unit = unit;
        }
    }
    return table;
}

/// Where tables stand side by side, each loss has its own to its left.
const TableColumn& column_for(const Table& table, const ColumnList& found, const ColumnList& losses, std::size_t index,
                              const char* what) {
    return found.size() > 1 && found.size() == losses.size() ? *found[index]
                                                             : sole_column(table, found, what, loss_headings);
}

void add_block_points(const TableBlock& block, const std::string& titled_unit, double density,
                      std::vector<LossPoint>& points) {
    const Table table = with_loss_units(block.table, titled_unit);
    ColumnList losses = columns_in(table, "W/kg");
    losses = losses.empty() ? columns_in(table, "W/m3") : losses;
    const ColumnList frequencies = columns_in(table, "Hz");
    std::vector<double> fixed;
    for (std::size_t index = 0; index < std::max<std::size_t>(1, losses.size()); ++index) {
        const TableColumn& flux = column_for(table, flux_columns(table), losses, index, "flux density");
        const TableColumn& loss = column_for(table, losses, losses, index, "specific loss");
        std::optional<double> own = frequency_in(loss.heading);
        if (!own && frequencies.empty()) {
            own = frequency_above(block, &loss - table.columns.data());
        }
        const bool shares_frequency =
            own ? std::ranges::count(fixed, *own) > 0 : losses.size() > frequencies.size() && !frequencies.empty();
        if (shares_frequency) {
            sole_column(table, losses, "specific loss", loss_headings);
        }
        const TableColumn* listed = own ? nullptr : &column_for(table, frequencies, losses, index, "frequency");
        double frequency = fixed.emplace_back(own.value_or(0));
        for (std::size_t row = 0; row < table.lines.size(); ++row) {
            if (listed != nullptr &&
                (listed->values[row] || frequency == 0)) {  // it may stand in a block's first row alone
                frequency = listed->values[row] || loss.values[row] ? cell_in_si(table, *listed, row) : 0;
            }
            if (loss.values[row].value_or(0) != 0) {  // data sheets leave out high B at high frequency
                points.push_back({frequency, cell_in_si(table, flux, row),
                                  cell_in_si(table, loss, row) / (same_dimension(loss.unit, "W/kg") ? 1 : density),
                                  table.lines[row]});
            }
        }
    }
}

}  // namespace

LossTable parse_loss_table(std::string_view text, const std::string& file) {
    return parse_blocks(text, file, "hz");
}

bool holds_losses(const LossTable& table) {
    return std::ranges::any_of(table.front().table.columns, [](const TableColumn& column) {
        return same_dimension(column.unit, "W/kg") || same_dimension(column.unit, "W/m3") ||
               same_dimension(column.unit, "Hz") || column.name.find("loss") != std::string::npos;
    });
}

std::vector<LossPoint> loss_points(const LossTable& table, double density) {
    std::vector<LossPoint> points;
    const std::string titled_unit = loss_unit_in_titles(table);
    for (const TableBlock& block : table) {
        add_block_points(block, titled_unit, density, points);
    }
    for (const LossPoint& point : points) {
        if (point.frequency == 0 || point.peak == 0 || point.peak > 3) {
            throw InputError({table.front().table.file, point.line}, "",
                             fmt::format("no steel has a loss at {:g} T and {:g} Hz", point.peak, point.frequency),
                             "Check this row, and the units in the headings.");
        }
    }
    return points;
}

}  // namespace fluxfront
