#include <algorithm>
#include <cmath>
#include <functional>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/tables/named_columns.hpp"
#include "core/tables/stated_values.hpp"
#include "core/tables/table_cells.hpp"
#include "models/topologies/flux_map/map_reading.hpp"
#include "models/topologies/tabulated/loss_map.hpp"

namespace fluxfront {
namespace {

bool is_shaft_speed(const TableColumn& column) {
    return column.measures("rpm") || is_one_of(squashed(column.name), "n speed shaftspeed motorspeed drehzahl");
}

bool is_shaft_torque(const TableColumn& column) {
    const std::string name = squashed(column.name);
    return !holds_any_of(name, "ripple cogging energ") &&
           (column.measures("Nm") || holds_any_of(name, "torque moment"));
}

bool is_efficiency(const TableColumn& column) {
    const std::string name = squashed(column.name);
    return holds_any_of(name, "efficien wirkungsgrad rendement η") || name.starts_with("eta") ||
           name.starts_with("eff");
}

bool is_whole_loss(const TableColumn& column) {
    return is_one_of(replaced(squashed(column.name), "losses", "loss"),
                     "loss totalloss losstotal motorloss machineloss powerloss ploss pv verluste verlustleistung");
}

bool is_any_power(const TableColumn& column) {
    return column.measures("W") && !holds_any_of(squashed(column.name), "loss verlust") && !is_whole_loss(column);
}

bool is_input_power(const TableColumn& column) {
    return is_any_power(column) && (holds_any_of(squashed(column.name), "input elec terminal") ||
                                    is_one_of(squashed(column.name), "pin pel pac acpower powerin"));
}

bool is_output_power(const TableColumn& column) {
    return is_any_power(column) &&
           (holds_any_of(squashed(column.name), "out shaft mech") || is_one_of(squashed(column.name), "p power"));
}

/// SI, of a matrix's heading such as "3000 rpm", or "3000" where `unit` says what that is.
std::optional<double> matrix_heading(const TableColumn& column, const char* kind, const std::string& unit) {
    if (const std::optional<double> bare = cell_number(replaced(column.heading, ",", "."), '.')) {
        return to_si(*bare, column.measures(kind) ? column.unit : unit);
    }
    const std::optional<StatedValue> stated = value_stated_in(column.heading, kind);
    return stated ? std::optional(stated->value) : std::nullopt;
}

bool is_efficiency_matrix(const Table& table) {
    const auto on_axis = [](const TableColumn& column) {
        return matrix_heading(column, "rpm", "rpm") || matrix_heading(column, "Nm", "Nm");
    };
    return table.columns.size() > 2 && std::all_of(table.columns.begin() + 1, table.columns.end(), on_axis);
}

class EfficiencyReader {
public:
    EfficiencyReader(TableFile& file, const Table& table) : file_(file), table_(table) {}

    std::vector<LossMap::Point> read() && {
        is_efficiency_matrix(table_) ? read_matrix() : read_rows();
        if (skipped_ > 0) {
            file_.note(fmt::format("points that give no loss, and are left out: {}", skipped_));
        }
        return std::move(points_);
    }

private:
    const TableColumn* sole(const std::function<bool(const TableColumn&)>& holds, const char* heading,
                            const char* preferred) const {
        ColumnList found =
            table_.columns_that([&](const TableColumn& column) { return column.has_numbers() && holds(column); });
        prefer(found, [](const TableColumn& column) { return column.named; });
        prefer(found, [&](const TableColumn& column) { return holds_any_of(squashed(column.name), preferred); });
        prefer(found, [](const TableColumn& column) {
            return !holds_any_of(squashed(column.name), "inverter system drive total overall");
        });
        found = rivals_among(found);
        if (found.size() > 1) {
            throw InputError(table_.headings(), "", "several columns could hold the same: " + labels_of(found),
                             file_.advice(*found.front(), heading));
        }
        return found.empty() ? nullptr : found.front();
    }

    ColumnValues values_of(const TableColumn& column, const char* usual) {
        if (column.unit.empty()) {
            file_.note(fmt::format("{} has no unit, and is taken in {}", column.label, usual));
        } else if (!column.measures(usual)) {
            throw InputError(table_.headings(), column.heading,
                             fmt::format("{} is not a unit such as {}", in_quotes(column.unit), usual),
                             file_.advice(column, usual));
        }
        return values_in_si(file_, column, usual);
    }

    /// Without a unit, efficiencies are ratios if none is above 1.
    static const char* efficiency_unit(const ColumnList& columns) {
        const auto above_one = [](const TableColumn* column) { return std::ranges::max(column->values) > 1.0; };
        return std::ranges::any_of(columns, above_one) ? "%" : "";
    }

    void add_loss(std::size_t row, double speed, double torque, std::optional<double> loss) {
        if (!loss) {
            ++skipped_;
        } else if (!(*loss >= 0 && *loss + std::abs(speed) + std::abs(torque) < 1e12)) {
            throw InputError(table_.where(row), "", "the loss is negative, or a value is far too large",
                             "Check the row, and the units.");
        } else {
            points_.push_back({std::abs(speed), speed < 0 ? -torque : torque, *loss});  // backwards mirrors forwards
        }
    }

    /// With no power at the shaft an efficiency is zero, and says nothing of the loss.
    void add_efficiency(std::size_t row, double speed, double torque, std::optional<double> efficiency) {
        if (efficiency > 1.0) {
            throw InputError(table_.where(row), "", "the efficiency is over 100 %", "Check the row, and the unit.");
        }
        const double power = speed * torque;
        if (!efficiency || *efficiency <= 0 || power == 0) {
            ++skipped_;
            return;
        }
        add_loss(row, speed, torque, power > 0 ? power * (1 / *efficiency - 1) : power * (*efficiency - 1));
    }

    void read_rows() {
        const TableColumn* efficiency = sole(is_efficiency, "efficiency [%]", "motor machine");
        const TableColumn* loss =
            efficiency != nullptr && efficiency->named ? nullptr : sole(is_whole_loss, "loss [W]", "motor machine");
        const TableColumn* input =
            loss != nullptr || efficiency != nullptr ? nullptr : sole(is_input_power, "input power [W]", "motor");
        const TableColumn* torque = sole(is_shaft_torque, "torque [Nm]", "shaft");
        const TableColumn* speed = sole(is_shaft_speed, "speed [rpm]", "shaft motor");
        const TableColumn* load = torque != nullptr ? torque : sole(is_output_power, "power [W]", "shaft");
        const TableColumn* figure = loss != nullptr ? loss : efficiency != nullptr ? efficiency : input;
        if (speed == nullptr || load == nullptr || figure == nullptr) {
            throw InputError(table_.headings(), "", "a column of this efficiency map holds no numbers",
                             "Give speed, torque and efficiency.");
        }
        const ColumnValues speeds = values_of(*speed, "rpm");
        const ColumnValues loads = values_of(*load, torque != nullptr ? "Nm" : "W");
        const bool bare = figure == efficiency && figure->unit.empty();
        const ColumnValues figures = bare ? values_in_si(file_, *figure, efficiency_unit({figure}))
                                          : values_of(*figure, figure == efficiency ? "%" : "W");
        if (figure == efficiency && holds_any_of(squashed(figure->name), "inverter system drive overall")) {
            file_.note(figure->label + " is taken as the machine's own");
        }
        for (const TableColumn* other :
             table_.columns_that([](const TableColumn& one) { return is_efficiency(one) || one.measures("W"); })) {
            file_.pass_over(*other, figure->label + " gives the whole loss");
        }
        for (std::size_t row = 0; row < table_.lines.size(); ++row) {
            const double turning = speeds[row].value_or(0);
            const double turned = loads[row].value_or(0) / (torque != nullptr ? 1 : turning);
            if (!speeds[row] || !loads[row] || !figures[row] || !std::isfinite(turned)) {
                ++skipped_;
            } else if (figure == efficiency) {
                add_efficiency(row, turning, turned, figures[row]);
            } else {
                add_loss(row, turning, turned, figures[row].value_or(0) - (figure == input ? turning * turned : 0));
            }
        }
    }

    bool matrix_holds_loss() const {
        std::string titles = squashed(table_.sheet);
        for (const TableTitle& title : table_.titles) {
            titles += squashed(joined(title.cells));
        }
        return table_.columns[1].measures("W") ||
               (holds_any_of(titles, "loss verlust") && !holds_any_of(titles, "efficien wirkungsgrad"));
    }

    /// The first column holds one of speed and torque, and the headings hold the other.
    void read_matrix() {
        const TableColumn& side = table_.columns.front();
        const bool by_speed =
            is_shaft_speed(side) || side.name.starts_with("speed") || value_stated_in(table_.columns[1].heading, "Nm");
        if (!by_speed && !is_shaft_torque(side) && !value_stated_in(table_.columns[1].heading, "rpm")) {
            throw InputError(table_.headings(), "",
                             "the first column of this matrix is headed as neither speed nor torque",
                             file_.advice(side, "torque [Nm]"));
        }
        const ColumnValues sides = values_of(side, by_speed ? "rpm" : "Nm");
        const char* across = by_speed ? "Nm" : "rpm";
        const ColumnList cells = table_.columns_that([&](const TableColumn& column) { return &column != &side; });
        const bool of_loss = matrix_holds_loss();
        const auto titled = [&](const char* usual, bool needed) {
            const std::string unit = unit_in_titles(table_, usual);
            if (unit.empty() && needed) {
                file_.note(fmt::format("no title gives a unit such as {0}, so {0} is taken", usual));
            }
            return unit.empty() ? usual : unit;
        };
        const std::string across_unit = titled(across, is_number_cell(cells[0]->heading));
        const std::string cell_unit = of_loss ? titled("W", !cells[0]->measures("W")) : efficiency_unit(cells);
        for (const TableColumn* column : cells) {
            const std::optional<double> heading = matrix_heading(*column, across, across_unit);
            if (!heading) {
                throw InputError(table_.headings(), column->heading, "is not in a unit such as " + across_unit,
                                 "Give speeds one way, and torques the other.");
            }
            const std::string unit = column->measures(of_loss ? "W" : "%") ? column->unit : cell_unit;
            for (std::size_t row = 0; row < sides.size(); ++row) {
                if (const std::optional<double> value = file_.use(*column).values[row]; value && sides[row]) {
                    const double speed = by_speed ? sides[row].value_or(0) : *heading;
                    const double torque = by_speed ? *heading : sides[row].value_or(0);
                    const std::optional<double> figure =
                        *value == 0 ? std::nullopt : std::optional(to_si(*value, unit));
                    of_loss ? add_loss(row, speed, torque, figure) : add_efficiency(row, speed, torque, figure);
                }
            }
        }
    }

    TableFile& file_;
    const Table& table_;
    std::vector<LossMap::Point> points_;
    int skipped_ = 0;
};

}  // namespace

bool holds_efficiency_map(const Table& table) {
    const auto has = [&](bool (*holds)(const TableColumn&)) { return std::ranges::any_of(table.columns, holds); };
    return is_efficiency_matrix(table) || (has(is_shaft_speed) && (has(is_shaft_torque) || has(is_output_power)) &&
                                           (has(is_efficiency) || has(is_whole_loss) || has(is_input_power)));
}

TabulatedMachine read_efficiency_map(TableFile& file, const Table& table) {
    const std::vector<LossMap::Point> points = EfficiencyReader(file, table).read();
    const auto map = located(table.headings(), "", [&] { return std::make_shared<const LossMap>(points); });
    if (!map->has_both_directions()) {
        file.note("it covers one direction of power, and the same losses and limits are taken for the other");
    }
    return {.pole_pairs = 1,
            .notes = {fmt::format("An efficiency map of {} points, from {} to {}, up to {}", points.size(),
                                  format_quantity(map->lowest_speed(), "rpm", 5),
                                  format_quantity(map->top_speed(), "rpm", 5),
                                  format_quantity(map->highest_torque(), "Nm", 4))},
            .loss_map = map};
}

}  // namespace fluxfront
