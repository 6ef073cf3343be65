#include <algorithm>
#include <cmath>
#include <functional>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "models/topologies/flux_map/map_headings.hpp"

namespace fluxfront {
namespace {

using MapColumns = std::vector<MapColumn>;

MapColumns headed_columns(const Table& table, bool first_rules) {
    MapColumns found;
    for (const TableColumn& source : table.columns) {
        const std::optional<MapHeading> heading = read_map_heading(source);
        const bool listed = heading && heading->role == MapRole::listed;
        const bool of_first_rules = listed && heading->quantity <= MapQuantity::copper_ac_loss;
        if (heading && (first_rules ? of_first_rules || source.named : listed || source.has_numbers())) {
            found.push_back({*heading, &source});
        }
    }
    return found;
}

const MapColumn* column_with(const MapColumns& columns, MapQuantity quantity) {
    const auto found = std::ranges::find(columns, quantity, &MapColumn::quantity);
    return found == columns.end() ? nullptr : &*found;
}

template <class Test>
void pass_over_columns(TableFile& file, MapColumns& columns, const std::string& reason, Test test) {
    for (const MapColumn& column : columns) {
        if (test(column)) {
            file.pass_over(*column.source, reason);
        }
    }
    std::erase_if(columns, test);
}

/// id and iq, or else a current and its angle.
void choose_currents(TableFile& file, MapColumns& columns) {
    using enum MapQuantity;
    const auto has = [&](MapQuantity quantity) { return column_with(columns, quantity) != nullptr; };
    if (has(id) && has(iq)) {
        pass_over_columns(file, columns, "id and iq give the currents",
                          [](const MapColumn& one) { return one.quantity == current || one.quantity == advance; });
        return;
    }
    for (MapColumn& column : columns) {
        if (column.quantity == position && has(current) && !has(advance) &&
            is_one_of(squashed(column.source->name), "angle theta winkel")) {
            column.quantity = advance;
        }
    }
}

/// The losses of another table, whose rows must be at the same currents.
void add_losses_beside(TableFile& file, const Table& table, const Table& other, MapColumns& columns) {
    using enum MapQuantity;
    MapColumns theirs = headed_columns(other, false);
    const auto is_new_loss = [&](const MapColumn& one) {
        return is_map_loss(one.quantity) && column_with(columns, one.quantity) == nullptr;
    };
    if (holds_flux_map(other) || std::ranges::none_of(theirs, is_new_loss) ||
        (other.variables && column_with(theirs, id) == nullptr)) {
        return;
    }
    const auto close = [](const std::optional<double>& a, const std::optional<double>& b) {
        return std::abs(a.value_or(0) - b.value_or(0)) <= 1e-6 * (1 + std::abs(a.value_or(0)));
    };
    for (const MapColumn& own : columns) {
        if (own.quantity != id && own.quantity != iq && own.quantity != current && own.quantity != advance) {
            continue;
        }
        const MapColumn* twin = column_with(theirs, own.quantity);
        if (twin == nullptr || !std::ranges::equal(own.source->values, twin->source->values, close)) {
            throw InputError(
                other.headings(), "", "its losses are not at the currents of the flux linkages, row for row",
                table.sheet.empty()
                    ? "Put them in one table."
                    : "Put them in one table; or do without them, by naming " + in_quotes(table.file) + ".");
        }
        file.use(*twin->source);
    }
    std::erase_if(theirs, std::not_fn(is_new_loss));
    columns.insert(columns.end(), theirs.begin(), theirs.end());
}

/// Keeps for each quantity either one column that gives it whole, or the columns of its parts.
void settle_rivals(TableFile& file, const Table& table, MapColumns& columns) {
    const MapColumns all = columns;
    const auto rank = [](const MapColumn& one) {
        return one.source->named && one.role < MapRole::part ? -1 : static_cast<int>(one.role);
    };
    const auto by_rotor = [&](const MapColumn& one) {
        using enum MapQuantity;
        const MapQuantity twin = one.quantity == stator_hysteresis_loss ? rotor_hysteresis_loss
                                 : one.quantity == stator_eddy_loss     ? rotor_eddy_loss
                                                                        : rotor_excess_loss;
        return one.role == MapRole::both_sides && column_with(all, twin) != nullptr;
    };
    pass_over_columns(file, columns, "other columns give the same", [&](const MapColumn& one) {
        const auto outranks = [&](const MapColumn& other) {
            return other.quantity == one.quantity && rank(other) < rank(one);
        };
        return one.role != MapRole::addition && (by_rotor(one) || std::ranges::any_of(all, outranks));
    });
    for (const MapColumn& column : columns) {
        const auto rival = std::ranges::find_if(columns, [&](const MapColumn& one) {
            return one.quantity == column.quantity && rank(one) == rank(column);
        });
        if (&*rival != &column && column.role != MapRole::part && column.role != MapRole::addition) {
            throw InputError(
                table.headings(), column.source->heading,
                fmt::format("gives {}, and so does {}", name_of_quantity(column.quantity), rival->source->label),
                file.advice(*column.source, name_of_quantity(column.quantity)));
        }
    }
}

void require_columns(const TableFile& file, const Table& table, const MapColumns& columns) {
    using enum MapQuantity;
    const bool polar = column_with(columns, current) != nullptr && column_with(columns, advance) != nullptr;
    for (const MapQuantity needed : {polar ? current : id, polar ? advance : iq, flux_d, flux_q}) {
        if (column_with(columns, needed) == nullptr) {
            const ColumnList unread = table.columns_that(
                [&](const TableColumn& one) { return std::ranges::count(columns, &one, &MapColumn::source) == 0; });
            throw InputError(
                table.headings(), "", "has no column " + name_of_quantity(needed),
                "Give a row for each point, under the headings id [A], iq [A], flux_d [Wb] and flux_q [Wb]; or speed "
                "[rpm], torque [Nm] and efficiency [%]." +
                    (unread.empty() ? ""
                                    : fmt::format(" Not understood: {}. {}", labels_of(unread),
                                                  file.advice(*unread.front(), name_of_quantity(needed)))));
        }
    }
}

/// A resistance alone gives a loss that goes as the square of the current.
bool follows_current_squared(const TableColumn& loss, const MapColumns& columns) {
    std::vector<double> ratios;
    for (std::size_t row = 0; row < loss.values.size(); ++row) {
        double squares = 0;
        for (const MapQuantity quantity : {MapQuantity::id, MapQuantity::iq, MapQuantity::current}) {
            const MapColumn* current = column_with(columns, quantity);
            squares += current == nullptr ? 0 : std::pow(current->source->values[row].value_or(0), 2);
        }
        if (squares > 0 && loss.values[row]) {
            ratios.push_back(loss.values[row].value_or(0) / squares);
        }
    }
    return ratios.empty() || std::ranges::max(ratios) <= 1.05 * std::ranges::min(ratios);
}

/// A loss that is not read would be missing from every total, so there must be a reason.
void explain_other_losses(TableFile& file, const Table& table, const MapColumns& columns) {
    const bool any_loss = std::ranges::any_of(columns, is_map_loss, &MapColumn::quantity);
    for (const TableColumn& column : table.columns) {
        const bool idle = std::ranges::all_of(
            column.values, [](const std::optional<double>& value) { return value.value_or(0) == 0; });
        const OtherLoss kind = idle || read_map_heading(column) ? OtherLoss::none : other_loss_in(column);
        const bool of_resistance =
            kind == OtherLoss::copper &&
            (column_with(columns, MapQuantity::copper_ac_loss) != nullptr || follows_current_squared(column, columns));
        if (kind == OtherLoss::copper_dc || of_resistance) {
            file.pass_over(column, "machine.winding.resistance gives the DC loss");
        } else if ((kind == OtherLoss::total || kind == OtherLoss::figure) && any_loss) {
            file.pass_over(column, "the losses are read by their kinds");
        } else if (kind != OtherLoss::none) {
            throw InputError(table.headings(), column.heading,
                             "is a loss, but of no kind whose rise with speed is known",
                             file.advice(column, "iron_loss [W]"));
        }
    }
}

}  // namespace

bool holds_flux_map(const Table& table) {
    return column_with(headed_columns(table, false), MapQuantity::flux_d) != nullptr;
}

std::vector<MapColumn> find_map_columns(TableFile& file, const Table& table) {
    MapColumns columns = headed_columns(table, file.first_rules);
    choose_currents(file, columns);
    settle_rivals(file, table, columns);
    require_columns(file, table, columns);
    if (file.first_rules) {
        return columns;
    }
    for (const Table& other : file.tables()) {
        add_losses_beside(file, table, other, columns);
    }
    settle_rivals(file, table, columns);
    explain_other_losses(file, table, columns);
    return columns;
}

}  // namespace fluxfront
