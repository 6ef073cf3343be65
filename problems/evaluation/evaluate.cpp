#include "problems/evaluation/evaluate.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>

#include "core/errors.hpp"
#include "models/topologies/external/own_model.hpp"
#include "problems/duty/duty_parameters.hpp"
#include "problems/evaluation/constraints.hpp"
#include "problems/evaluation/demagnetization.hpp"
#include "problems/evaluation/measures.hpp"
#include "problems/evaluation/metrics.hpp"
#include "problems/evaluation/point_metrics.hpp"

namespace fluxfront {
namespace {

/// Takes one design through its stages, the cheapest first.
class DesignEvaluator {
public:
    DesignEvaluator(const Design& design, const EvaluationRequest& request) : design_(design), request_(request) {}

    SolvedDesign evaluate() {
        try {
            result_.outcome = run_stages();
        } catch (const EvaluationFailure& failure) {
            result_.outcome = Outcome::failed;
            result_.reason = failure.what();
            performance_.reset();
            drop_unknown();
            std::erase_if(result_.metrics, [](const auto& metric) { return !std::isfinite(metric.second); });
        }
        add_limits();
        return {std::move(result_), std::move(machine_), std::move(performance_)};
    }

private:
    Outcome run_stages() {
        if (gives_metrics_only(*design_.topology)) {
            plugin::Answer answer = design_.topology->own->answer({design_.machine});
            result_.metrics = std::move(answer.metrics);
            const std::optional<BuildDefect> defect = defect_in(answer);
            return defect ? unbuildable({*defect}) : Outcome::complete;
        }
        BuildResult built = build_machine(design_);
        if (built.model == nullptr) {
            return unbuildable(built.defects);
        }
        machine_ = std::move(built.model);
        unknowns_ = unknowns_of(design_, *machine_);
        const Duty duty = duty_of(design_, machine_->properties);
        measure_without_fields(*machine_, duty);
        if (request_.scope == EvaluationScope::search && rejects(*machine_, duty)) {
            return Outcome::rejected;
        }
        measure_with_fields(*machine_, duty);
        return Outcome::complete;
    }

    Outcome unbuildable(const std::vector<BuildDefect>& defects) {
        result_.reason = defects.empty() ? "the machine cannot be built" : defects.front().problem;
        std::ranges::transform(defects, std::back_inserter(result_.constraints), defect_constraint);
        return Outcome::unbuildable;
    }

    void measure_without_fields(Machine& model, const Duty& duty) {
        measure_properties(design_, model.properties, result_.metrics);
        result_.metrics["electrical_frequency"] = model.properties.pole_pairs * duty.max_speed / (2 * pi);
        if (named("material_cost") && !model.properties.price) {
            require_prices(model.properties);
        }
        if (model.mechanics && wanted({"rotor_stress", "rotor_stress_ratio"})) {
            const RotorStress stress = model.mechanics->rotor_stress(duty.max_speed * design_.duty.real("overspeed"));
            result_.metrics["rotor_stress"] = stress.highest;
            result_.metrics["rotor_stress_ratio"] = stress.ratio;
        }
        if (std::ranges::any_of(design_.topology->metrics, [&](const MetricSpec& own) {
                return !result_.metrics.contains(own.name) && wanted({own.name});
            })) {
            result_.metrics.merge(model.field_metrics());
        }
        if (!duty.weighted && design_.duty.has("max_speed")) {
            result_.constraints.push_back(speed_constraint(duty));
        }
        if (const std::optional<double> critical = model.properties.critical_speed) {
            result_.constraints.push_back(
                bending_constraint(*critical, duty.max_speed * design_.duty.real("overspeed")));
        }
        drop_unknown();
        require_finite();
    }

    /// Every cheap check is made before any rejects, so that the violations of rejected designs can be compared.
    bool rejects(const Machine& model, const Duty& duty) {
        const double current = model.properties.max_phase_current(drive_of(design_.drive));
        if (const std::optional<ConstraintResult> bound =
                broken_torque_bound(duty, model.properties.torque_bound_per_ampere * current)) {
            result_.constraints.push_back(*bound);
        }
        for (const std::vector<ConstraintResult>& constraints : {limits_reached(), result_.constraints}) {
            for (const ConstraintResult& constraint : constraints) {
                if (constraint.margin < 0) {
                    result_.reason = constraint.name + " is not met";
                    return true;
                }
            }
        }
        return false;
    }

    void measure_with_fields(Machine& model, const Duty& duty) {
        const Drive drive = drive_of(design_.drive);
        std::optional<SolvedPoint> solved;
        OperatingPoint point;
        MagnetHeat magnet_heat;
        if (has_rated_point(design_)) {
            point = solved.emplace(solve_rated_point(design_, model)).point;
            magnet_heat.given = point.temperatures.magnet;
            measure_rated_point(*solved, model.properties, result_.metrics);
            std::ranges::move(rated_constraints(*solved, model.properties, drive),
                              std::back_inserter(result_.constraints));
        }
        if (!is_only_rated(design_) ||
            wanted({"peak_torque", "peak_power", "cogging_torque", "line_emf", "peak_torque_per_inertia"}) ||
            wants_stall() || wanted_of(self_sensing_metrics())) {
            performance_ = std::make_unique<Performance>(design_, model, duty, solved);
            const Controller& controller = performance_->controller();
            measure_on_maps(model, controller, performance_->thermal(), duty, performance_->run());
            magnet_heat = {magnet_heat.given, &performance_->run(), &performance_->thermal()};
            point = performance_->strongest_point();
            if (wanted_of(self_sensing_metrics())) {
                measure_self_sensing(controller, point, result_.metrics);
            }
        }
        if (!solved && (wanted_of(solved_point_metrics()) || !design_.harmonics.empty())) {
            solved = {point, model.electromagnetics->analyze(point, drive)};
        }
        if (solved) {
            measure_solved_point(design_, *solved, result_.metrics);
            if (wanted({"saliency"})) {
                result_.metrics.emplace("saliency", apparent_saliency(model, *solved));
            }
        }
        if (model.faults && wanted({"demagnetized_fraction", "demagnetizing_field"})) {
            demagnetization_ = worst_demagnetization(design_, model, magnet_heat);
            result_.metrics["demagnetized_fraction"] = demagnetization_.fraction();
            result_.metrics["demagnetizing_field"] = demagnetization_.worst_field();
        }
        if (model.faults && wanted({"short_circuit_current", "short_circuit_transient"})) {
            measure_short_circuit(design_, model, result_.metrics);
        }
        drop_unknown();
        require_finite();
        require_named();
    }

    void measure_on_maps(const Machine& model, const Controller& controller, const ThermalModel& thermal,
                         const Duty& duty, const DutyRun& run) {
        if (duty.is_reduced() && wanted({"reduction_loss_error", "reduction_temperature_error"})) {
            measure_reduction(controller, thermal, duty, run, result_.metrics);
        }
        if (!is_only_rated(design_)) {
            std::ranges::move(duty_constraints(controller, duty, run), std::back_inserter(result_.constraints));
            if (!unknowns_.has(Aspect::winding_heat)) {
                result_.constraints.push_back(runaway_constraint(run));
            }
            measure_run(design_, model.properties, run, result_.metrics);
        }
        measure_capability(design_, controller, duty, run, result_.metrics);
        if (wants_stall()) {
            measure_stall(design_, controller, thermal, result_.metrics);
        }
    }

    bool wants_stall() const {
        return !unknowns_.has(Aspect::winding_heat) && wanted({"stall_torque", "overload_ratio", "torque_per_inertia"});
    }

    /// Of metrics that follow from currents and flux.
    bool wanted_of(const std::vector<MetricSpec>& specs) const {
        return !unknowns_.has(Aspect::circuit) &&
               std::ranges::any_of(specs, [&](const MetricSpec& spec) { return wanted({spec.name}); });
    }

    bool named(std::string_view metric) const {
        return std::ranges::count(request_.limits, metric, &Limit::metric) > 0 ||
               std::ranges::count(request_.objectives, metric, &Objective::metric) > 0;
    }

    bool wanted(std::initializer_list<std::string_view> metrics) const {
        return request_.scope == EvaluationScope::everything ||
               std::ranges::any_of(metrics, [&](std::string_view metric) { return named(metric); });
    }

    void require_prices(const MachineProperties& properties) const {
        for (const MaterialUse& use : properties.materials) {
            if (use.bought_mass != 0 && !price_of(design_.prices, use)) {
                throw EvaluationFailure("`prices` has no entry for " + use.family);
            }
        }
    }

    void drop_unknown() {
        for (const auto& [name, need] : unknown_metrics(unknowns_)) {
            if (!is_own_metric(*design_.topology, name)) {
                result_.metrics.erase(name);
            }
        }
    }

    void require_finite() const {
        for (const auto& [name, value] : result_.metrics) {
            if (!std::isfinite(value)) {
                throw EvaluationFailure(name + " is not a finite number");
            }
        }
    }

    void require_named() const {
        const auto require = [&](const std::string& metric) {
            if (!result_.metrics.contains(metric)) {
                throw EvaluationFailure("the design has no " + metric);
            }
        };
        std::ranges::for_each(request_.limits, require, &Limit::metric);
        std::ranges::for_each(request_.objectives, require, &Objective::metric);
    }

    /// The limits whose metrics are known so far.
    std::vector<ConstraintResult> limits_reached() const {
        const std::vector<MetricSpec> specs = metrics_of(design_);
        std::vector<ConstraintResult> results;
        for (const Limit& limit : request_.limits) {
            const auto spec = std::ranges::find(specs, limit.metric, &MetricSpec::name);
            if (const auto found = result_.metrics.find(limit.metric); found != result_.metrics.end()) {
                results.push_back(limit_constraint(limit, found->second, spec == specs.end() ? "" : spec->unit));
                if (limit.metric == "demagnetized_fraction" && limit.upper) {
                    grade_by_knee_field(demagnetization_, results.back());
                }
            }
        }
        return results;
    }

    void add_limits() {
        const std::vector<ConstraintResult> limits = limits_reached();
        result_.constraints.insert(result_.constraints.begin(), limits.begin(), limits.end());
    }

    const Design& design_;
    const EvaluationRequest& request_;
    Unknowns unknowns_;
    Demagnetization demagnetization_;
    Evaluation result_;
    std::unique_ptr<Machine> machine_;
    std::unique_ptr<Performance> performance_;
};

}  // namespace

BuildResult build_machine(const Design& design) {
    if (design.topology->own == nullptr) {
        return design.topology->build(design.machine);
    }
    OwnQuestion question{design.machine};
    if (!design.drive.values().empty()) {
        const Drive drive = drive_of(design.drive);
        question.drive = {drive.dc_voltage, drive.max_current};
    }
    return design.topology->own->build(question);
}

Evaluation evaluate_design(const Design& design, const EvaluationRequest& request) {
    return solve_design(design, request).evaluation;
}

SolvedDesign solve_design(const Design& design, const EvaluationRequest& request) {
    return DesignEvaluator(design, request).evaluate();
}

}  // namespace fluxfront
