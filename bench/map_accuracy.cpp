// Compares losses through the interpolated maps with direct field solutions, for a problem's starting design, or for
// five designs along a run's front:
//     build/bench/map_accuracy PROBLEM_OR_RUN [KEY=VALUE]...
// Prints one JSON object for each design. Exits with 1 if an error of the loss is above 1 %.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <filesystem>
#include <iostream>

#include <nlohmann/json.hpp>

#include "optimizers/store/run_reader.hpp"
#include "problems/control/envelope.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/evaluation/constraints.hpp"
#include "problems/problem_file/problem.hpp"

namespace fluxfront {
namespace {

using Json = nlohmann::ordered_json;

constexpr int drawn_samples = 80;
constexpr double hot_magnet = zero_celsius + 140;

/// The maps, shifted so that torque and voltage agree with a direct solution at one point.
class ShiftedMaps : public Characteristics {
public:
    ShiftedMaps(const Characteristics& maps, const Response& mapped, const Response& direct)
        : maps_(maps),
          torque_(direct.shaft_torque - mapped.shaft_torque),
          voltage_d_(direct.voltage_d - mapped.voltage_d),
          voltage_q_(direct.voltage_q - mapped.voltage_q) {}

    Response respond(const OperatingPoint& point) const override {
        Response response = maps_.respond(point);
        response.shaft_torque += torque_;
        response.voltage_d += voltage_d_;
        response.voltage_q += voltage_q_;
        return response;
    }
    FluxState flux(const Currents& currents, double temperature) const override {
        return maps_.flux(currents, temperature);
    }
    double torque_ripple(const Currents& currents) const override { return maps_.torque_ripple(currents); }
    double peak_line_emf(double speed, double temperature) const override {
        return maps_.peak_line_emf(speed, temperature);
    }

private:
    const Characteristics& maps_;
    double torque_, voltage_d_, voltage_q_;
};

/// Samples at equal steps of the accumulated loss. Each one's `duration` makes it stand for its share of that loss.
std::vector<OperatedSample> loss_weighted(const std::vector<OperatedSample>& samples) {
    double total = 0;
    for (const OperatedSample& operated : samples) {
        total += operated.sample.duration * operated.setpoint.response.losses.total();
    }
    const double share = total / drawn_samples;
    std::vector<OperatedSample> drawn;
    double owed = share / 2;
    for (const OperatedSample& operated : samples) {
        const double loss = operated.setpoint.response.losses.total();
        owed += operated.sample.duration * loss;
        if (const double shares = std::floor(owed / share); shares > 0) {
            owed -= shares * share;
            drawn.push_back(operated);
            drawn.back().sample.duration = shares * share / loss;
        }
    }
    return drawn;
}

class MapCheck {
public:
    MapCheck(Machine& model, const Drive& drive)
        : model_(model),
          drive_(drive),
          maps_(model.electromagnetics->characterize(drive)),
          controller_(*maps_, model.properties, drive) {}

    const Controller& controller() const { return controller_; }

    /// The same demands with hot magnets.
    std::vector<OperatedSample> heated(std::vector<OperatedSample> samples) const {
        for (OperatedSample& operated : samples) {
            operated.temperatures.magnet = hot_magnet;
            operated.setpoint = controller_.least_loss(operated.sample.demand, operated.temperatures);
        }
        return samples;
    }

    /// At 80 and 100 % of the top speed, with 10, 50 and 90 % of the envelope's torque in both directions.
    std::vector<OperatedSample> deep_weakening(double max_speed) const {
        const Temperatures hot{hot_magnet, hot_magnet};
        std::vector<OperatedSample> samples;
        for (const double speed : {0.8 * max_speed, max_speed}) {
            for (const double share : {-0.9, -0.5, -0.1, 0.1, 0.5, 0.9}) {
                const double limit = controller_.torque_limit(speed, direction_of({share}), hot).torque;
                samples.push_back({{0, 1, {share * limit, speed}}, hot});
            }
        }
        return heated(samples);
    }

    /// Errors of the maps against direct solutions, over the samples that are reached.
    Json compare(const std::vector<OperatedSample>& samples) {
        double mapped_loss = 0, same_currents_loss = 0, same_demand_loss = 0;
        double worst_loss = 0, worst_torque = 0, worst_voltage = 0;
        int count = 0, at_limit = 0;
        Losses excess;
        for (const OperatedSample& operated : samples) {
            if (!operated.setpoint.reached()) {
                continue;
            }
            const Response& mapped = operated.setpoint.response;
            const Response direct = solve(operated, operated.setpoint.currents);
            const double loss = loss_meeting_demand(operated, direct);
            mapped_loss += operated.sample.duration * mapped.losses.total();
            same_currents_loss += operated.sample.duration * direct.losses.total();
            same_demand_loss += operated.sample.duration * loss;
            worst_loss = std::max(worst_loss, std::abs(mapped.losses.total() / loss - 1));
            worst_torque = std::max(worst_torque, std::abs(mapped.shaft_torque - direct.shaft_torque));
            worst_voltage = std::max(worst_voltage, std::abs(std::hypot(mapped.voltage_d, mapped.voltage_q) -
                                                             std::hypot(direct.voltage_d, direct.voltage_q)));
            for (std::size_t kind = 0; kind < loss_kind_count; ++kind) {
                excess.by_kind[kind] +=
                    operated.sample.duration * (mapped.losses.by_kind[kind] - direct.losses.by_kind[kind]);
            }
            ++count;
            at_limit += operated.setpoint.at_limit ? 1 : 0;
        }
        Json by_kind;
        for (std::size_t kind = 0; kind < loss_kind_count; ++kind) {
            by_kind[std::string(loss_kind_names[kind])] = 100 * excess.by_kind[kind] / same_currents_loss;
        }
        return {{"points", count},
                {"points_at_a_limit", at_limit},
                {"loss_error_pct", 100 * (mapped_loss / same_demand_loss - 1)},
                {"loss_error_at_equal_currents_pct", 100 * (mapped_loss / same_currents_loss - 1)},
                {"of_which_pct", by_kind},
                {"worst_point_loss_error_pct", 100 * worst_loss},
                {"worst_torque_error_Nm", worst_torque},
                {"worst_voltage_error_V", worst_voltage}};
    }

private:
    Response solve(const OperatedSample& operated, const Currents& currents) {
        return model_.electromagnetics->analyze({currents, operated.sample.demand.speed, operated.temperatures}, drive_)
            .response;
    }

    /// An error of torque or voltage changes the currents that a demand needs, and so the loss. This corrects the
    /// currents until the direct solution meets the demand within the limits.
    double loss_meeting_demand(const OperatedSample& operated, Response direct) {
        const Demand& demand = operated.sample.demand;
        Currents currents = operated.setpoint.currents;
        for (int correction = 0; correction < 2; ++correction) {
            const ShiftedMaps shifted(*maps_, maps_->respond({currents, demand.speed, operated.temperatures}), direct);
            currents = Controller(shifted, model_.properties, drive_)
                           .least_loss(demand, operated.temperatures, currents)
                           .currents;
            direct = solve(operated, currents);
        }
        return direct.losses.total();
    }

    Machine& model_;
    Drive drive_;
    std::unique_ptr<Characteristics> maps_;
    Controller controller_;
};

/// The duty's run, its constraints, and the peak torque and power, on maps that exist; the best of five runs.
double duty_milliseconds(const Design& design, const Machine& model, const Controller& controller) {
    std::chrono::duration<double, std::milli> best = std::chrono::hours(1);
    for (int repeat = 0; repeat < 5; ++repeat) {
        const auto start = std::chrono::steady_clock::now();
        const Duty duty = duty_of(design, model.properties);
        const DutyRun run = run_duty(controller, model.thermal_model(design.cooling), duty);
        duty_constraints(controller, duty, run);
        energies_of(run.repeated);
        controller.torque_limit(0, Direction::motoring, run.hottest);
        peak_power(controller, duty.max_speed, run.hottest);
        best = std::min<decltype(best)>(best, std::chrono::steady_clock::now() - start);
    }
    return best.count();
}

bool report_design(const Problem& problem, const std::vector<double>& values) {
    problem.require_duty();
    const Candidate candidate = problem.candidate(values);
    const std::unique_ptr<Machine> model = problem.build(candidate);
    const Design& design = candidate.design;
    MapCheck check(*model, drive_of(design.drive));
    const Duty duty = duty_of(design, model->properties);
    const DutyRun run = run_duty(check.controller(), model->thermal_model(design.cooling), duty);

    Json cases;
    if (!duty.repeated.empty()) {
        cases["cycle"] = check.compare(loss_weighted(run.repeated.samples));
        cases["cycle_at_140_degC"] = check.compare(loss_weighted(check.heated(run.repeated.samples)));
    }
    cases["deep_weakening_at_140_degC"] = check.compare(check.deep_weakening(duty.max_speed));
    const bool accurate = std::all_of(cases.begin(), cases.end(), [](const Json& errors) {
        return std::abs(errors.at("loss_error_pct").get<double>()) <= 1;
    });
    const Json report = {{"problem", problem.name()},
                         {"samples", duty.repeated.size()},
                         {"duty_ms", duty_milliseconds(design, *model, check.controller())},
                         {"cases", cases},
                         {"within_1_pct", accurate}};
    std::cout << report.dump(2) << '\n';
    return accurate;
}

bool report_map_accuracy(const std::string& source, const std::vector<std::string>& overrides) {
    if (!std::filesystem::is_directory(source)) {
        const Problem problem(source_from_file(source, overrides));
        return report_design(problem, problem.start());
    }
    const RunReader run(source);
    const Problem problem(source_from_documents(run.documents(), overrides));
    const std::vector<EvaluatedDesign> front = run.front();
    const std::size_t count = std::min<std::size_t>(5, front.size());
    bool accurate = count > 0;
    for (std::size_t i = 0; i < count; ++i) {
        const EvaluatedDesign& design = front[i * (front.size() - 1) / std::max<std::size_t>(1, count - 1)];
        accurate &= report_design(problem, problem.adopt(run.variables(), design.values));
    }
    return accurate;
}

}  // namespace
}  // namespace fluxfront

int main(int argc, char** argv) {
    if (argc < 2) {
        std::cerr << "usage: map_accuracy PROBLEM_OR_RUN [KEY=VALUE]...\n";
        return 2;
    }
    try {
        return fluxfront::report_map_accuracy(argv[1], {argv + 2, argv + argc}) ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
