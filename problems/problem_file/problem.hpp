#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/parameters/value_graph.hpp"
#include "problems/evaluation/worst_case.hpp"
#include "problems/problem_file/document/source.hpp"
#include "problems/problem_file/sections/goals.hpp"
#include "problems/search_problem.hpp"
#include "problems/search_settings.hpp"

namespace fluxfront {

class SectionReader;

/// A design vector, made into a design.
struct Candidate {
    Design design;  ///< not to be used if there is a defect
    std::vector<Limit> limits;
    std::vector<ValueDefect> defects;
};

/// A problem file, read and checked: Problem(source_from_file("motor.yaml")).
class Problem : public SearchProblem {
public:
    /// Needs only the `machine` section. Throws InputError at any mistake that no variable can cure.
    explicit Problem(const ProblemSource& source);

    /// These throw InputError unless the problem has what an evaluation, or a search, needs.
    void require_duty() const;
    void require_search(const std::vector<std::string>& algorithms) const;
    /// Whether `optimizer.recheck` names a fidelity that is no finer than the search's own.
    bool has_idle_recheck() const;

    const std::string& name() const override { return name_; }
    const std::vector<Variable>& variables() const override { return variables_; }
    const std::vector<Objective>& objectives() const override { return goals_.objectives; }
    const std::vector<MetricSpec>& metrics() const override { return metrics_; }
    Documents documents() const override { return documents_; }
    std::optional<std::string> difference_from(const Documents& stored) const override;
    /// This problem with the coil pitch of a run that is to be resumed; none if it has that already.
    std::optional<Problem> with_pitch_of(const Documents& stored) const;
    const SearchProblem* finer() const override { return finer_.get(); }
    std::string fidelity() const override;
    int revision() const override;
    Evaluation evaluate(std::span<const double> design) const override;
    Evaluation evaluate(std::span<const double> design, EvaluationScope scope) const;
    /// The same, keeping the machine and its maps. They are those of the nominal design, whatever its tolerances.
    SolvedDesign solve(std::span<const double> design, EvaluationScope scope = EvaluationScope::everything) const;

    /// Somewhere within the tolerances, or with no offsets as it is meant to be. Goals on a worst case hold for the
    /// plain metric here.
    Evaluation evaluate_at(std::span<const double> design, const Offsets& offsets) const;
    const std::vector<Tolerance>& tolerances() const { return tolerances_; }
    const std::vector<WorstMetric>& worst_metrics() const { return worst_metrics_; }
    Problem with_tolerances(std::vector<Tolerance> tolerances) const;

    const ValueGraph& keys() const { return graph_; }
    const Topology& topology() const { return *shared_.topology; }
    const SearchSettings& settings() const { return settings_; }
    const std::vector<std::string>& warnings() const { return warnings_; }
    /// What the topology says that it cannot know of this machine.
    const Unknowns& unknowns() const { return unknowns_; }
    /// How a user's data on the machine were understood.
    const std::vector<std::string>& notes() const { return notes_; }
    bool has_section(const std::string& key) const { return root_.find(key) != nullptr; }

    std::vector<double> start() const;
    /// A vector of another version of this problem: variables go by name, and new ones take their start.
    std::vector<double> adopt(std::span<const Variable> theirs, std::span<const double> values) const;

    Candidate candidate(std::span<const double> design, const Offsets& offsets = {}) const;
    /// Throws InputError, at the key behind it, if the design has a defect or cannot be built.
    std::unique_ptr<Machine> build(const Candidate& candidate) const;

    /// Where a dotted path was written, or else the nearest group above it.
    SourceLocation where(const std::string& path) const;

private:
    /// Those that a goal may name, but for their worst cases.
    std::vector<MetricSpec> nameable_metrics() const;
    void choose_topology(const SectionReader& reader);
    void read_sections(SectionReader& reader, const Documents& stored);
    void read_duty(const Entry& duty, SectionReader& reader, const Documents& stored);
    void read_optimizer(const SectionReader& reader, const ProblemSource& source);
    void require_finer_recheck() const;
    void store_documents(const SectionReader& reader);
    std::string duty_path(const std::optional<std::size_t>& point, const std::string& key) const;
    Candidate resolve(std::span<const double> design, const Offsets& offsets = {}) const;
    static SolvedDesign solve_candidate(const Candidate& made, const EvaluationRequest& request);
    InputError error_for(const BuildDefect& defect) const;

    // problem_checks.cpp
    void check_metrics();
    void check_probes();
    void refuse_fractional_count(const ValueDefect& defect) const;
    void refuse_incurable(const BuildDefect& defect) const;
    void check_prices(const MachineProperties& properties);

    // problem_tolerances.cpp
    void read_worst_metrics(const std::vector<MetricSpec>& plain);
    Deviations deviations_at(const Offsets& offsets) const;

    // problem_pitch.cpp
    void check_pitch_rule();

    // problem_starts.cpp
    void apply_start_rules();
    bool add_start_designs(const StartRule& rule);

    // problem_gaps.cpp
    void warn(const std::string& path, const std::string& problem, const std::string& remedy);
    void warn_of_unknowns(const Design& design);
    void warn_of_unread_cooling();
    void warn_of_current_limit(const Design& design, const MachineProperties& properties);

    Entry root_;
    std::string name_;
    std::shared_ptr<const Topology> declared_;  ///< where the problem file completes the topology
    Design shared_;                             ///< what all designs have in common; its points are blank
    std::vector<std::string> point_sections_;
    std::vector<Variable> variables_;
    ValueGraph graph_{{}, {}};
    Goals goals_;
    std::vector<Tolerance> tolerances_;
    std::vector<WorstMetric> worst_metrics_;
    std::vector<MetricSpec> metrics_;
    SearchSettings settings_;
    std::shared_ptr<const Problem> finer_;
    Documents documents_;
    std::vector<std::string> warnings_;
    Unknowns unknowns_;
    std::vector<std::string> notes_;
    bool pitch_rule_matters_ = false;
};

}  // namespace fluxfront
