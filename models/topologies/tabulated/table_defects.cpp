#include <algorithm>
#include <cmath>
#include <functional>

#include <fmt/format.h>

#include "models/topologies/tabulated/tabulated_machine.hpp"

namespace fluxfront {
namespace {

double largest_in(const CurrentTable& table) {
    double largest = 0;
    for (const std::vector<double>& row : table) {
        for (const double value : row) {
            largest = std::max(largest, std::abs(value));
        }
    }
    return largest;
}

bool all_in(const CurrentTable& table, bool (*holds)(double)) {
    return std::ranges::all_of(table, [&](const std::vector<double>& row) { return std::ranges::all_of(row, holds); });
}

bool is_finite_number(double value) {
    return std::isfinite(value);
}

bool is_amount(double value) {
    return std::isfinite(value) && value >= 0;
}

/// Keeps the first defect. Each stage relies on those before it.
class TableChecker {
public:
    explicit TableChecker(const TabulatedMachine& machine) : machine_(machine) {}

    std::optional<BuildDefect> first_defect() {
        for (const auto stage : {&TableChecker::check_figures, &TableChecker::check_axes, &TableChecker::check_tables,
                                 &TableChecker::check_losses, &TableChecker::check_flux, &TableChecker::check_steps,
                                 &TableChecker::check_torque}) {
            if (!defect_ && (!machine_.loss_map || stage == &TableChecker::check_figures)) {
                (this->*stage)();
            }
        }
        return defect_;
    }

private:
    void require(bool holds, const std::string& member, const std::string& problem, const std::string& remedy) {
        if (!holds && !defect_) {
            defect_ = BuildDefect{member + " " + problem, remedy, {member}};
        }
    }

    void require_within(const std::optional<double>& value, const char* member, double min, double max,
                        const char* unit) {
        if (value && !(*value >= min && *value <= max)) {
            require(false, member, "is outside its valid range",
                    fmt::format("It is {:g}, and must be from {:g} to {:g}{}.", *value, min, max, unit));
        }
    }

    void check_figures() {
        const TabulatedMachine& machine = machine_;
        const auto temperature = [&](const std::optional<double>& value, const char* member) {
            require_within(value, member, zero_celsius - 100, zero_celsius + 350, " K");
        };
        require_within(machine.pole_pairs, "pole_pairs", 1, 1000, "");
        require_within(machine.loss_map ? std::nullopt : std::optional(machine.resistance), "resistance", 1e-9, 1e9,
                       " ohm");
        require_within(machine.resistance_coefficient, "resistance_coefficient", 0, 0.008, " /K");
        require_within(machine.magnet_flux_coefficient, "magnet_flux_coefficient", -0.003, 0.001, " /K");
        temperature(machine.resistance_temperature, "resistance_temperature");
        temperature(machine.map_temperature, "map_temperature");
        temperature(machine.winding_temperature, "winding_temperature");
        temperature(machine.magnet_temperature, "magnet_temperature");
        require_within(machine.max_current, "max_current", 1e-9, 1e9, " A");
        require_within(machine.inertia, "inertia", 0, 1e12, " kg m2");
        require_within(machine.outer_diameter, "outer_diameter", 1e-6, 100, " m");
        require_within(machine.overall_length, "overall_length", 1e-6, 100, " m");
        require(machine.outer_diameter.has_value() == machine.overall_length.has_value(), "outer_diameter",
                "and overall_length go together", "Give both, or neither.");
        require_within(machine.conductor_area, "conductor_area", 1e-15, 10, " m2");
        for (const MaterialUse& use : machine.materials) {
            require(is_amount(use.mass) && is_amount(use.bought_mass), "materials", "holds an impossible mass",
                    "See the part " + use.part + ".");
        }
        if (const std::optional<LumpedHeat>& heat = machine.heat) {
            require_within(heat->resistance, "heat.resistance", 1e-9, 1e6, " K/W");
            require_within(heat->time_constant, "heat.time_constant", 1e-3, 1e7, " s");
            require_within(heat->magnet_share, "heat.magnet_share", 0, 2, "");
        }
    }

    void check_axes() {
        for (const auto& [axis, member] : {std::pair{&machine_.id, "id"}, {&machine_.iq, "iq"}}) {
            require(axis->size() >= 3, member, "has too few values", "Give three or more.");
            require(std::ranges::all_of(*axis, is_finite_number) &&
                        std::ranges::adjacent_find(*axis, std::greater_equal()) == axis->end(),
                    member, "does not rise", "Give finite values in rising order, each once.");
        }
        if (!defect_) {
            require(machine_.id.front() < 0 && machine_.id.back() >= 0, "id", "does not run from below zero to zero",
                    "The magnets lie on +d, so that a negative id weakens the field.");
            require(machine_.iq.front() == 0, "iq", "does not start at zero",
                    "Give the half plane of iq >= 0; the other is its mirror image.");
        }
    }

    void check_shape(const CurrentTable& table, const char* member) {
        const auto fits = [&](const std::vector<double>& row) { return row.size() == machine_.iq.size(); };
        require(table.size() == machine_.id.size() && std::ranges::all_of(table, fits), member,
                "does not have one value for each id and iq",
                fmt::format("Give {} rows, one for each id, of {} values.", machine_.id.size(), machine_.iq.size()));
        require(all_in(table, is_finite_number), member, "holds a value that is not finite", "Give numbers only.");
    }

    void check_tables() {
        check_shape(machine_.flux_d, "flux_d");
        check_shape(machine_.flux_q, "flux_q");
        if (!machine_.torque.empty()) {
            check_shape(machine_.torque, "torque");
        }
        if (!machine_.torque_ripple.empty()) {
            check_shape(machine_.torque_ripple, "torque_ripple");
            require(all_in(machine_.torque_ripple, is_amount), "torque_ripple", "holds a negative value",
                    "Give it from peak to peak.");
        }
    }

    void check_losses() {
        for (const TabulatedLoss& loss : machine_.losses) {
            require(loss.kind != LossKind::copper_dc, "losses", "holds copper_dc",
                    "Leave it out: it follows from the resistance.");
            require_within(loss.speed, "losses.speed", 1e-6, 1e6, " rad/s");
            require_within(loss.exponent, "losses.exponent", 1, 4, "");
            if (loss.power.size() != 1 || loss.power[0].size() != 1) {
                check_shape(loss.power, "losses.power");
            }
            require(all_in(loss.power, is_amount), "losses.power", "holds a negative value, or no number",
                    fmt::format("See the loss of the kind {}.", name_of_loss(loss.kind)));
        }
    }

    /// Wb by which a measurement may be off.
    double flux_noise() const { return 0.05 * std::max(largest_in(machine_.flux_d), largest_in(machine_.flux_q)); }

    bool filled_in(const Currents& at) const {
        return machine_.max_current && std::hypot(at.d, at.q) > *machine_.max_current;
    }

    void check_flux() {
        const TabulatedMachine& machine = machine_;
        const double noise = flux_noise();
        const char* const axes = "The magnets lie on +d, and currents follow the motor convention.";
        for (std::size_t i = 0; i < machine.id.size(); ++i) {
            require(std::abs(machine.flux_q[i].front()) <= noise, "flux_q", "is not zero where iq is", axes);
            require(machine.flux_q[i].back() > machine.flux_q[i].front(), "flux_q", "does not rise with iq", axes);
        }
        require(machine.flux_d.back().front() > machine.flux_d.front().front(), "flux_d", "does not rise with id",
                axes);
        require(machine.flux_d.back().front() >= -noise, "flux_d", "is negative at no current", axes);
    }

    /// A typing error in one value shows as a flux that falls with its own current.
    void check_steps() {
        const TabulatedMachine& machine = machine_;
        const double noise = flux_noise();
        for (std::size_t i = 0; i < machine.id.size(); ++i) {
            for (std::size_t j = 0; j < machine.iq.size(); ++j) {
                const Currents at{machine.id[i], machine.iq[j]};
                const bool d_falls =
                    i + 1 < machine.id.size() && machine.flux_d[i + 1][j] < machine.flux_d[i][j] - noise;
                const bool q_falls = j > 0 && machine.flux_q[i][j] < machine.flux_q[i][j - 1] - noise;
                if ((d_falls || q_falls) && !filled_in(at)) {
                    require(false, d_falls ? "flux_d" : "flux_q", "falls as its own current rises",
                            fmt::format("Check the values at and beside id = {:.4g} A, iq = {:.4g} A.", at.d, at.q));
                }
            }
        }
    }

    void check_torque() {
        const TabulatedMachine& machine = machine_;
        const double allowed = 0.15 * largest_in(machine.torque);
        for (std::size_t i = 0; i < machine.torque.size() && !defect_; ++i) {
            for (std::size_t j = 0; j < machine.iq.size() && !defect_; ++j) {
                const Currents at{machine.id[i], machine.iq[j]};
                const double expected =
                    torque_of_flux(machine.pole_pairs, machine.flux_d[i][j], machine.flux_q[i][j], at);
                if (!filled_in(at) && std::abs(machine.torque[i][j] - expected) > allowed) {
                    require(false, "torque", "does not agree with the flux linkages",
                            fmt::format("At id = {:.4g} A, iq = {:.4g} A it is {:.4g} Nm, and they give {:.4g} Nm. "
                                        "Check the number of poles, and whether values are peak or rms.",
                                        at.d, at.q, machine.torque[i][j], expected));
                }
            }
        }
    }

    const TabulatedMachine& machine_;
    std::optional<BuildDefect> defect_;
};

}  // namespace

std::optional<BuildDefect> find_table_defect(const TabulatedMachine& machine) {
    return TableChecker(machine).first_defect();
}

}  // namespace fluxfront
