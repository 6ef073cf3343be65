#include "core/materials/loss_table.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include <fmt/format.h>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/materials/steel_columns.hpp"
#include "core/tables/stated_values.hpp"

namespace fluxfront {
namespace {

bool is_hysteresis_part(const SteelColumn& loss) {
    return is_one_of(loss.name, "ph phys phy") || holds_any_of(loss.name, "hyst static");
}

bool is_loss_part(const SteelColumn& loss) {
    return !loss.source->named &&
           (is_hysteresis_part(loss) || is_one_of(loss.name, "pe pa pan pex pexc pcl pw pd pdyn ped") ||
            holds_any_of(loss.name, "eddy excess anomal classic wirbel dynamic"));
}

/// The columns that give the loss at one frequency, or at those of one column.
struct LossSeries {
    SteelColumns losses;
    std::optional<double> frequency;
    std::optional<SteelColumn> listed;  ///< the column of frequencies
};

class LossReader {
public:
    LossReader(TableFile& file, double density) : file_(file), density_(density) {}

    std::vector<LossPoint> read() && {
        for (const Table& table : file_.tables()) {
            const SteelColumns columns = loss_columns(table);
            for (LossSeries& series : series_in(table, columns)) {
                add_points(table, columns, total_or_parts(table, std::move(series)));
            }
        }
        if (points_.empty() && !any_series_) {
            refuse_without_losses();
        }
        return std::move(points_);
    }

private:
    SteelColumns loss_columns(const Table& table) {
        SteelColumns columns = steel_columns(table);
        const bool as_loss = file_.first_rules && columns_of(columns, SteelQuantity::loss).empty();
        for (SteelColumn& column : columns) {
            if (column.quantity == SteelQuantity::apparent_power) {
                column.quantity = as_loss ? SteelQuantity::loss : column.quantity;
                file_.pass_over(*column.source, "apparent power is no loss");
            }
        }
        return columns;
    }

    [[noreturn]] void refuse_without_losses() const {
        for (const Table& table : file_.tables()) {
            for (const SteelColumn& column : columns_of(steel_columns(table), SteelQuantity::apparent_power)) {
                throw InputError(table.headings(), column.source->heading, "apparent power is no loss",
                                 "Give the table of specific loss, in W/kg.");
            }
        }
        refuse_missing(file_, file_.tables().front(), SteelQuantity::loss);
    }

    std::vector<LossSeries> series_in(const Table& table, const SteelColumns& columns) {
        std::map<std::tuple<const TableColumn*, double, double>, std::size_t> places;
        std::vector<LossSeries> found;
        for (const SteelColumn& loss : columns_of(columns, SteelQuantity::loss)) {
            LossSeries series{.frequency = loss.frequency};
            if (!series.frequency) {
                series.listed = partner_of(file_, table, columns, loss, SteelQuantity::frequency);
                series.frequency = series.listed ? std::nullopt : value_above(table, *loss.source, "Hz");
            }
            const auto [place, added] = places.try_emplace(
                {series.listed ? series.listed->source : nullptr, series.frequency.value_or(-1), loss.peak.value_or(0)},
                found.size());
            if (added) {
                found.push_back(series);
            }
            found[place->second].losses.push_back(loss);
        }
        return found;
    }

    LossSeries total_or_parts(const Table& table, LossSeries series) {
        SteelColumns totals;
        std::ranges::remove_copy_if(series.losses, std::back_inserter(totals), is_loss_part);
        if (!totals.empty() || (file_.first_rules && series.losses.size() == 1)) {
            for (const SteelColumn& part : series.losses) {
                file_.pass_over(*part.source, "the total loss holds them");
            }
            series.losses = {sole_column(file_, table, totals.empty() ? series.losses : totals)};
        } else if (std::ranges::count_if(series.losses, is_hysteresis_part) != 1 || series.losses.size() < 2) {
            const TableColumn& part = *series.losses.front().source;
            throw InputError(table.headings(), "", part.label + " is only a part of the loss",
                             file_.advice(part, "loss [W/kg]"));
        } else {
            file_.note("the loss is taken as the sum of its parts, since no column gives the total");
        }
        return series;
    }

    /// W/kg; a loss may be given per volume, and per cycle.
    double specific_loss(const Table& table, const SteelColumn& loss, std::size_t row, double frequency) const {
        const auto is = [&](const char* unit) { return same_dimension(loss.unit, unit); };
        return cell_in_si(table, loss, row) * (is("J/kg") || is("J/m3") ? frequency : 1) /
               (is("W/kg") || is("J/kg") ? 1 : density_);
    }

    void add_points(const Table& table, const SteelColumns& columns, const LossSeries& series) {
        const SteelColumn& first = series.losses.front();
        any_series_ = true;
        if (series.frequency == 0.0) {
            file_.note(static_note);
            return;
        }
        std::ranges::for_each(series.losses, [&](const SteelColumn& loss) { use_column(file_, table, loss); });
        const std::optional<SteelColumn> flux =
            first.peak ? std::nullopt : partner_of(file_, table, columns, first, SteelQuantity::flux);
        if ((!flux && !first.peak) || (!series.frequency && !series.listed)) {
            refuse_missing(file_, table, flux || first.peak ? SteelQuantity::frequency : SteelQuantity::flux);
        }
        std::vector frequencies(table.lines.size(), series.frequency);
        if (series.listed) {
            use_column(file_, table, *series.listed);
            frequencies = row_frequencies(table, *series.listed);
        }
        if (flux) {
            use_column(file_, table, *flux);
        }
        for (std::size_t row = 0; row < table.lines.size(); ++row) {
            if (first.source->values[row].value_or(0) == 0) {  // data sheets leave out high B at high frequency
                continue;
            }
            LossPoint point{frequencies[row] || !series.listed ? frequencies[row].value_or(0)
                                                               : cell_in_si(table, *series.listed, row),
                            flux ? cell_in_si(table, *flux, row) : first.peak.value_or(0), 0, table.where(row)};
            for (const SteelColumn& loss : series.losses) {
                point.loss += specific_loss(table, loss, row, point.frequency);
            }
            add_point(table, point);
        }
    }

    void add_point(const Table& table, const LossPoint& point) {
        if (point.frequency == 0) {
            file_.note(static_note);
            return;
        }
        if (!(point.frequency > 0 && point.peak > 0 && point.peak <= 3)) {
            throw InputError(point.where, "",
                             fmt::format("no steel has a loss at {:g} T and {:g} Hz", point.peak, point.frequency),
                             "Check this row, and the units in the headings.");
        }
        // Sheets at one frequency are of different grades or samples, and must not be averaged silently.
        const std::string& sheet = sheets_.try_emplace(point.frequency, table.sheet).first->second;
        if (sheet != table.sheet) {
            throw InputError({file_.name()}, "",
                             fmt::format("the sheets {} and {} both hold losses at {:g} Hz", in_quotes(sheet),
                                         in_quotes(table.sheet), point.frequency),
                             fmt::format("Name one, as in {}.", in_quotes(file_.name() + "#" + sheet)));
        }
        points_.push_back(point);
    }

    static constexpr const char* static_note =
        "losses at 0 Hz are left out, since they are scaled to a frequency that is not stated";

    TableFile& file_;
    double density_;
    std::vector<LossPoint> points_;
    std::map<double, std::string> sheets_;  // by frequency
    bool any_series_ = false;
};

}  // namespace

std::vector<LossPoint> loss_points(TableFile& file, double density) {
    return LossReader(file, density).read();
}

}  // namespace fluxfront
